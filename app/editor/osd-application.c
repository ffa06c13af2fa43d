#include "osd-application.h"

#include "osd-preferences.h"
#include "osd-shortcuts.h"
#include "window/osd-editor-window.h"

#define DESKTOP_SCHEMA "org.gnome.desktop.interface"

static void on_quit(GSimpleAction *action, GVariant *parameter, gpointer application) {
    for (GList *item = gtk_application_get_windows(application); item != NULL; item = item->next)
        gtk_window_close(item->data);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer application) {
    gtk_show_about_dialog(gtk_application_get_active_window(application), "program-name",
                          "osdsmith", "version", OSD_VERSION, "comments",
                          "On-screen displays for monitors and TVs", "license-type",
                          GTK_LICENSE_MIT_X11, "logo-icon-name", "osdsmith", NULL);
}

/* GTK 3 does not look at GNOME's own switch. */
static gboolean desktop_is_dark(void) {
    gboolean is_dark = FALSE;
    g_object_get(gtk_settings_get_default(), "gtk-application-prefer-dark-theme", &is_dark, NULL);
    GSettingsSchemaSource *source = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchema) schema =
        source != NULL ? g_settings_schema_source_lookup(source, DESKTOP_SCHEMA, TRUE) : NULL;
    if (schema == NULL || !g_settings_schema_has_key(schema, "color-scheme"))
        return is_dark;
    g_autoptr(GSettings) settings = g_settings_new(DESKTOP_SCHEMA);
    g_autofree char *scheme = g_settings_get_string(settings, "color-scheme");
    return is_dark || g_str_equal(scheme, "prefer-dark");
}

static void set_dark(GSimpleAction *action, gboolean is_dark) {
    g_simple_action_set_state(action, g_variant_new_boolean(is_dark));
    g_object_set(gtk_settings_get_default(), "gtk-application-prefer-dark-theme", is_dark, NULL);
}

static void on_dark(GSimpleAction *action, GVariant *value, gpointer application) {
    set_dark(action, g_variant_get_boolean(value));
    osd_preference_set("dark", g_variant_get_boolean(value));
}

static void on_startup(GtkApplication *application) {
    static const GActionEntry entries[] = {
        {.name = "quit", .activate = on_quit},
        {.name = "about", .activate = on_about},
        {.name = "dark", .state = "false", .change_state = on_dark},
    };
    GActionMap *actions = G_ACTION_MAP(application);
    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), application);
    set_dark(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, "dark")),
             osd_preference_get("dark", desktop_is_dark()) != 0);
    osd_shortcuts_install(application);
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(style, "/osdsmith/editor/style.css");
    gtk_style_context_add_provider_for_screen(gdk_screen_get_default(), GTK_STYLE_PROVIDER(style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    gtk_window_set_default_icon_name("osdsmith");
}

static void on_activate(GtkApplication *application) {
    osd_editor_window_welcome(osd_editor_window_new(application));
}

static void on_open(GtkApplication *application, GFile **files, int count) {
    OsdEditorWindow *window = osd_editor_window_new(application);
    for (int i = 0; i < count; i++) {
        g_autofree char *name = g_file_get_parse_name(files[i]);
        osd_editor_open(GTK_WIDGET(window),
                        g_file_is_native(files[i]) ? g_file_peek_path(files[i]) : name);
    }
}

GtkApplication *osd_application_new(void) {
    GtkApplication *application =
        gtk_application_new(NULL, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_application_set_resource_base_path(G_APPLICATION(application), "/osdsmith/editor");
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    return application;
}

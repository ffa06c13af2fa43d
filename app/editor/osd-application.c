#include "osd-application.h"

#include "osd-editor-window.h"

static const struct {
    const char *action;
    const char *keys[3];
} shortcuts[] = {
    {"win.open", {"<Primary>o"}},
    {"win.save", {"<Primary>s"}},
    {"win.save-as", {"<Primary><Shift>s"}},
    {"win.export", {"<Primary>e"}},
    {"win.undo", {"<Primary>z"}},
    {"win.redo", {"<Primary><Shift>z", "<Primary>y"}},
    {"win.close", {"<Primary>w"}},
    {"win.problems", {"F8"}},
    {"win.page::play", {"F5"}},
    {"app.quit", {"<Primary>q"}},
};

static void on_quit(GSimpleAction *action, GVariant *parameter, gpointer application) {
    for (GList *item = gtk_application_get_windows(application); item != NULL; item = item->next)
        gtk_window_close(item->data);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer application) {
    gtk_show_about_dialog(gtk_application_get_active_window(application), "program-name",
                          "osdsmith", "version", OSD_VERSION, "comments",
                          "On-screen displays for monitors and TVs", "license-type",
                          GTK_LICENSE_MIT_X11, "logo-icon-name", "video-display", NULL);
}

static void add_page_shortcuts(GtkApplication *application) {
    for (int i = 0; osd_editor_pages[i] != NULL && i < 9; i++) {
        g_autofree char *action = g_strconcat("win.page::", osd_editor_pages[i]->id, NULL);
        g_autofree char *key = g_strdup_printf("<Alt>%d", i + 1);
        g_auto(GStrv) own = gtk_application_get_accels_for_action(application, action);
        gtk_application_set_accels_for_action(application, action,
                                              (const char *[]){key, own[0], NULL});
    }
}

static void on_startup(GtkApplication *application) {
    static const GActionEntry entries[] = {
        {.name = "quit", .activate = on_quit},
        {.name = "about", .activate = on_about},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(application), entries, G_N_ELEMENTS(entries),
                                    application);
    g_autoptr(GPropertyAction) dark = g_property_action_new("dark", gtk_settings_get_default(),
                                                            "gtk-application-prefer-dark-theme");
    g_action_map_add_action(G_ACTION_MAP(application), G_ACTION(dark));
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
    add_page_shortcuts(application);
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(style, "/osdsmith/editor/style.css");
    gtk_style_context_add_provider_for_screen(gdk_screen_get_default(), GTK_STYLE_PROVIDER(style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    gtk_window_set_default_icon_name("video-display");
}

static void on_activate(GtkApplication *application) {
    gtk_window_present(GTK_WINDOW(osd_editor_window_new(application)));
}

static void on_open(GtkApplication *application, GFile **files, int count) {
    OsdEditorWindow *window = osd_editor_window_new(application);
    for (int i = 0; i < count; i++) {
        g_autofree char *name = g_file_get_parse_name(files[i]);
        osd_editor_window_open(
            window, g_file_is_native(files[i]) ? g_file_peek_path(files[i]) : name, NULL);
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

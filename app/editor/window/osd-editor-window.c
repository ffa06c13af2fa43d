#include "window/osd-editor-window.h"

#include "base/osd-file.h"
#include "osd-preferences.h"
#include "osd-shortcuts.h"
#include "osd-wording.h"
#include "welcome/osd-new-dialog.h"
#include "welcome/osd-recent.h"
#include "welcome/osd-welcome.h"
#include "widgets/osd-dialogs.h"
#include "window/osd-failure-view.h"
#include "window/osd-project-view.h"
#include "window/osd-toast.h"

enum { FRAME = 10, WIDEST = 1680, HIGHEST = 1050 };

struct _OsdEditorWindow {
    GtkApplicationWindow parent_instance;
    OsdProjectView *project; /* NULL until a project is open. */
    GtkWidget *header, *project_start, *project_end, *undo, *redo, *recent, *main_menu;
    GtkWidget *overlay, *content, *toast;
};
G_DEFINE_FINAL_TYPE(OsdEditorWindow, osd_editor_window, GTK_TYPE_APPLICATION_WINDOW)

static OsdEditorWindow *window_of(GtkWidget *widget) {
    GtkWidget *top = gtk_widget_get_toplevel(widget);
    while (!OSD_IS_EDITOR_WINDOW(top))
        top = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(top)));
    return OSD_EDITOR_WINDOW(top);
}

OsdWorkbench *osd_editor_workbench(GtkWidget *widget) {
    OsdProjectView *project = window_of(widget)->project;
    return project != NULL ? osd_project_view_workbench(project) : NULL;
}

GtkWidget *osd_editor_show_page(GtkWidget *widget, const OsdEditorPage *page) {
    return osd_project_view_turn_to(window_of(widget)->project, page);
}

gboolean osd_editor_reveal(GtkWidget *widget, const OsdElement *element) {
    return osd_project_view_reveal(window_of(widget)->project, element);
}

void osd_editor_tell(GtkWidget *widget, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    osd_toast_show(OSD_TOAST(window_of(widget)->toast), text);
}

static OsdSession *session_of(OsdEditorWindow *self) {
    return osd_workbench_session(osd_project_view_workbench(self->project));
}

static void show_title(OsdEditorWindow *self, const char *path, gboolean modified) {
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *title = g_strconcat(modified ? "• " : "", name, NULL);
    g_autofree char *folder = osd_folder_for_display(path);
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_header_bar_set_subtitle(GTK_HEADER_BAR(self->header), folder);
}

static void show_step(GtkWidget *button, const char *verb, const char *title) {
    g_autofree char *tooltip = g_strjoin(" ", verb, title, NULL);
    gtk_widget_set_tooltip_text(button, tooltip);
}

static void show_state(OsdEditorWindow *self) {
    OsdSession *session = session_of(self);
    show_step(self->undo, "Undo", osd_session_undo_title(session));
    show_step(self->redo, "Redo", osd_session_redo_title(session));
    show_title(self, osd_session_document(session)->path, osd_session_is_modified(session));
}

static void show_content(OsdEditorWindow *self, GtkWidget *content) {
    g_clear_pointer(&self->content, gtk_widget_destroy);
    self->content = content;
    gtk_container_add(GTK_CONTAINER(self->overlay), content);
    gtk_widget_show(content);
    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        gtk_window_present(GTK_WINDOW(self));
}

void osd_editor_window_welcome(OsdEditorWindow *self) {
    gtk_window_set_title(GTK_WINDOW(self), "osdsmith");
    gtk_header_bar_set_subtitle(GTK_HEADER_BAR(self->header), NULL);
    show_content(self, osd_welcome_new());
}

static void show_project(OsdEditorWindow *self, OsdSession *session) {
    self->project = g_object_ref(osd_project_view_new(session, G_ACTION_MAP(self)));
    g_signal_connect_object(session, "state-changed", G_CALLBACK(show_state), self,
                            G_CONNECT_SWAPPED);
    gtk_widget_show(self->project_start);
    gtk_widget_show(self->project_end);
    show_state(self);
    show_content(self, GTK_WIDGET(self->project));
    osd_recent_add(osd_session_document(session)->path);
}

/* The window that has the project already; or this one if it has none; or else a new one. */
static OsdEditorWindow *window_for(OsdEditorWindow *self, const char *path) {
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(self));
    for (GList *item = gtk_application_get_windows(application); item != NULL; item = item->next) {
        OsdEditorWindow *other = OSD_IS_EDITOR_WINDOW(item->data) ? item->data : NULL;
        if (other != NULL && other->project != NULL &&
            osd_path_same_file(osd_session_document(session_of(other))->path, path)) {
            gtk_window_present(GTK_WINDOW(other));
            return other;
        }
    }
    return self->project == NULL ? self : osd_editor_window_new(application);
}

static OsdEditorWindow *open_project(GtkWidget *widget, const char *path, OsdDocument *unsaved) {
    OsdEditorWindow *self = window_for(window_of(widget), path);
    if (self->project != NULL)
        return self;
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdSession) session = osd_session_open(path, diagnostics);
    if (session == NULL && unsaved != NULL)
        session = osd_session_new_unsaved(unsaved);
    if (session != NULL) {
        show_project(self, session);
        return self;
    }
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *text = osd_diagnostics_to_text(diagnostics);
    g_printerr("%s", text);
    show_title(self, absolute, FALSE);
    show_content(self, osd_failure_view_new(absolute, diagnostics));
    return self;
}

void osd_editor_open(GtkWidget *widget, const char *path) {
    open_project(widget, path, NULL);
}

void osd_editor_open_draft(GtkWidget *widget, const OsdDraft *draft) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_draft_load(draft, &error);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = document ? osd_project_new(document, diagnostics) : NULL;
    if (project == NULL)
        osd_editor_tell(widget, "The unsaved work in %s.osdproj cannot be read.", draft->stem);
    else
        osd_project_view_restore(open_project(widget, draft->project_path, document)->project,
                                 draft);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdEditorWindow *self = data;
    if (self->project != NULL)
        osd_editor_window_welcome(osd_editor_window_new(gtk_window_get_application(data)));
    else if (OSD_IS_WELCOME(self->content))
        osd_new_dialog_show(data, NULL);
    else
        osd_editor_window_welcome(self);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdEditorWindow *self = data;
    g_autofree char *start = self->project != NULL
                                 ? g_strdup(osd_session_document(session_of(self))->path)
                                 : g_get_current_dir();
    g_autofree char *path =
        osd_choose_file(data, GTK_FILE_CHOOSER_ACTION_OPEN, "Open a Project", "*.osdproj", start);
    if (path != NULL)
        osd_editor_open(data, path);
}

static void on_open_file(GSimpleAction *action, GVariant *path, gpointer data) {
    osd_editor_open(data, g_variant_get_bytestring(path));
}

static void on_close(GSimpleAction *action, GVariant *parameter, gpointer data) {
    gtk_window_close(data);
}

static void on_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_shortcuts_show(data);
}

static void on_main_menu(GSimpleAction *action, GVariant *parameter, gpointer data) {
    gtk_button_clicked(GTK_BUTTON(OSD_EDITOR_WINDOW(data)->main_menu));
}

static void on_drop(GtkWidget *widget, GdkDragContext *context, int x, int y,
                    GtkSelectionData *data, guint info, guint time) {
    g_auto(GStrv) uris = gtk_selection_data_get_uris(data);
    for (char **uri = uris; uri != NULL && *uri != NULL; uri++) {
        g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
        if (path != NULL && osd_path_has_extension(path, ".osdproj"))
            osd_editor_open(widget, path);
        else if (path != NULL && osd_editor_workbench(widget) != NULL)
            osd_editor_import(widget, path);
        else
            osd_editor_tell(widget, "Only a project file can be opened here.");
    }
}

static void remember_size(GtkWindow *window) {
    int width = 0;
    int height = 0;
    gtk_window_get_size(window, &width, &height);
    osd_preference_set("maximised", gtk_window_is_maximized(window));
    if (!gtk_window_is_maximized(window)) {
        osd_preference_set("width", width);
        osd_preference_set("height", height);
    }
}

static gboolean on_delete(GtkWidget *widget, GdkEventAny *event) {
    OsdEditorWindow *self = OSD_EDITOR_WINDOW(widget);
    if (self->project != NULL && !osd_project_view_may_close(self->project))
        return GDK_EVENT_STOP;
    remember_size(GTK_WINDOW(self));
    return GDK_EVENT_PROPAGATE;
}

/* The widget with the focus comes before the shortcuts, so that typing stays typing. */
static gboolean on_key_press(GtkWidget *widget, GdkEventKey *event) {
    const gboolean is_function_key = event->keyval >= GDK_KEY_F5 && event->keyval <= GDK_KEY_F10;
    return (is_function_key && gtk_window_activate_key(GTK_WINDOW(widget), event)) ||
           gtk_window_propagate_key_event(GTK_WINDOW(widget), event) ||
           gtk_window_activate_key(GTK_WINDOW(widget), event) ||
           gtk_bindings_activate_event(G_OBJECT(widget), event);
}

static void osd_editor_window_dispose(GObject *object) {
    OsdEditorWindow *self = OSD_EDITOR_WINDOW(object);
    if (self->project != NULL)
        g_signal_handlers_disconnect_by_data(session_of(self), self);
    G_OBJECT_CLASS(osd_editor_window_parent_class)->dispose(object);
    g_clear_object(&self->project);
}

#define BIND(child) gtk_widget_class_bind_template_child(widget_class, OsdEditorWindow, child)

static void osd_editor_window_class_init(OsdEditorWindowClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = osd_editor_window_dispose;
    widget_class->delete_event = on_delete;
    widget_class->key_press_event = on_key_press;
    widget_class->drag_data_received = on_drop;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/osdsmith/editor/window/osd-editor-window.ui");
    BIND(header);
    BIND(project_start);
    BIND(project_end);
    BIND(undo);
    BIND(redo);
    BIND(recent);
    BIND(main_menu);
    BIND(overlay);
}

static void osd_editor_window_init(OsdEditorWindow *self) {
    static const GActionEntry entries[] = {
        {.name = "new", .activate = on_new},
        {.name = "open", .activate = on_open},
        {.name = "open-file", .activate = on_open_file, .parameter_type = "ay"},
        {.name = "close", .activate = on_close},
        {.name = "shortcuts", .activate = on_shortcuts},
        {.name = "main-menu", .activate = on_main_menu},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_init_template(GTK_WIDGET(self));
    self->toast = osd_toast_new();
    gtk_overlay_add_overlay(GTK_OVERLAY(self->overlay), self->toast);
    osd_recent_attach_menu(GTK_MENU_BUTTON(self->recent));
    gtk_drag_dest_set(GTK_WIDGET(self), GTK_DEST_DEFAULT_ALL, NULL, 0, GDK_ACTION_COPY);
    gtk_drag_dest_add_uri_targets(GTK_WIDGET(self));
}

OsdEditorWindow *osd_editor_window_new(GtkApplication *application) {
    GdkRectangle room;
    gdk_monitor_get_workarea(gdk_display_get_monitor(gdk_display_get_default(), 0), &room);
    OsdEditorWindow *self = g_object_new(OSD_TYPE_EDITOR_WINDOW, "application", application, NULL);
    int header_height = 0;
    gtk_widget_get_preferred_height(self->header, &header_height, NULL);
    gtk_window_set_default_size(
        GTK_WINDOW(self), CLAMP(osd_preference_get("width", WIDEST), 1, room.width - FRAME),
        CLAMP(osd_preference_get("height", HIGHEST), 1, room.height - FRAME - header_height));
    if (osd_preference_get("maximised", FALSE))
        gtk_window_maximize(GTK_WINDOW(self));
    return self;
}

#include "osd-editor-window.h"

#include "base/osd-file.h"
#include "osd-controls.h"
#include "osd-export-dialog.h"
#include "osd-problem-panel.h"
#include "osd-saving.h"
#include "osd-view-bar.h"

enum { TOAST_SECONDS = 6, FRAME = 10, WIDEST = 1680, HIGHEST = 1160 };

struct _OsdEditorWindow {
    GtkApplicationWindow parent_instance;
    OsdWorkbench *bench; /* NULL until a project is open. */
    GtkWidget *header, *project_start, *project_end, *undo, *redo;
    GtkWidget *views, *welcome, *failure_title, *failure_text;
    GtkWidget *banners, *rail, *pages, *problems, *bottom_bar, *toast, *toast_label;
    GFileMonitor *failed_file;
    char *failed_path;
    guint toast_source;
};
G_DEFINE_FINAL_TYPE(OsdEditorWindow, osd_editor_window, GTK_TYPE_APPLICATION_WINDOW)

static OsdEditorWindow *window_of(GtkWidget *widget) {
    GtkWidget *top = gtk_widget_get_toplevel(widget);
    while (!OSD_IS_EDITOR_WINDOW(top))
        top = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(top)));
    return OSD_EDITOR_WINDOW(top);
}

OsdWorkbench *osd_editor_workbench(GtkWidget *widget) {
    return window_of(widget)->bench;
}

static void turn_to(OsdEditorWindow *self, const char *page_id) {
    if (gtk_stack_get_child_by_name(GTK_STACK(self->pages), page_id) != NULL)
        g_action_group_change_action_state(G_ACTION_GROUP(self), "page",
                                           g_variant_new_string(page_id));
}

void osd_editor_show_page(GtkWidget *widget, const char *page_id) {
    turn_to(window_of(widget), page_id);
}

gboolean osd_editor_reveal(GtkWidget *widget, const OsdElement *element) {
    OsdEditorWindow *self = window_of(widget);
    for (const OsdEditorPage *const *page = osd_editor_pages; *page != NULL; page++) {
        GtkWidget *child = gtk_stack_get_child_by_name(GTK_STACK(self->pages), (*page)->id);
        if (element != NULL && (*page)->reveal != NULL && (*page)->reveal(child, element)) {
            turn_to(self, (*page)->id);
            return TRUE;
        }
    }
    return FALSE;
}

static void hide_toast(gpointer data) {
    OsdEditorWindow *self = data;
    self->toast_source = 0;
    gtk_revealer_set_reveal_child(GTK_REVEALER(self->toast), FALSE);
}

void osd_editor_tell(GtkWidget *widget, const char *format, ...) {
    OsdEditorWindow *self = window_of(widget);
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    gtk_label_set_text(GTK_LABEL(self->toast_label), text);
    gtk_revealer_set_reveal_child(GTK_REVEALER(self->toast), TRUE);
    g_clear_handle_id(&self->toast_source, g_source_remove);
    self->toast_source = g_timeout_add_once(TOAST_SECONDS * 1000, hide_toast, self);
}

static OsdSession *session_of(gpointer window) {
    return osd_workbench_session(OSD_EDITOR_WINDOW(window)->bench);
}

static void show_title(OsdEditorWindow *self, const char *path, gboolean modified) {
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *title = g_strconcat(modified ? "• " : "", name, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *subtitle = g_filename_display_name(folder);
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_header_bar_set_subtitle(GTK_HEADER_BAR(self->header), subtitle);
}

static void show_step(OsdEditorWindow *self, const char *action, GtkWidget *button,
                      const char *verb, const char *title) {
    g_autofree char *tooltip = g_strjoin(" ", verb, title, NULL);
    gtk_widget_set_tooltip_text(button, tooltip);
    osd_action_enable(GTK_WIDGET(self), "win", action, title != NULL);
}

static void show_state(OsdEditorWindow *self) {
    static const char *const project_actions[] = {"save", "save-as", "export", "page", "problems"};
    OsdSession *session = self->bench != NULL ? session_of(self) : NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(project_actions); i++)
        osd_action_enable(GTK_WIDGET(self), "win", project_actions[i], session != NULL);
    gtk_widget_set_visible(self->project_start, session != NULL);
    gtk_widget_set_visible(self->project_end, session != NULL);
    show_step(self, "undo", self->undo, "Undo", session ? osd_session_undo_title(session) : NULL);
    show_step(self, "redo", self->redo, "Redo", session ? osd_session_redo_title(session) : NULL);
    if (session != NULL)
        show_title(self, osd_session_document(session)->path, osd_session_is_modified(session));
}

static void add(GtkWidget *container, GtkWidget *child) {
    gtk_widget_show_all(child);
    gtk_container_add(GTK_CONTAINER(container), child);
}

static void add_page(OsdEditorWindow *self, const OsdEditorPage *page) {
    GtkWidget *widget = page->create(self->bench);
    gtk_widget_show_all(widget);
    gtk_stack_add_named(GTK_STACK(self->pages), widget, page->id);
    if (page->starts_group && page != osd_editor_pages[0])
        add(self->rail, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
    GtkWidget *face = osd_box_new(GTK_ORIENTATION_VERTICAL, 3,
                                  gtk_image_new_from_icon_name(page->icon, GTK_ICON_SIZE_BUTTON),
                                  gtk_label_new(page->title), NULL);
    add(self->rail, osd_named(g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", face, "action-target",
                                           g_variant_new_string(page->id), "action-name",
                                           "win.page", "relief", GTK_RELIEF_NONE, "focus-on-click",
                                           FALSE, "tooltip-text", page->tooltip, NULL),
                              page->title));
}

static void show_project(OsdEditorWindow *self, OsdSession *session, const char *page_id) {
    g_clear_object(&self->failed_file);
    self->bench = osd_workbench_new(session);
    g_signal_connect_object(session, "state-changed", G_CALLBACK(show_state), self,
                            G_CONNECT_SWAPPED);
    for (const OsdEditorPage *const *page = osd_editor_pages; *page != NULL; page++)
        add_page(self, *page);
    add(self->banners, osd_disk_banner_new(session));
    add(self->problems, osd_problem_panel_new(self->bench));
    add(self->bottom_bar, osd_view_bar_new(self->bench));
    GtkWidget *summary = osd_problem_summary_new(self->bench);
    add(self->bottom_bar, summary);
    gtk_container_child_set(GTK_CONTAINER(self->bottom_bar), summary, "pack-type", GTK_PACK_END,
                            NULL);
    show_state(self);
    turn_to(self, page_id != NULL ? page_id : osd_editor_pages[0]->id);
    gtk_stack_set_visible_child_name(GTK_STACK(self->views), "project");
}

static void on_failed_file_changed(OsdEditorWindow *self, GFile *file, GFile *other,
                                   GFileMonitorEvent event) {
    g_autofree char *path = g_strdup(self->failed_path);
    if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT)
        osd_editor_window_open(self, path, NULL);
}

static void show_failure(OsdEditorWindow *self, const char *path,
                         const OsdDiagnostics *diagnostics) {
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *title = g_strdup_printf("“%s” cannot be opened", name);
    g_autofree char *text = osd_diagnostics_to_text(diagnostics);
    g_printerr("%s", text);
    gtk_label_set_text(GTK_LABEL(self->failure_title), title);
    gtk_label_set_text(GTK_LABEL(self->failure_text), g_strchomp(text));
    gtk_stack_set_visible_child_name(GTK_STACK(self->views), "failure");
    show_title(self, path, FALSE);
    if (g_strcmp0(self->failed_path, path) == 0)
        return;
    g_free(self->failed_path);
    self->failed_path = g_strdup(path);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_clear_object(&self->failed_file);
    self->failed_file = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->failed_file != NULL)
        g_signal_connect_object(self->failed_file, "changed", G_CALLBACK(on_failed_file_changed),
                                self, G_CONNECT_SWAPPED);
}

void osd_editor_window_open(OsdEditorWindow *self, const char *path, const char *page_id) {
    GtkApplication *application = gtk_window_get_application(GTK_WINDOW(self));
    for (GList *item = gtk_application_get_windows(application); item != NULL; item = item->next) {
        OsdWorkbench *bench =
            OSD_IS_EDITOR_WINDOW(item->data) ? OSD_EDITOR_WINDOW(item->data)->bench : NULL;
        if (bench != NULL && osd_path_same_file(osd_workbench_document(bench)->path, path)) {
            gtk_window_present(item->data);
            return;
        }
    }
    OsdEditorWindow *window = self->bench == NULL ? self : osd_editor_window_new(application);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdSession) session = osd_session_open(path, diagnostics);
    if (session != NULL)
        show_project(window, session, page_id);
    else
        show_failure(window, path, diagnostics);
    if (!gtk_widget_get_visible(GTK_WIDGET(window)))
        gtk_window_present(GTK_WINDOW(window));
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdEditorWindow *self = data;
    g_autofree char *start = self->bench != NULL
                                 ? g_strdup(osd_workbench_document(self->bench)->path)
                                 : g_get_current_dir();
    g_autofree char *path =
        osd_choose_file(data, GTK_FILE_CHOOSER_ACTION_OPEN, "Open a Project", "*.osdproj", start);
    if (path != NULL)
        osd_editor_window_open(self, path, NULL);
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_save(data, session_of(data));
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_save_as(data, session_of(data));
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_export_dialog_show(data, OSD_EDITOR_WINDOW(data)->bench);
}

static void on_undo(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_session_undo(session_of(data));
}

static void on_redo(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_session_redo(session_of(data));
}

static void on_close(GSimpleAction *action, GVariant *parameter, gpointer data) {
    gtk_window_close(data);
}

static void on_page(GSimpleAction *action, GVariant *value, gpointer data) {
    GtkStack *pages = GTK_STACK(OSD_EDITOR_WINDOW(data)->pages);
    g_simple_action_set_state(action, value);
    gtk_stack_set_visible_child_name(pages, g_variant_get_string(value, NULL));
}

static void on_problems(GSimpleAction *action, GVariant *value, gpointer data) {
    g_simple_action_set_state(action, value);
    gtk_widget_set_visible(OSD_EDITOR_WINDOW(data)->problems, g_variant_get_boolean(value));
}

static gboolean on_delete(GtkWidget *widget, GdkEventAny *event) {
    return OSD_EDITOR_WINDOW(widget)->bench != NULL && !osd_may_close(widget, session_of(widget));
}

/* The widget with the focus comes before the shortcuts, so that typing stays typing. */
static gboolean on_key_press(GtkWidget *widget, GdkEventKey *event) {
    return gtk_window_propagate_key_event(GTK_WINDOW(widget), event) ||
           gtk_window_activate_key(GTK_WINDOW(widget), event) ||
           gtk_bindings_activate_event(G_OBJECT(widget), event);
}

static void osd_editor_window_dispose(GObject *object) {
    OsdEditorWindow *self = OSD_EDITOR_WINDOW(object);
    g_clear_handle_id(&self->toast_source, g_source_remove);
    g_clear_object(&self->failed_file);
    g_clear_pointer(&self->failed_path, g_free);
    if (self->bench != NULL)
        g_signal_handlers_disconnect_by_data(session_of(self), self);
    G_OBJECT_CLASS(osd_editor_window_parent_class)->dispose(object);
    g_clear_object(&self->bench);
}

#define BIND(child) gtk_widget_class_bind_template_child(widget_class, OsdEditorWindow, child)

static void osd_editor_window_class_init(OsdEditorWindowClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = osd_editor_window_dispose;
    widget_class->delete_event = on_delete;
    widget_class->key_press_event = on_key_press;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/osdsmith/editor/osd-editor-window.ui");
    BIND(header);
    BIND(project_start);
    BIND(project_end);
    BIND(undo);
    BIND(redo);
    BIND(views);
    BIND(welcome);
    BIND(failure_title);
    BIND(failure_text);
    BIND(banners);
    BIND(rail);
    BIND(pages);
    BIND(problems);
    BIND(bottom_bar);
    BIND(toast);
    BIND(toast_label);
}

static void osd_editor_window_init(OsdEditorWindow *self) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = on_open},
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save_as},
        {.name = "export", .activate = on_export},
        {.name = "undo", .activate = on_undo},
        {.name = "redo", .activate = on_redo},
        {.name = "close", .activate = on_close},
        {.name = "page", .parameter_type = "s", .state = "''", .change_state = on_page},
        {.name = "problems", .state = "false", .change_state = on_problems},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_init_template(GTK_WIDGET(self));
}

OsdEditorWindow *osd_editor_window_new(GtkApplication *application) {
    GdkRectangle room;
    gdk_monitor_get_workarea(gdk_display_get_monitor(gdk_display_get_default(), 0), &room);
    OsdEditorWindow *self = g_object_new(OSD_TYPE_EDITOR_WINDOW, "application", application, NULL);
    int header_height = 0;
    gtk_widget_get_preferred_height(self->header, &header_height, NULL);
    gtk_window_set_default_size(GTK_WINDOW(self), MIN(room.width - FRAME, WIDEST),
                                MIN(room.height - FRAME, HIGHEST) - header_height);
    show_state(self);
    return self;
}

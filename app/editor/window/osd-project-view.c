#include "window/osd-project-view.h"

#include "editing/osd-undo.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "window/osd-banners.h"
#include "window/osd-export-dialog.h"
#include "window/osd-meters.h"
#include "window/osd-problem-panel.h"
#include "window/osd-saving.h"
#include "window/osd-view-bar.h"

struct _OsdProjectView {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    OsdRecovery *recovery;
    GActionMap *actions; /* The window, which outlives this. */
    GtkWidget *pages, *problems, *draft_banner;
    const OsdEditorPage *page_before_play;
    gboolean is_asking;
};
G_DEFINE_FINAL_TYPE(OsdProjectView, osd_project_view, GTK_TYPE_BOX)

OsdWorkbench *osd_project_view_workbench(OsdProjectView *self) {
    return self->bench;
}

static OsdSession *session_of(gpointer self) {
    return osd_workbench_session(OSD_PROJECT_VIEW(self)->bench);
}

/* Made when first needed, so that a project opens quickly. */
static GtkWidget *widget_of(OsdProjectView *self, const OsdEditorPage *page) {
    GtkWidget *widget = gtk_stack_get_child_by_name(GTK_STACK(self->pages), page->id);
    if (widget == NULL) {
        widget = page->create(self->bench);
        gtk_widget_show_all(widget);
        gtk_stack_add_named(GTK_STACK(self->pages), widget, page->id);
    }
    return widget;
}

GtkWidget *osd_project_view_turn_to(OsdProjectView *self, const OsdEditorPage *page) {
    g_action_change_state(g_action_map_lookup_action(self->actions, "page"),
                          g_variant_new_string(page->id));
    return widget_of(self, page);
}

gboolean osd_project_view_reveal(OsdProjectView *self, const OsdElement *element) {
    for (const OsdEditorPage *const *page = osd_editor_pages; *page != NULL; page++) {
        if (element != NULL && (*page)->reveal != NULL &&
            (*page)->reveal(widget_of(self, *page), element)) {
            osd_project_view_turn_to(self, *page);
            return TRUE;
        }
    }
    return FALSE;
}

void osd_project_view_restore(OsdProjectView *self, const OsdDraft *draft) {
    osd_draft_banner_restore(self->draft_banner, draft);
}

/* A field takes what was typed into it when it loses the focus. */
static void finish_typing(OsdProjectView *self) {
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self->actions));
    if (!GTK_IS_ENTRY(focus))
        return;
    g_autoptr(GtkWidget) entry = g_object_ref(focus);
    gtk_window_set_focus(GTK_WINDOW(self->actions), NULL);
    if (gtk_widget_get_mapped(entry))
        gtk_entry_grab_focus_without_selecting(GTK_ENTRY(entry));
}

gboolean osd_project_view_may_close(OsdProjectView *self) {
    if (self->is_asking)
        return FALSE;
    finish_typing(self);
    self->is_asking = TRUE;
    const gboolean may = osd_may_close(GTK_WIDGET(self), session_of(self));
    self->is_asking = FALSE;
    if (may)
        osd_recovery_end(self->recovery);
    return may;
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer data) {
    finish_typing(data);
    osd_save(data, session_of(data));
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer data) {
    finish_typing(data);
    osd_save_as(data, session_of(data));
}

static void on_revert(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_session_revert(session_of(data));
    osd_editor_tell(data, "This is the saved version. Undo brings your changes back.");
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdProjectView *self = data;
    finish_typing(self);
    osd_export_dialog_show(GTK_WINDOW(self->actions), self->bench);
}

static void on_undo(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_undo(OSD_PROJECT_VIEW(data)->bench);
}

static void on_redo(GSimpleAction *action, GVariant *parameter, gpointer data) {
    osd_redo(OSD_PROJECT_VIEW(data)->bench);
}

static void on_page(GSimpleAction *action, GVariant *value, gpointer data) {
    OsdProjectView *self = data;
    for (const OsdEditorPage *const *page = osd_editor_pages; *page != NULL; page++) {
        if (!g_str_equal((*page)->id, g_variant_get_string(value, NULL)))
            continue;
        if (*page != &osd_play_page)
            self->page_before_play = *page;
        /* Or the stack would hand the focus to a button there, which Return would press. */
        if (*page == &osd_play_page && !gtk_widget_get_mapped(widget_of(self, *page)))
            gtk_window_set_focus(GTK_WINDOW(self->actions), NULL);
        g_simple_action_set_state(action, value);
        gtk_stack_set_visible_child(GTK_STACK(self->pages), widget_of(self, *page));
    }
}

static void on_play(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdProjectView *self = data;
    const gboolean is_playing =
        g_str_equal(gtk_stack_get_visible_child_name(GTK_STACK(self->pages)), osd_play_page.id);
    osd_project_view_turn_to(self, is_playing ? self->page_before_play : &osd_play_page);
}

static void on_problems(GSimpleAction *action, GVariant *value, gpointer data) {
    g_simple_action_set_state(action, value);
    gtk_widget_set_visible(OSD_PROJECT_VIEW(data)->problems, g_variant_get_boolean(value));
}

static void on_next_chip(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdWorkbench *bench = OSD_PROJECT_VIEW(data)->bench;
    GPtrArray *targets = osd_workbench_project(bench)->targets;
    guint index = 0;
    if (g_ptr_array_find(targets, osd_workbench_target(bench), &index))
        osd_workbench_set_target(bench, targets->pdata[(index + 1) % targets->len]);
}

static void on_next_language(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdWorkbench *bench = OSD_PROJECT_VIEW(data)->bench;
    const GPtrArray *languages = osd_workbench_project(bench)->languages;
    const OsdNamed *next =
        languages->pdata[(osd_workbench_language(bench)->named.index + 1) % languages->len];
    osd_workbench_set_language(bench, next->id);
}

static void enable(OsdProjectView *self, const char *action, gboolean enabled) {
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, action)),
                                enabled);
}

static void enable_actions(OsdProjectView *self) {
    OsdSession *session = session_of(self);
    enable(self, "undo", osd_session_undo_title(session) != NULL);
    enable(self, "redo", osd_session_redo_title(session) != NULL);
    enable(self, "revert", osd_session_is_modified(session));
}

static void on_draft_failed(OsdProjectView *self, const char *message) {
    osd_editor_tell(GTK_WIDGET(self), "Save often: no copy can be kept in case of a crash. %s",
                    message);
}

static GtkWidget *new_page_button(const OsdEditorPage *page) {
    GtkWidget *face = osd_box_new(GTK_ORIENTATION_VERTICAL, 3,
                                  gtk_image_new_from_icon_name(page->icon, GTK_ICON_SIZE_BUTTON),
                                  gtk_label_new(page->title), NULL);
    GtkWidget *button = osd_choice_button_new(face, "win.page", g_variant_new_string(page->id));
    g_object_set(button, "relief", GTK_RELIEF_NONE, "tooltip-text", page->tooltip, NULL);
    return osd_named(button, page->title);
}

static GtkWidget *new_rail(void) {
    GtkWidget *rail =
        osd_named(osd_styled(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2), "rail"), "Pages");
    for (const OsdEditorPage *const *page = osd_editor_pages; *page != NULL; page++) {
        if ((*page)->starts_group && page != osd_editor_pages)
            gtk_container_add(GTK_CONTAINER(rail), gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
        gtk_container_add(GTK_CONTAINER(rail), new_page_button(*page));
    }
    return osd_scrolled_new(rail);
}

static GtkWidget *new_bottom_bar(OsdWorkbench *bench) {
    GtkWidget *choices =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", osd_view_bar_new(bench),
                     "hscrollbar-policy", GTK_POLICY_EXTERNAL, "vscrollbar-policy",
                     GTK_POLICY_NEVER, "propagate-natural-width", TRUE, "hexpand", TRUE, NULL);
    return osd_styled(
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8, choices, osd_summary_button_new(bench), NULL),
        "bottom-bar");
}

static void lay_out(OsdProjectView *self) {
    self->pages = g_object_new(GTK_TYPE_STACK, "expand", TRUE, "homogeneous", FALSE, NULL);
    self->problems = osd_problem_panel_new(self->bench);
    self->draft_banner = osd_draft_banner_new(self->recovery, session_of(self));
    GtkWidget *panes = gtk_paned_new(GTK_ORIENTATION_VERTICAL);
    gtk_paned_pack1(GTK_PANED(panes), self->pages, TRUE, FALSE);
    gtk_paned_pack2(GTK_PANED(panes), self->problems, FALSE, FALSE);
    osd_box_add(GTK_WIDGET(self), self->draft_banner, osd_disk_banner_new(session_of(self)),
                osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, new_rail(),
                            gtk_separator_new(GTK_ORIENTATION_VERTICAL), panes, NULL),
                gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), new_bottom_bar(self->bench), NULL);
    gtk_widget_show_all(GTK_WIDGET(self));
    gtk_widget_hide(self->problems);
}

static void osd_project_view_dispose(GObject *object) {
    OsdProjectView *self = OSD_PROJECT_VIEW(object);
    g_signal_handlers_disconnect_by_data(session_of(self), self);
    g_signal_handlers_disconnect_by_data(self->recovery, self);
    G_OBJECT_CLASS(osd_project_view_parent_class)->dispose(object);
}

static void osd_project_view_finalize(GObject *object) {
    OsdProjectView *self = OSD_PROJECT_VIEW(object);
    g_object_unref(self->recovery);
    g_object_unref(self->bench);
    G_OBJECT_CLASS(osd_project_view_parent_class)->finalize(object);
}

static void osd_project_view_class_init(OsdProjectViewClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_project_view_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_project_view_finalize;
}

static void osd_project_view_init(OsdProjectView *self) {
    self->page_before_play = osd_editor_pages[0];
}

OsdProjectView *osd_project_view_new(OsdSession *session, GActionMap *actions) {
    static const GActionEntry entries[] = {
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save_as},
        {.name = "revert", .activate = on_revert},
        {.name = "export", .activate = on_export},
        {.name = "undo", .activate = on_undo},
        {.name = "redo", .activate = on_redo},
        {.name = "play", .activate = on_play},
        {.name = "next-chip", .activate = on_next_chip},
        {.name = "next-language", .activate = on_next_language},
        {.name = "page", .parameter_type = "s", .state = "''", .change_state = on_page},
        {.name = "problems", .state = "false", .change_state = on_problems},
    };
    OsdProjectView *self =
        g_object_new(OSD_TYPE_PROJECT_VIEW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->bench = osd_workbench_new(session);
    self->recovery = osd_recovery_new(session);
    self->actions = actions;
    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_swapped(session, "state-changed", G_CALLBACK(enable_actions), self);
    g_signal_connect_swapped(self->recovery, "failed", G_CALLBACK(on_draft_failed), self);
    enable_actions(self);
    lay_out(self);
    osd_project_view_turn_to(self, osd_editor_pages[0]);
    return self;
}

#include "window/osd-failure-view.h"

#include "editing/session/osd-file-watch.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "window/osd-editor-window.h"

enum { MOST_ERRORS = 6 };

#define OSD_TYPE_FAILURE_VIEW (osd_failure_view_get_type())
G_DECLARE_FINAL_TYPE(OsdFailureView, osd_failure_view, OSD, FAILURE_VIEW, GtkBox)

struct _OsdFailureView {
    GtkBox parent_instance;
    char *path;
    OsdFileWatch *watch;
};
G_DEFINE_FINAL_TYPE(OsdFailureView, osd_failure_view, GTK_TYPE_BOX)

static void try_again(gpointer data) {
    g_autofree char *path = g_strdup(OSD_FAILURE_VIEW(data)->path);
    osd_editor_open(data, path);
}

static void on_edit_text(OsdFailureView *self) {
    g_autoptr(GAppInfo) editor = g_app_info_get_default_for_type("text/plain", FALSE);
    g_autoptr(GFile) file = g_file_new_for_path(self->path);
    if (editor == NULL || !g_app_info_launch(editor, &(GList){.data = file}, NULL, NULL))
        osd_editor_tell(GTK_WIDGET(self), "No text editor could be started.");
}

static void on_open_draft(OsdFailureView *self) {
    g_autoptr(GPtrArray) drafts = osd_draft_list(self->path);
    if (drafts->len > 0)
        osd_editor_open_draft(GTK_WIDGET(self), drafts->pdata[0]);
}

static GtkWidget *new_error_list(const OsdDiagnostics *diagnostics) {
    g_autoptr(GString) text = g_string_new("");
    for (guint i = 0; i < MIN(osd_diagnostics_length(diagnostics), MOST_ERRORS); i++) {
        g_autofree char *cause = osd_problem_sentence(osd_diagnostics_get(diagnostics, i), TRUE);
        g_string_append_printf(text, "%s\n", cause);
    }
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", g_strchomp(text->str), "selectable", TRUE,
                     "can-focus", FALSE, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "max-width-chars", 80, "margin", 14, "hexpand", TRUE, NULL);
    return osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, osd_named(label, "Errors"), NULL),
                      "card");
}

static GtkWidget *new_buttons(OsdFailureView *self, gboolean exists) {
    GtkWidget *box = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 12,
        g_object_new(GTK_TYPE_BUTTON, "label", "Welcome Page", "action-name", "win.new", NULL),
        NULL);
    if (exists)
        gtk_container_add(GTK_CONTAINER(box),
                          osd_button_new("Open in a Text Editor", G_CALLBACK(on_edit_text), self));
    g_autoptr(GPtrArray) drafts = osd_draft_list(self->path);
    if (drafts->len > 0)
        gtk_container_add(
            GTK_CONTAINER(box),
            osd_styled(osd_button_new("Open My Unsaved Version", G_CALLBACK(on_open_draft), self),
                       "suggested-action"));
    g_object_set(box, "halign", GTK_ALIGN_CENTER, "margin-top", 12, NULL);
    return box;
}

static void osd_failure_view_dispose(GObject *object) {
    OsdFailureView *self = OSD_FAILURE_VIEW(object);
    g_clear_pointer(&self->watch, osd_file_watch_free);
    g_clear_pointer(&self->path, g_free);
    G_OBJECT_CLASS(osd_failure_view_parent_class)->dispose(object);
}

static void osd_failure_view_class_init(OsdFailureViewClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_failure_view_dispose;
}

static void osd_failure_view_init(OsdFailureView *self) {
    self->watch = osd_file_watch_new(try_again, self);
}

GtkWidget *osd_failure_view_new(const char *path, const OsdDiagnostics *diagnostics) {
    OsdFailureView *self = g_object_new(OSD_TYPE_FAILURE_VIEW, NULL);
    self->path = g_strdup(path);
    osd_file_watch_set(self->watch, (const char *const[]){path, NULL});
    const gboolean exists = g_file_test(path, G_FILE_TEST_EXISTS);
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *title = g_strdup_printf("“%s” cannot be opened", name);
    GtkWidget *box = osd_empty_page_new(
        "dialog-error-symbolic", title,
        exists ? "The file has not been touched. It opens here as soon as it is mended."
               : "It may have been moved or renamed.");
    gtk_container_add(GTK_CONTAINER(box), new_error_list(diagnostics));
    gtk_container_add(GTK_CONTAINER(box), new_buttons(self, exists));
    gtk_container_add(GTK_CONTAINER(self), box);
    gtk_widget_show_all(box);
    return GTK_WIDGET(self);
}

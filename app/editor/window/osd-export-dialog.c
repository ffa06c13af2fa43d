#include "window/osd-export-dialog.h"

#include "base/osd-file.h"
#include "editing/osd-export-job.h"
#include "osd-wording.h"
#include "project/osd-document.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "window/osd-problem-panel.h"

enum { PROGRESS_MS = 50, MOST_PROBLEMS = 20 };

#define OSD_TYPE_EXPORT_DIALOG (osd_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(OsdExportDialog, osd_export_dialog, OSD, EXPORT_DIALOG, GtkDialog)

struct _OsdExportDialog {
    GtkDialog parent_instance;
    OsdWorkbench *bench;
    char *suggestion; /* Also the key under which the workbench remembers another folder. */
    GtkWidget *entry, *progress, *outcome, *details, *links;
    OsdExportJob *job;     /* The last one. */
    guint progress_source; /* While it runs. */
};
G_DEFINE_FINAL_TYPE(OsdExportDialog, osd_export_dialog, GTK_TYPE_DIALOG)

static gboolean show_progress(gpointer data) {
    OsdExportDialog *self = data;
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress),
                                  osd_export_job_progress(self->job));
    return G_SOURCE_CONTINUE;
}

static void set_running(OsdExportDialog *self, gboolean running) {
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, !running);
    gtk_widget_set_visible(self->progress, running);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    if (running)
        self->progress_source = g_timeout_add(PROGRESS_MS, show_progress, self);
    show_progress(self);
}

static void add_part(OsdExportDialog *self, const char *name, const char *icon, const char *text) {
    g_autofree char *path = self->job ? g_build_filename(self->job->folder, name, NULL) : NULL;
    if (path != NULL && !g_file_test(path, G_FILE_TEST_EXISTS))
        return;
    GtkWidget *title = osd_label_new(name);
    gtk_label_set_width_chars(GTK_LABEL(title), 11);
    gtk_container_add(GTK_CONTAINER(self->details),
                      osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8,
                                  gtk_image_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON), title,
                                  osd_styled(osd_label_new(text), "dim-label"), NULL));
}

static void list_parts(OsdExportDialog *self) {
    add_part(self, "firmware", "folder-symbolic", "The menu as C for the 8051, with a demo");
    add_part(self, "screens", "folder-symbolic", "Register sequences, by screen and language");
    if (self->job != NULL)
        add_part(self, "font.rom", "font-x-generic-symbolic", "The font, to order or to burn");
    add_part(self, "report.html", "x-office-document-symbolic", "Pictures and budgets, for review");
}

static void list_problems(OsdExportDialog *self) {
    guint count = 0;
    for (OsdSeverity severity = OSD_SEVERITY_ERROR; severity > OSD_SEVERITY_NOTE; severity--) {
        for (guint i = 0; i < osd_diagnostics_length(self->job->problems); i++) {
            const OsdDiagnostic *problem = osd_diagnostics_get(self->job->problems, i);
            if (problem->severity == severity && count++ < MOST_PROBLEMS)
                gtk_container_add(GTK_CONTAINER(self->details), osd_problem_line_new(problem));
        }
    }
}

static void show_summary(GObject *source, GAsyncResult *result, gpointer data) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(source);
    if (self->progress_source == 0)
        return;
    const guint count = self->job->files_written;
    set_running(self, FALSE);
    g_autofree char *outcome =
        count > 0 ? g_strdup_printf("Exported %u files", count) : g_strdup("Nothing was exported");
    gtk_label_set_text(GTK_LABEL(self->outcome), outcome);
    osd_style_set(self->outcome, "error", count == 0);
    osd_container_clear(self->details);
    if (count > 0)
        list_parts(self);
    list_problems(self);
    gtk_widget_show_all(self->details);
    gtk_widget_set_visible(self->links, count > 0);
    gtk_widget_grab_focus(
        gtk_dialog_get_widget_for_response(GTK_DIALOG(self), GTK_RESPONSE_CANCEL));
}

static void run_job(GTask *task, gpointer source, gpointer job, GCancellable *cancellable) {
    osd_export_job_run(job);
    g_task_return_boolean(task, TRUE);
}

static void start(OsdExportDialog *self, const char *typed) {
    g_object_set_data_full(G_OBJECT(self->bench), self->suggestion, g_strdup(typed), g_free);
    g_autofree char *folder =
        *typed == '~' ? osd_folder_from_display(typed)
                      : osd_path_beside(osd_workbench_document(self->bench)->path, typed);
    g_clear_pointer(&self->job, osd_export_job_free);
    self->job = osd_export_job_new(self->bench, folder);
    gtk_label_set_text(GTK_LABEL(self->outcome), "Exporting…");
    osd_style_set(self->outcome, "error", FALSE);
    gtk_widget_hide(self->links);
    set_running(self, TRUE);
    g_autoptr(GTask) task = g_task_new(self, NULL, show_summary, NULL);
    g_task_set_task_data(task, self->job, NULL);
    g_task_run_in_thread(task, run_job);
}

static void on_response(GtkDialog *dialog, int response) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(dialog);
    const char *folder = gtk_entry_get_text(GTK_ENTRY(self->entry));
    if (response != GTK_RESPONSE_ACCEPT)
        gtk_widget_destroy(GTK_WIDGET(self));
    else if (self->progress_source == 0 && *folder != '\0' && osd_workbench_target(self->bench))
        start(self, folder);
}

static void on_browse(OsdExportDialog *self) {
    g_autofree char *folder =
        osd_choose_file(GTK_WIDGET(self), GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, "Export to Folder",
                        NULL, osd_workbench_document(self->bench)->path);
    if (folder != NULL)
        gtk_entry_set_text(GTK_ENTRY(self->entry), folder);
}

static void launch(OsdExportDialog *self, const char *name) {
    g_autofree char *path = g_build_filename(self->job->folder, name, NULL);
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    g_autoptr(GError) error = NULL;
    if (!gtk_show_uri_on_window(GTK_WINDOW(self), uri, GDK_CURRENT_TIME, &error))
        osd_editor_tell(GTK_WIDGET(self), "%s: %s", path, error->message);
}

static void on_report(OsdExportDialog *self) {
    launch(self, "report.html");
}

static void on_folder(OsdExportDialog *self) {
    launch(self, NULL);
}

static void osd_export_dialog_dispose(GObject *object) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(object);
    if (self->job != NULL)
        osd_export_job_cancel(self->job);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    G_OBJECT_CLASS(osd_export_dialog_parent_class)->dispose(object);
}

static void osd_export_dialog_finalize(GObject *object) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(object);
    g_clear_pointer(&self->job, osd_export_job_free);
    g_free(self->suggestion);
    G_OBJECT_CLASS(osd_export_dialog_parent_class)->finalize(object);
}

static void osd_export_dialog_class_init(OsdExportDialogClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_export_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_export_dialog_finalize;
    GTK_DIALOG_CLASS(klass)->response = on_response;
}

static void osd_export_dialog_init(OsdExportDialog *self) {
    self->entry = osd_named(g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "activates-default", TRUE,
                                         "tooltip-text",
                                         "Beside the project, unless you give a whole path", NULL),
                            "Folder");
    self->progress = osd_named(gtk_progress_bar_new(), "Progress");
    self->outcome = osd_heading_new("The folder will hold");
    self->details = osd_named(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8), "Summary");
    self->links = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 8,
                              osd_button_new("Open the Report", G_CALLBACK(on_report), self),
                              osd_button_new("Show the Folder", G_CALLBACK(on_folder), self), NULL);
    list_parts(self);
    GtkWidget *browse = osd_icon_button_new("folder-open-symbolic", "Choose a Folder", NULL);
    g_signal_connect_swapped(browse, "clicked", G_CALLBACK(on_browse), self);
    GtkWidget *folder = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 12, gtk_label_new("Folder"),
        osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, self->entry, browse, NULL), "linked"),
        NULL);
    GtkWidget *box =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 14, folder, self->outcome, self->progress,
                    osd_scrolled_new(self->details), self->links, NULL);
    g_object_set(box, "margin", 18, NULL);
    gtk_container_add(GTK_CONTAINER(gtk_dialog_get_content_area(GTK_DIALOG(self))), box);
    gtk_widget_show_all(box);
    gtk_widget_hide(self->progress);
    gtk_widget_hide(self->links);
}

void osd_export_dialog_show(GtkWindow *parent, OsdWorkbench *bench) {
    const OsdTarget *target = osd_workbench_target(bench);
    if (target == NULL) {
        osd_editor_tell(GTK_WIDGET(parent), "The project has no chip to export for.");
        return;
    }
    g_autofree char *chip = g_ascii_strup(target->chip, -1);
    const char *variant = osd_viewpoint_of(bench).variant;
    g_autofree char *title = g_strjoin(" ", "Export for", chip, variant, NULL);
    OsdExportDialog *self =
        g_object_new(OSD_TYPE_EXPORT_DIALOG, "use-header-bar", TRUE, "transient-for", parent,
                     "modal", TRUE, "destroy-with-parent", TRUE, "title", title, "default-width",
                     540, "default-height", 320, NULL);
    self->bench = bench;
    g_autofree char *name = osd_project_name_of(osd_workbench_document(bench)->path);
    self->suggestion = g_strjoin("-", name, target->chip, variant, NULL);
    const char *last = g_object_get_data(G_OBJECT(bench), self->suggestion);
    gtk_entry_set_text(GTK_ENTRY(self->entry), last != NULL ? last : self->suggestion);
    gtk_dialog_add_button(GTK_DIALOG(self), "_Close", GTK_RESPONSE_CANCEL);
    osd_named(gtk_dialog_add_button(GTK_DIALOG(self), "_Export", GTK_RESPONSE_ACCEPT),
              "Export Now");
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    gtk_widget_grab_focus(self->entry);
    gtk_window_present(GTK_WINDOW(self));
}

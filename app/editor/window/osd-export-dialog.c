#include "window/osd-export-dialog.h"

#include "base/osd-file.h"
#include "check/osd-check.h"
#include "export/osd-export.h"
#include "osd-controls.h"

enum { PROGRESS_MS = 50, WHOLE = 1000 };

#define OSD_TYPE_EXPORT_DIALOG (osd_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(OsdExportDialog, osd_export_dialog, OSD, EXPORT_DIALOG, GtkDialog)

struct _OsdExportDialog {
    GtkDialog parent_instance;
    GtkWidget *entry, *progress, *outcome, *details, *report;
    guint progress_source;
    /* The thread's, while it runs. */
    OsdDocument *document;
    guint target;
    char *folder;
    OsdDiagnostics *problems;
    int share_done; /* Of WHOLE; atomic. */
};
G_DEFINE_FINAL_TYPE(OsdExportDialog, osd_export_dialog, GTK_TYPE_DIALOG)

static void note_progress(guint done, guint total, gpointer data) {
    OsdExportDialog *self = data;
    g_atomic_int_set(&self->share_done, (int)(done * WHOLE / total));
}

/* Gives the number of files written. */
static void export(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    OsdExportDialog *self = source;
    g_autoptr(OsdProject) project = osd_project_new(self->document, self->problems);
    g_autoptr(OsdBuild) build =
        osd_build_new(project, project->targets->pdata[self->target], NULL, self->problems);
    guint count = 0;
    if (build != NULL && osd_diagnostics_count(self->problems, OSD_SEVERITY_ERROR) == 0) {
        osd_build_measure_bus(build);
        g_autoptr(OsdBundle) bundle = osd_export_bundle(build, note_progress, self);
        if (osd_bundle_write(bundle, self->folder, self->problems))
            count = osd_bundle_length(bundle);
    }
    osd_diagnostics_sort(self->problems);
    g_task_return_int(task, count);
}

static gboolean show_progress(gpointer data) {
    OsdExportDialog *self = data;
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress),
                                  (double)g_atomic_int_get(&self->share_done) / WHOLE);
    return G_SOURCE_CONTINUE;
}

static void set_running(OsdExportDialog *self, gboolean running) {
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, !running);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_CLOSE, !running);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    if (running)
        self->progress_source = g_timeout_add(PROGRESS_MS, show_progress, self);
    show_progress(self);
}

static void show_summary(GObject *source, GAsyncResult *result, gpointer data) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(source);
    const gssize count = g_task_propagate_int(G_TASK(result), NULL);
    if (self->progress_source == 0)
        return;
    self->share_done = count > 0 ? WHOLE : 0;
    set_running(self, FALSE);
    g_autofree char *outcome =
        count > 0 ? g_strdup_printf("Exported %zd files", count) : g_strdup("Nothing was exported");
    g_autoptr(GString) details = g_string_new(
        count > 0 ? "The font, the register sequences, the firmware and a report.\n" : "");
    for (guint i = 0; i < osd_diagnostics_length(self->problems); i++) {
        const OsdDiagnostic *problem = osd_diagnostics_get(self->problems, i);
        g_string_append_printf(details, "• %s: %s\n", osd_severity_name(problem->severity),
                               problem->cause);
    }
    gtk_label_set_text(GTK_LABEL(self->outcome), outcome);
    gtk_label_set_text(GTK_LABEL(self->details), g_strchomp(details->str));
    g_autofree char *report = g_build_filename(self->folder, "report.html", NULL);
    g_autofree char *uri = g_filename_to_uri(report, NULL, NULL);
    gtk_link_button_set_uri(GTK_LINK_BUTTON(self->report), uri);
    gtk_widget_set_visible(self->report, count > 0);
    gtk_widget_grab_focus(gtk_dialog_get_widget_for_response(GTK_DIALOG(self), GTK_RESPONSE_CLOSE));
}

static void on_response(GtkDialog *dialog, int response) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(dialog);
    const char *folder = gtk_entry_get_text(GTK_ENTRY(self->entry));
    if (self->progress_source != 0 || (response == GTK_RESPONSE_ACCEPT && *folder == '\0'))
        return;
    if (response != GTK_RESPONSE_ACCEPT) {
        gtk_widget_destroy(GTK_WIDGET(self));
        return;
    }
    g_free(self->folder);
    self->folder = osd_path_beside(self->document->path, folder);
    g_clear_pointer(&self->problems, osd_diagnostics_free);
    self->problems = osd_diagnostics_new();
    self->share_done = 0;
    gtk_label_set_text(GTK_LABEL(self->outcome), "Exporting…");
    set_running(self, TRUE);
    g_autoptr(GTask) task = g_task_new(self, NULL, show_summary, NULL);
    g_task_run_in_thread(task, export);
}

static void on_browse(OsdExportDialog *self) {
    g_autofree char *folder =
        osd_choose_file(GTK_WIDGET(self), GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, "Export to Folder",
                        NULL, self->document->path);
    if (folder != NULL)
        gtk_entry_set_text(GTK_ENTRY(self->entry), folder);
}

static void osd_export_dialog_dispose(GObject *object) {
    g_clear_handle_id(&OSD_EXPORT_DIALOG(object)->progress_source, g_source_remove);
    G_OBJECT_CLASS(osd_export_dialog_parent_class)->dispose(object);
}

static void osd_export_dialog_finalize(GObject *object) {
    OsdExportDialog *self = OSD_EXPORT_DIALOG(object);
    osd_document_unref(self->document);
    g_clear_pointer(&self->problems, osd_diagnostics_free);
    g_free(self->folder);
    G_OBJECT_CLASS(osd_export_dialog_parent_class)->finalize(object);
}

static void osd_export_dialog_class_init(OsdExportDialogClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_export_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_export_dialog_finalize;
    GTK_DIALOG_CLASS(klass)->response = on_response;
}

static void osd_export_dialog_init(OsdExportDialog *self) {
    self->entry = osd_named(
        g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "activates-default", TRUE, NULL), "Folder");
    self->progress = gtk_progress_bar_new();
    self->outcome = osd_heading_new("");
    self->details = osd_hint_new("The folder is beside the project, unless you give a whole path.");
    gtk_widget_set_valign(self->details, GTK_ALIGN_START);
    self->report = g_object_new(GTK_TYPE_LINK_BUTTON, "label", "Open the Report", "no-show-all",
                                TRUE, "halign", GTK_ALIGN_START, NULL);
    GtkWidget *browse = osd_icon_button_new("folder-open-symbolic", "Choose a Folder", NULL);
    g_signal_connect_swapped(browse, "clicked", G_CALLBACK(on_browse), self);
    GtkWidget *box = osd_box_new(
        GTK_ORIENTATION_VERTICAL, 10, osd_heading_new("Folder"),
        osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0, self->entry, browse, NULL), "linked"),
        self->progress, self->outcome, osd_scrolled_new(self->details), self->report, NULL);
    g_object_set(box, "margin", 18, NULL);
    gtk_container_add(GTK_CONTAINER(gtk_dialog_get_content_area(GTK_DIALOG(self))), box);
    gtk_widget_show_all(box);
}

void osd_export_dialog_show(GtkWindow *parent, OsdWorkbench *bench) {
    const OsdTarget *target = osd_workbench_target(bench);
    if (target == NULL) {
        osd_editor_tell(GTK_WIDGET(parent), "The project has no chip to export for.");
        return;
    }
    g_autofree char *chip = g_ascii_strup(target->chip, -1);
    g_autofree char *title = g_strconcat("Export for ", chip, NULL);
    OsdExportDialog *self =
        g_object_new(OSD_TYPE_EXPORT_DIALOG, "use-header-bar", TRUE, "transient-for", parent,
                     "modal", TRUE, "destroy-with-parent", TRUE, "title", title, "default-width",
                     520, "default-height", 300, NULL);
    self->document = osd_document_ref(osd_workbench_document(bench));
    g_ptr_array_find(osd_workbench_project(bench)->targets, target, &self->target);
    g_autofree char *name = g_filename_display_basename(self->document->path);
    if (osd_path_has_extension(name, ".osdproj"))
        *strrchr(name, '.') = '\0';
    g_autofree char *folder = g_strconcat(name, "-", target->chip, NULL);
    gtk_entry_set_text(GTK_ENTRY(self->entry), folder);
    gtk_dialog_add_button(GTK_DIALOG(self), "_Close", GTK_RESPONSE_CLOSE);
    osd_named(gtk_dialog_add_button(GTK_DIALOG(self), "_Export", GTK_RESPONSE_ACCEPT),
              "Export Now");
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    gtk_window_present(GTK_WINDOW(self));
}

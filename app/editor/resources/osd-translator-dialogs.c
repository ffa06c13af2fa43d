#include "resources/osd-translator-dialogs.h"

#include "base/osd-file.h"
#include "editing/resources/osd-language-names.h"
#include "osd-wording.h"
#include "strings/osd-handout.h"
#include "strings/osd-import-fit.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-forms.h"

enum { MOST_LISTED = 200 };

static GtkWidget *new_language_choice(const OsdProject *project, const char *any) {
    GtkWidget *combo = gtk_combo_box_text_new();
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), NULL, any);
    OSD_EACH (const OsdLanguage, language, project->languages) {
        g_autofree char *title = osd_language_title(language->named.id);
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), language->named.id, title);
    }
    gtk_combo_box_set_active(GTK_COMBO_BOX(combo), 0);
    return combo;
}

static void save_handout(GtkWidget *parent, const OsdProject *project, const char *language,
                         const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDiagnostics) notes = osd_diagnostics_new();
    g_autofree char *name = g_filename_display_basename(path);
    if (osd_handout_save(&(OsdHandout){project, language}, path, notes, &error))
        osd_editor_tell(parent, "Wrote %u strings to “%s”", project->strings->len, name);
    else
        osd_editor_tell(parent, "“%s” cannot be written: %s", name, error->message);
}

void osd_export_strings(GtkWidget *parent, const char *language) {
    g_autoptr(OsdProject) project =
        osd_project_ref(osd_workbench_project(osd_editor_workbench(parent)));
    GtkWidget *form = osd_pane_form_new();
    GtkWidget *into = osd_form_add_named(form, "Translate Into",
                                         new_language_choice(project, "All Languages"), NULL);
    if (osd_project_find_language(project, language, NULL) != project->languages->pdata[0])
        gtk_combo_box_set_active_id(GTK_COMBO_BOX(into), language);
    GtkWidget *format = osd_form_add_named(form, "Format", gtk_combo_box_text_new(), NULL);
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(format), "csv", "Spreadsheet (CSV)");
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(format), "xlf", "XLIFF");
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(format), "po", "gettext PO (one language)");
    gtk_combo_box_set_active(GTK_COMBO_BOX(format), 0);
    GtkWidget *dialog = osd_form_dialog_new(
        parent, "Export Strings", "_Export…",
        osd_box_new(GTK_ORIENTATION_VERTICAL, 12, form,
                    osd_hint_new("The file tells the translator how much room each text has."),
                    NULL));
    const gboolean agreed = gtk_dialog_run(GTK_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT;
    g_autofree char *code = g_strdup(gtk_combo_box_get_active_id(GTK_COMBO_BOX(into)));
    g_autofree char *name = g_strdup_printf("%s.%s", code != NULL ? code : "strings",
                                            gtk_combo_box_get_active_id(GTK_COMBO_BOX(format)));
    gtk_widget_destroy(dialog);
    g_autofree char *start = osd_path_beside(project->document->path, name);
    g_autofree char *path = agreed ? osd_choose_file(parent, GTK_FILE_CHOOSER_ACTION_SAVE,
                                                     "Export Strings", NULL, start)
                                   : NULL;
    if (path != NULL)
        save_handout(parent, project, code, path);
}

typedef struct {
    OsdProject *project;
    const char *path;
    GtkWidget *dialog, *language, *summary, *changes;
    OsdDocument *result; /* NULL if there is nothing to take. */
} Review;

static void add_line(const Review *self, const char *text, const char *style) {
    GtkWidget *label = osd_label_new(text);
    gtk_widget_set_tooltip_text(label, text);
    gtk_container_add(GTK_CONTAINER(self->changes),
                      style != NULL ? osd_styled(label, style) : label);
}

static void list_changes(const Review *self, const OsdImport *import) {
    guint count = 0;
    OSD_EACH (const OsdImportedText, text, import->texts) {
        if (!osd_imported_text_is_changed(text) || count++ >= MOST_LISTED)
            continue;
        g_autofree char *line =
            g_strdup_printf("%s (%s):  %s  →  %s", text->string->named.id, text->language->named.id,
                            text->before != NULL ? text->before : "missing", text->after);
        add_line(self, line, NULL);
    }
}

static void list_faults(const Review *self, const OsdDiagnostics *faults) {
    for (guint i = 0; i < MIN(osd_diagnostics_length(faults), MOST_LISTED); i++) {
        const OsdDiagnostic *fault = osd_diagnostics_get(faults, i);
        g_autofree char *line =
            osd_problem_sentence(fault, g_strcmp0(fault->path, self->path) == 0);
        add_line(self, line, fault->severity == OSD_SEVERITY_ERROR ? "error" : "warning");
    }
}

static void review(Review *self) {
    const OsdImportOptions options = {gtk_combo_box_get_active_id(GTK_COMBO_BOX(self->language)),
                                      .add_languages = TRUE};
    g_autoptr(OsdDiagnostics) faults = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdCatalog) catalog = osd_catalog_load(self->path, self->project, faults, &error);
    if (catalog == NULL)
        osd_diagnostics_add_error(faults, self->path, error);
    g_autoptr(OsdImport) import =
        catalog != NULL ? osd_import_new(self->project, catalog, &options, faults) : NULL;
    g_clear_pointer(&self->result, osd_document_unref);
    g_autofree char *summary = NULL;
    if (import != NULL) {
        const guint too_long = osd_import_report_misfits(import, catalog, faults);
        summary = g_strdup_printf("%u changed, %u the same, %u too long, %u left out",
                                  import->changed, import->texts->len - import->changed, too_long,
                                  import->unknown + import->skipped);
        if (import->after->document != self->project->document)
            self->result = osd_document_ref(import->after->document);
    }
    gtk_label_set_text(GTK_LABEL(self->summary),
                       summary != NULL ? summary : "It cannot be imported");
    osd_container_clear(self->changes);
    list_faults(self, faults);
    if (import != NULL)
        list_changes(self, import);
    gtk_widget_show_all(self->changes);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self->dialog), GTK_RESPONSE_ACCEPT,
                                      self->result != NULL);
}

void osd_import_strings(GtkWidget *parent, const char *path) {
    OsdWorkbench *bench = osd_editor_workbench(parent);
    g_autoptr(OsdProject) project = osd_project_ref(osd_workbench_project(bench));
    Review self = {.project = project, .path = path};
    GtkWidget *form = osd_pane_form_new();
    self.language =
        osd_form_add_named(form, "Language", new_language_choice(project, "As the File Says"),
                           "The only one to take, and that of a file which names none.");
    self.summary = osd_named(osd_heading_new(""), "Summary");
    self.changes = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                                "margin", 8, NULL);
    GtkWidget *list = osd_styled(osd_scrolled_new(osd_named(self.changes, "Changes")), "card");
    gtk_widget_set_size_request(list, 640, 300);
    self.dialog = osd_form_dialog_new(
        parent, "Import Strings", "_Import",
        osd_box_new(GTK_ORIENTATION_VERTICAL, 10, form, self.summary, list, NULL));
    g_signal_connect_swapped(self.language, "changed", G_CALLBACK(review), &self);
    review(&self);
    if (gtk_dialog_run(GTK_DIALOG(self.dialog)) == GTK_RESPONSE_ACCEPT &&
        project->document == osd_workbench_document(bench))
        osd_session_replace(osd_workbench_session(bench), self.result, "Import Strings", NULL);
    gtk_widget_destroy(self.dialog);
    g_clear_pointer(&self.result, osd_document_unref);
}

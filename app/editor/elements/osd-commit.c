#include "elements/osd-commit.h"

#include "base/osd-file.h"
#include "widgets/osd-dialogs.h"

enum { MOST_FAULTS = 200 };

OsdChange *osd_change_of_selection(OsdWorkbench *bench) {
    return osd_change_new(osd_workbench_document(bench), osd_workbench_selection(bench));
}

gboolean osd_editor_commit(GtkWidget *widget, OsdChange *change, const char *title,
                           const char *gesture) {
    g_autoptr(GError) error = NULL;
    if (!osd_workbench_commit(osd_editor_workbench(widget), change, title, gesture, &error))
        osd_editor_tell(widget, "%s", error->message);
    return error == NULL;
}

char *osd_editor_choose_asset(GtkWidget *widget, const char *title, const char *pattern) {
    g_autofree char *project = g_strdup(osd_workbench_document(osd_editor_workbench(widget))->path);
    g_autofree char *path =
        osd_choose_file(widget, GTK_FILE_CHOOSER_ACTION_OPEN, title, pattern, project);
    return path != NULL ? osd_path_from(project, path) : NULL;
}

GHashTable *osd_faults_by_element(OsdWorkbench *bench) {
    GHashTable *faults = g_hash_table_new(NULL, NULL);
    const OsdDiagnostics *problems = osd_workbench_problems(bench);
    for (guint i = 0; i < MIN(osd_diagnostics_length(problems), MOST_FAULTS); i++) {
        const OsdDiagnostic *problem = osd_diagnostics_get(problems, i);
        const OsdElement *element = problem->severity != OSD_SEVERITY_NOTE
                                        ? osd_workbench_problem_element(bench, problem)
                                        : NULL;
        const OsdDiagnostic *known = g_hash_table_lookup(faults, element);
        if (element != NULL && (known == NULL || known->severity < problem->severity))
            g_hash_table_insert(faults, (gpointer)element, (gpointer)problem);
    }
    return faults;
}

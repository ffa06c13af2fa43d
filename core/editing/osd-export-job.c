#include "editing/osd-export-job.h"

#include "check/osd-check.h"
#include "export/osd-export.h"

enum { WHOLE = 1000 };

OsdExportJob *osd_export_job_new(OsdWorkbench *bench, const char *folder) {
    OsdExportJob *self = g_new(OsdExportJob, 1);
    *self = (OsdExportJob){
        .folder = g_strdup(folder),
        .problems = osd_diagnostics_new(),
        .document = osd_document_ref(osd_workbench_document(bench)),
        .view = osd_viewpoint_of(bench),
    };
    return self;
}

void osd_export_job_free(OsdExportJob *self) {
    osd_document_unref(self->document);
    osd_diagnostics_free(self->problems);
    g_free(self->folder);
    g_free(self);
}

static void note_progress(guint done, guint total, gpointer data) {
    OsdExportJob *self = data;
    g_atomic_int_set(&self->thousandths_done, (int)(done * WHOLE / total));
}

void osd_export_job_run(OsdExportJob *self) {
    g_autoptr(OsdBuild) build = osd_viewpoint_build(&self->view, self->document, self->problems);
    if (build != NULL && osd_diagnostics_count(self->problems, OSD_SEVERITY_ERROR) == 0) {
        osd_build_measure_bus(build, self->problems);
        g_autoptr(OsdBundle) bundle = osd_export_bundle(build, note_progress, self);
        if (!g_atomic_int_get(&self->is_cancelled) &&
            osd_bundle_write(bundle, self->folder, self->problems))
            self->files_written = osd_bundle_length(bundle);
    }
    osd_diagnostics_sort(self->problems);
}

double osd_export_job_progress(OsdExportJob *self) {
    return (double)g_atomic_int_get(&self->thousandths_done) / WHOLE;
}

void osd_export_job_cancel(OsdExportJob *self) {
    g_atomic_int_set(&self->is_cancelled, TRUE);
}

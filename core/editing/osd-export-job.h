/* An export of what a workbench shows, to run in a thread. The files are `osdsmith export`'s. */
#pragma once

#include "editing/osd-viewpoint.h"

typedef struct {
    char *folder;
    /* To read once it has run. */
    OsdDiagnostics *problems;
    guint files_written;

    OsdDocument *document;
    OsdViewpoint view;
    int thousandths_done, is_cancelled; /* Atomic. */
} OsdExportJob;

/* The workbench must have a target. */
OsdExportJob *osd_export_job_new(OsdWorkbench *bench, const char *folder);
void osd_export_job_free(OsdExportJob *self);

void osd_export_job_run(OsdExportJob *self);

/* For any thread. A job that is cancelled before it writes, writes nothing. */
double osd_export_job_progress(OsdExportJob *self);
void osd_export_job_cancel(OsdExportJob *self);

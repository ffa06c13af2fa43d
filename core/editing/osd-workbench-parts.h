/* What the workbench's own files share. */
#pragma once

#include "editing/osd-checker.h"
#include "editing/osd-workbench.h"

struct _OsdWorkbench {
    GObject parent_instance;
    OsdSession *session;
    OsdDocument *document;
    OsdChecker *checker;
    const OsdElement *target, *page; /* NULL for the first, and the start. */
    GPtrArray *selection;
    char *language, *variant, *theme, *video_source;

    /* Each is made when it is first asked for. */
    OsdProject *project;
    OsdBuild *build;
    OsdStage *stage;
    OsdFrame *video;
    gboolean is_read, is_built, is_staged;
};

void osd_workbench_forget_stage(OsdWorkbench *self);

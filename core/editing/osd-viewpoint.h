/* One way of looking at a project, in a form that outlasts an edit and can go to a thread. */
#pragma once

#include "editing/osd-workbench.h"

typedef struct {
    guint target; /* Among the project's. */
    /* Interned ids; NULL for the defaults. */
    const char *screen, *language, *variant, *theme;
} OsdViewpoint;

OsdViewpoint osd_viewpoint_of(OsdWorkbench *bench);
gboolean osd_viewpoint_equal(const OsdViewpoint *a, const OsdViewpoint *b);

/* Makes the workbench look that way too, but for the screen. */
void osd_viewpoint_adopt(const OsdViewpoint *self, OsdWorkbench *bench);

/* NULL if there is no such target, or no plugin for it. */
OsdBuild *osd_viewpoint_build(const OsdViewpoint *self, OsdDocument *document,
                              OsdDiagnostics *diagnostics);

/* The themes that a user can choose (OsdOption); NULL if there is no such setting. */
const GPtrArray *osd_project_themes(const OsdProject *project);

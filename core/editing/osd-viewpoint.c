#include "editing/osd-viewpoint.h"

OsdViewpoint osd_viewpoint_of(OsdWorkbench *bench) {
    const OsdScreen *screen = osd_workbench_screen(bench);
    OsdViewpoint self = {
        .screen = screen != NULL ? g_intern_string(screen->named.id) : NULL,
        .language = g_intern_string(osd_workbench_language(bench)->named.id),
        .variant = g_intern_string(osd_workbench_variant(bench)),
        .theme = g_intern_string(osd_workbench_theme(bench)),
    };
    g_ptr_array_find(osd_workbench_project(bench)->targets, osd_workbench_target(bench),
                     &self.target);
    return self;
}

gboolean osd_viewpoint_equal(const OsdViewpoint *a, const OsdViewpoint *b) {
    return a->target == b->target && a->screen == b->screen && a->language == b->language &&
           a->variant == b->variant && a->theme == b->theme;
}

void osd_viewpoint_adopt(const OsdViewpoint *self, OsdWorkbench *bench) {
    const GPtrArray *targets = osd_workbench_project(bench)->targets;
    if (self->target < targets->len)
        osd_workbench_set_target(bench, targets->pdata[self->target]);
    if (self->language != NULL)
        osd_workbench_set_language(bench, self->language);
    osd_workbench_set_variant(bench, self->variant);
    osd_workbench_set_theme(bench, self->theme);
}

OsdBuild *osd_viewpoint_build(const OsdViewpoint *self, OsdDocument *document,
                              OsdDiagnostics *diagnostics) {
    g_autoptr(OsdProject) project = osd_project_new(document, diagnostics);
    if (project == NULL || self->target >= project->targets->len)
        return NULL;
    return osd_build_new(project, project->targets->pdata[self->target], NULL, diagnostics);
}

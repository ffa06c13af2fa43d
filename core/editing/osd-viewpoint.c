#include "editing/osd-viewpoint.h"

/* The id if it is one of them, or else the default's; NULL if there are none. */
static const char *known_id(const GPtrArray *all, const char *id, guint fallback) {
    if (all == NULL || fallback >= all->len)
        return NULL;
    const OsdNamed *found = id != NULL ? osd_named_find(all, "", id, NULL) : NULL;
    return g_intern_string((found != NULL ? found : (const OsdNamed *)all->pdata[fallback])->id);
}

OsdViewpoint osd_viewpoint_of(OsdWorkbench *bench) {
    const OsdProject *project = osd_workbench_project(bench);
    const OsdScreen *screen = osd_workbench_screen(bench);
    const OsdSetting *theme = project->roles[OSD_ROLE_THEME];
    OsdViewpoint self = {
        .screen = screen != NULL ? g_intern_string(screen->named.id) : NULL,
        .language = g_intern_string(osd_workbench_language(bench)->named.id),
        .variant = known_id(project->variants, osd_workbench_variant(bench), 0),
        .theme = known_id(osd_project_themes(project), osd_workbench_theme(bench),
                          theme != NULL ? theme->initial : 0),
    };
    g_ptr_array_find(project->targets, osd_workbench_target(bench), &self.target);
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
    const OsdJobOptions options = {.variant = self->variant};
    return osd_build_new(project, project->targets->pdata[self->target], &options, diagnostics);
}

const GPtrArray *osd_project_themes(const OsdProject *project) {
    const OsdSetting *choice = project->roles[OSD_ROLE_THEME];
    return choice != NULL ? choice->options : NULL;
}

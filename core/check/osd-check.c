#include "check/osd-check.h"

#include "chip/osd-chip-host.h"
#include "panel/osd-timing-check.h"

static void warn_if_missing(const OsdProject *project, const OsdTarget *target,
                            OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    if (osd_chip_find(target->chip, &error) == NULL)
        osd_project_report(project, diagnostics, OSD_SEVERITY_WARNING, target->element,
                           "this target is left out: %s", error->message);
}

static OsdBuild *build_target(OsdProject *project, const OsdTarget *target,
                              const OsdJobOptions *options, OsdDiagnostics *diagnostics) {
    OsdBuild *build = osd_build_new(project, target, options, diagnostics);
    if (build != NULL)
        osd_display_check(build->job->display, diagnostics);
    return build;
}

OsdBuild *osd_build_chosen(OsdProject *project, const char *chip, const OsdJobOptions *options,
                           OsdDiagnostics *diagnostics) {
    const OsdTarget *chosen = osd_project_find_target(project, chip, diagnostics);
    OSD_EACH (const OsdTarget, target, project->targets) {
        if (target != chosen)
            warn_if_missing(project, target, diagnostics);
    }
    return chosen != NULL ? build_target(project, chosen, options, diagnostics) : NULL;
}

static void finish(OsdBuild *build, GPtrArray *builds, OsdDiagnostics *diagnostics) {
    if (build == NULL)
        return;
    osd_build_measure_bus(build, diagnostics);
    osd_display_note_stand_ins(build->job->display, diagnostics);
    OSD_EACH (const OsdAssumption, assumption, build->assumptions)
        osd_project_report(build->project, diagnostics, OSD_SEVERITY_NOTE,
                           build->job->target->element,
                           "on %s the design depends on the assumed ruling %s: %s",
                           build->job->chip->id, assumption->id, assumption->text);
    g_ptr_array_add(builds, build);
}

static void check_variant(OsdProject *project, const char *chip, const char *variant,
                          GPtrArray *builds, OsdDiagnostics *diagnostics) {
    const OsdJobOptions options = {.variant = variant};
    const OsdTarget *first = osd_project_find_target(project, chip, NULL);
    finish(osd_build_chosen(project, chip, &options, diagnostics), builds, diagnostics);
    OSD_EACH (const OsdTarget, target, project->targets) {
        if (target != first && (chip == NULL || g_ascii_strcasecmp(target->chip, chip) == 0) &&
            osd_chip_find(target->chip, NULL) != NULL)
            finish(build_target(project, target, &options, diagnostics), builds, diagnostics);
    }
}

GPtrArray *osd_check(OsdProject *project, const char *chip, const char *variant,
                     OsdDiagnostics *diagnostics) {
    GPtrArray *builds = g_ptr_array_new_with_free_func((GDestroyNotify)osd_build_unref);
    if (variant != NULL || project->variants->len == 0) {
        check_variant(project, chip, variant, builds, diagnostics);
        return builds;
    }
    OSD_EACH (const OsdNamed, one, project->variants)
        check_variant(project, chip, one->id, builds, diagnostics);
    return builds;
}

char *osd_build_panel_name(const OsdBuild *build) {
    const OsdJob *job = build->job;
    if (job->target->modeline != NULL)
        return g_strdup_printf("%ux%u", job->modeline.h.active, job->modeline.v.active);
    return g_strdup(job->display->panel->id);
}

char *osd_budget_place(const OsdBudget *budget) {
    GString *text = g_string_new(NULL);
    if (budget->screen != NULL)
        g_string_printf(text, "the screen '%s'", budget->screen->named.id);
    if (budget->language != NULL)
        g_string_append_printf(text, "%sin %s", text->len > 0 ? " " : "",
                               budget->language->named.id);
    return g_string_free(text, FALSE);
}

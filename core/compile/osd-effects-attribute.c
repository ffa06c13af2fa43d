#include "compile/osd-effects-attribute.h"

#include "compile/osd-effects.h"
#include "layout/osd-effects-fit.h"

static void report_colour(const OsdScene *scene, OsdJob *job, const OsdColour *colour,
                          OsdRgb shown) {
    if (colour == NULL || shown == OSD_CLEAR)
        return;
    const OsdColourEffects asked = osd_blend_effects(colour->blend);
    const OsdColourEffects given = osd_rgb_effects(shown);
    if (colour->named.element != NULL)
        osd_report_effects(job, colour->named.element, OSD_LEVEL_COLOUR, &asked, &given);
    shown = osd_rgb_solid(shown);
    if (shown == colour->rgb)
        return;
    const OsdCompilerClass *compiler = job->chip->compiler;
    OsdPalette alone = {0};
    OsdInking inking = {osd_scene_rgb(scene, colour), OSD_CLEAR};
    compiler->choose_palette(&(OsdColourNeeds){.inkings = &inking, .inking_count = 1}, &alone);
    compiler->attribute(&alone, &inking);
    if (osd_rgb_solid(inking.ink) == shown)
        osd_job_warn(job, colour->named.element, "%s lacks the colour '%s' (%06x), and shows %06x",
                     job->chip->id, colour->named.id, colour->rgb, shown);
    else
        osd_job_warn(job, colour->named.element,
                     "the screen '%s' has more colours than %s can show together, so '%s' (%06x) "
                     "shows as %06x",
                     scene->grid->screen->named.id, job->chip->id, colour->named.id, colour->rgb,
                     shown);
}

guint8 osd_scene_attribute(OsdScene *scene, OsdJob *job, const OsdCellWish *wish,
                           OsdInking *shown) {
    *shown = (OsdInking){osd_scene_rgb(scene, wish->ink != NULL ? wish->ink : wish->paper),
                         osd_scene_rgb(scene, wish->paper)};
    const guint8 attribute = job->chip->compiler->attribute(&scene->palette, shown);
    report_colour(scene, job, wish->ink, shown->ink);
    report_colour(scene, job, wish->paper, shown->paper);
    scene->paints_cells |= shown->paper != OSD_CLEAR;
    if (wish->field != NULL)
        g_array_append_vals(scene->effects->uses, &((OsdDressUse){wish->field, wish->dress}), 1);
    return attribute;
}

gboolean osd_field_has_own_colours(const OsdScene *scene, const OsdField *field) {
    return g_hash_table_contains(scene->effects->colour_fields, field);
}

void osd_scene_report_fills(const OsdScene *scene, OsdJob *job) {
    for (guint i = 0; i < scene->grid->cols * scene->grid->rows; i++) {
        const OsdSceneCell *cell = &scene->cells[i];
        if (cell->paper == NULL && (i == 0 || cell->behind != cell[-1].behind || cell[-1].paper))
            report_colour(scene, job, cell->behind,
                          osd_scene_shown_behind(scene, job->chip->compiler, cell));
    }
}

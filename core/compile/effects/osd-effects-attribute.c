#include "compile/effects/osd-effects-attribute.h"

#include "compile/effects/osd-effects-icons.h"
#include "compile/effects/osd-effects.h"
#include "layout/osd-effects-fit.h"

/* Whether it would show so on a screen with no other colour, as ink or as paper. */
static gboolean shows_so_alone(const OsdCompilerClass *compiler, OsdRgb wanted, OsdRgb shown) {
    OsdInking ways[] = {{wanted, OSD_CLEAR}, {wanted, wanted}};
    for (gsize i = 0; i < G_N_ELEMENTS(ways); i++) {
        OsdPalette alone = {0};
        compiler->choose_palette(&(OsdColourNeeds){.inkings = &ways[i], .inking_count = 1}, &alone);
        compiler->attribute(&alone, &ways[i]);
    }
    return osd_rgb_solid(ways[0].ink) == shown || osd_rgb_solid(ways[1].paper) == shown;
}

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
    const OsdElement *element =
        colour->named.element != NULL ? colour->named.element : scene->grid->screen->named.element;
    if (shows_so_alone(job->chip->compiler, osd_scene_rgb(scene, colour), shown))
        osd_job_warn(job, element, "%s lacks the colour '%s' (%06x), and shows %06x", job->chip->id,
                     colour->named.id, colour->rgb, shown);
    else
        osd_job_warn(job, element,
                     "the screen '%s' has more colours than %s can show together, so '%s' (%06x) "
                     "shows as %06x",
                     scene->grid->screen->named.id, job->chip->id, colour->named.id, colour->rgb,
                     shown);
}

static guint8 name_style(OsdScene *scene, OsdCellStyle style) {
    GPtrArray *styles = scene->effects->plan.styles;
    if (styles == NULL)
        return style.attribute;
    for (guint i = 0; i < styles->len; i++) {
        const OsdCellStyle *known = styles->pdata[i];
        if (known->attribute == style.attribute &&
            memcmp(&known->effects, &style.effects, sizeof style.effects) == 0)
            return i;
    }
    g_ptr_array_add(styles, g_memdup2(&style, sizeof style));
    return styles->len - 1;
}

guint8 osd_scene_picture_attribute(OsdScene *scene, guint8 attribute, OsdInking inking) {
    return name_style(scene, (OsdCellStyle){.attribute = attribute, .inking = inking});
}

static void note_edge(OsdScene *scene, const OsdChip *chip, const OsdField *field, OsdEdging edge) {
    OsdEdging *row_edges = scene->effects->plan.row_edges;
    const guint first = field->rect.row - scene->bounds.row;
    for (guint row = first; row < MIN(first + field->rect.rows, scene->bounds.rows); row++)
        row_edges[row] = row_edges[row] != OSD_EDGING_NONE ? row_edges[row] : edge;
    /* An edge reaches into the next cell only if that holds a glyph. */
    scene->paints_cells |= chip->compiler->space_code != 0;
}

/* What the chip itself has to add to the glyphs. */
static OsdCellEffects dress_cells(OsdScene *scene, OsdJob *job, const OsdCellWish *wish) {
    OsdDressUse use = {wish->field, wish->dress};
    if (wish->field->kind == OSD_FIELD_BAR || osd_field_has_own_colours(scene, wish->field))
        use.dress.effects.underline = use.dress.effects.italic = FALSE;
    g_array_append_val(scene->effects->uses, use);
    OsdCellEffects effects = use.dress.effects;
    osd_chip_fit_effects(job->chip, OSD_LEVEL_CELL, &effects);
    if (effects.edge != OSD_EDGING_NONE)
        note_edge(scene, job->chip, wish->field, effects.edge);
    effects.underline &= osd_chip_feature(job->chip, OSD_FEATURE_UNDERLINE)->support == OSD_NATIVE;
    effects.italic &= osd_chip_feature(job->chip, OSD_FEATURE_ITALIC)->support == OSD_NATIVE;
    return effects;
}

static guint8 choose(OsdScene *scene, OsdJob *job, const OsdCellWish *wish, gboolean has_colours,
                     OsdInking *shown) {
    const OsdEffectsClass *class = osd_chip_effects(job->chip);
    const OsdRgb paper = osd_scene_rgb(scene, wish->paper);
    const OsdColour *ink = has_colours ? NULL : wish->ink;
    OsdCellStyle style = {.inking = {ink != NULL ? osd_scene_rgb(scene, ink) : paper, paper}};
    style.attribute = job->chip->compiler->attribute(&scene->palette, &style.inking);
    if (has_colours && class->colour_attribute != NULL)
        style.attribute = class->colour_attribute(&scene->palette, paper);
    const OsdColourEffects blends[] = {osd_rgb_effects(style.inking.ink),
                                       osd_rgb_effects(style.inking.paper)};
    for (gsize i = 0; i < G_N_ELEMENTS(blends); i++)
        scene->effects->plan.features |= osd_features_in(OSD_LEVEL_COLOUR, &blends[i]);
    report_colour(scene, job, ink, style.inking.ink);
    report_colour(scene, job, wish->paper, style.inking.paper);
    scene->paints_cells |= style.inking.paper != OSD_CLEAR;
    if (has_colours && wish->field != NULL)
        osd_scene_check_icon_paper(scene, job, wish->field, wish->paper);
    if (wish->field != NULL && wish->field->kind != OSD_FIELD_PLATE)
        style.effects = dress_cells(scene, job, wish);
    style.attribute |= style.effects.blink ? class->blink_bit : 0;
    *shown = style.inking;
    return name_style(scene, style);
}

guint8 osd_scene_attribute(OsdScene *scene, OsdJob *job, const OsdCellWish *wish,
                           OsdInking *shown) {
    return choose(scene, job, wish, osd_field_has_own_colours(scene, wish->field), shown);
}

guint8 osd_scene_colour_tile_attribute(OsdScene *scene, OsdJob *job, const OsdColour *paper) {
    OsdInking shown;
    return choose(scene, job, &(OsdCellWish){.paper = paper}, TRUE, &shown);
}

gboolean osd_field_has_own_colours(const OsdScene *scene, const OsdField *field) {
    return g_hash_table_contains(scene->effects->colour_fields, field);
}

static void report_entry(const OsdScene *scene, OsdJob *job, const OsdColour *colour) {
    const OsdCompilerClass *compiler = job->chip->compiler;
    const OsdPalette *palette = &scene->palette;
    const OsdRgb wanted = osd_scene_rgb(scene, colour);
    if (colour != NULL)
        report_colour(scene, job, colour,
                      compiler->fill != NULL
                          ? compiler->fill(palette, wanted)
                          : palette->entries[osd_palette_nearest(palette, wanted)]);
}

static void report_effect_colours(const OsdScene *scene, OsdJob *job) {
    static const OsdColour black = {.named.id = "black"};
    const OsdScreen *screen = scene->grid->screen;
    const OsdEffectsPlan *plan = &scene->effects->plan;
    if (plan->backdrop != OSD_CLEAR)
        report_entry(scene, job, &(OsdColour){screen->dress.backdrop->named, plan->backdrop, 0});
    if (plan->edge != OSD_EDGING_NONE)
        report_entry(scene, job,
                     scene->effects->edge_colour != NULL ? scene->effects->edge_colour : &black);
    for (guint i = 0; i < scene->windows->len; i++) {
        const OsdWindowFrame *frame = g_array_index(scene->windows, OsdWindowPlan, i).frame;
        const OsdWindowDress *dress =
            &((const OsdWindow *)screen->windows->pdata[frame->index])->dress;
        if (frame->effects.border > 0)
            report_entry(scene, job, dress->border_colour);
        if (osd_window_has_shadow(&frame->effects) || frame->effects.bevel != OSD_BEVEL_FLAT)
            report_entry(scene, job, dress->shadow_colour);
    }
}

void osd_scene_report_fills(const OsdScene *scene, OsdJob *job) {
    report_effect_colours(scene, job);
    for (guint i = 0; i < scene->grid->cols * scene->grid->rows; i++) {
        const OsdSceneCell *cell = &scene->cells[i];
        if (cell->paper == NULL && (i == 0 || cell->behind != cell[-1].behind || cell[-1].paper))
            report_colour(scene, job, cell->behind,
                          osd_scene_shown_behind(scene, job->chip->compiler, cell));
    }
}

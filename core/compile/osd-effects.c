#include "compile/osd-effects.h"

#include "compile/osd-effects-bitmap.h"
#include "layout/osd-effects-fit.h"

enum { BLACK = 0x000000, WHITE = 0xffffff };

typedef struct {
    const OsdField *field;
    OsdCellDress dress;
} Use;

struct OsdSceneEffects {
    OsdEffectsPlan plan;
    OsdFeatureSet features;
    GArray *uses; /* Use */
    OsdRgb *bitmap;
};

static OsdRgb rgb_or(const OsdColour *colour, OsdRgb fallback) {
    return colour != NULL ? colour->rgb : fallback;
}

OsdCellRect osd_effects_bounds(const OsdGrid *grid, OsdCellRect drawn) {
    /* Rows of unlike width agree only at their left end. */
    if (osd_geometry_features(&grid->geometry) & OSD_FEATURE_BIT(DOUBLE_WIDTH))
        return (OsdCellRect){0, drawn.row, grid->cols, drawn.rows};
    return drawn;
}

gboolean osd_window_wants_hardware(const OsdWindow *window) {
    return osd_features_in(OSD_LEVEL_WINDOW, &window->dress.effects) != 0 ||
           osd_rgb_effects(window->fill->rgb).mix == OSD_MIX_HALF_TONE;
}

static OsdWindowPlan *find_plan(const OsdScene *scene, guint index) {
    for (guint i = 0; i < scene->windows->len; i++) {
        if (g_array_index(scene->windows, OsdWindowPlan, i).index == index)
            return &g_array_index(scene->windows, OsdWindowPlan, i);
    }
    return NULL;
}

static OsdFeatureSet dress_window(OsdScene *scene, const OsdChip *chip, guint index) {
    const OsdWindow *window = scene->grid->screen->windows->pdata[index];
    OsdCellRect rect = scene->grid->window_rects[index];
    OsdWindowEffects effects = window->dress.effects;
    osd_chip_fit_effects(chip, OSD_LEVEL_WINDOW, &effects);
    const OsdFeatureSet features = osd_features_in(OSD_LEVEL_WINDOW, &effects);
    if (chip->compiler->frames_windows && features != 0 && osd_cell_rect_area(rect) > 0) {
        rect.col -= scene->bounds.col;
        rect.row -= scene->bounds.row;
        const OsdWindowPlan frame = {.rect = rect, .fill = window->fill->rgb, .index = index};
        g_array_append_val(scene->windows, frame);
    }
    OsdWindowPlan *plan = find_plan(scene, index);
    if (plan == NULL)
        return 0;
    plan->effects = effects;
    plan->border_colour = rgb_or(window->dress.border_colour, WHITE);
    plan->shadow_colour = rgb_or(window->dress.shadow_colour, BLACK);
    return features;
}

static OsdRgb find_edge_colour(const OsdScreen *screen, const OsdChip *chip) {
    OSD_EACH (const OsdField, field, screen->fields) {
        const OsdCellDress *dress = &field->look.dress;
        if (osd_chip_feature_nearest(chip, OSD_FEATURE_EDGE, dress->effects.edge) != OSD_EDGE_NONE)
            return rgb_or(dress->edge_colour, BLACK);
    }
    return OSD_CLEAR;
}

OsdSceneEffects *osd_scene_effects_new(OsdScene *scene, OsdJob *job) {
    const OsdScreen *screen = scene->grid->screen;
    OsdSceneEffects *self = g_new0(OsdSceneEffects, 1);
    OsdEffectsPlan *plan = &self->plan;
    self->uses = g_array_new(FALSE, FALSE, sizeof(Use));
    plan->attributes = g_array_new(FALSE, FALSE, sizeof(guint16));
    plan->geometry = scene->grid->geometry;
    osd_geometry_crop(&plan->geometry, scene->bounds);
    OsdScreenEffects *own = &plan->geometry.screen;
    own->bitmap = own->bitmap && osd_scene_can_be_bitmap(scene, job);
    plan->backdrop = own->has_backdrop ? screen->dress.backdrop->rgb : OSD_CLEAR;
    plan->edge_colour = find_edge_colour(screen, job->chip);
    self->features = osd_geometry_features(&plan->geometry);
    for (guint i = 0; i < screen->windows->len; i++)
        self->features |= dress_window(scene, job->chip, i);
    return self;
}

void osd_scene_effects_free(OsdSceneEffects *self) {
    g_array_unref(self->plan.attributes);
    g_array_unref(self->uses);
    g_free(self->bitmap);
    g_free(self);
}

gboolean osd_scene_is_bitmap(const OsdScene *scene) {
    return scene->effects->plan.geometry.screen.bitmap;
}

void osd_scene_add_effect_colours(const OsdScene *scene, OsdPalette *fills,
                                  OsdEffectColours *colours) {
    const OsdEffectsPlan *plan = &scene->effects->plan;
    if (plan->edge_colour != OSD_CLEAR)
        osd_palette_add(fills, plan->edge_colour, OSD_PALETTE_MAX);
    if (plan->backdrop != OSD_CLEAR)
        osd_palette_add(&colours->backdrops, plan->backdrop, OSD_PALETTE_MAX);
    for (guint i = 0; i < scene->windows->len; i++) {
        const OsdWindowPlan *window = &g_array_index(scene->windows, OsdWindowPlan, i);
        if (window->effects.border > 0)
            osd_palette_add(fills, window->border_colour, OSD_PALETTE_MAX);
        if (osd_window_has_shadow(&window->effects) || window->effects.bevel != OSD_BEVEL_FLAT)
            osd_palette_add(&colours->shadows, window->shadow_colour, OSD_PALETTE_MAX);
    }
}

static guint row_of(const OsdScene *scene, const OsdField *field) {
    return MIN(field->rect.row - scene->bounds.row, scene->bounds.rows - 1);
}

OsdCellEffects osd_scene_dress_cells(OsdScene *scene, OsdJob *job, const OsdField *field,
                                     const OsdCellDress *dress) {
    OsdEffectsPlan *plan = &scene->effects->plan;
    Use use = {field, *dress};
    if (field->kind == OSD_FIELD_BAR)
        use.dress.effects.underline = use.dress.effects.italic = FALSE;
    g_array_append_val(scene->effects->uses, use);
    OsdCellEffects effects = use.dress.effects;
    osd_chip_fit_effects(job->chip, OSD_LEVEL_CELL, &effects);
    scene->effects->features |= osd_features_in(OSD_LEVEL_CELL, &effects);
    plan->blinks |= effects.blink;
    if (effects.edge != OSD_EDGE_NONE) {
        OsdEdge *of_row = &plan->row_edges[row_of(scene, field)];
        *of_row = *of_row != OSD_EDGE_NONE ? *of_row : effects.edge;
        plan->edge = plan->edge != OSD_EDGE_NONE ? plan->edge : effects.edge;
        /* An edge reaches into the next cell only if that holds a glyph. */
        scene->paints_cells |= job->chip->compiler->space_code != 0;
    }
    if (osd_chip_feature(job->chip, OSD_FEATURE_UNDERLINE)->support == OSD_BUILT)
        effects.underline = FALSE;
    return effects;
}

void osd_report_blend(OsdJob *job, const OsdColour *colour, OsdRgb shown) {
    const OsdColourEffects wanted = osd_rgb_effects(colour->rgb);
    const OsdColourEffects given = osd_rgb_effects(shown);
    if (colour->named.element != NULL)
        osd_report_effects(job, colour->named.element, OSD_LEVEL_COLOUR, &wanted, &given);
}

static void note_attribute(GArray *attributes, guint16 attribute) {
    for (guint i = 0; i < attributes->len; i++) {
        if (g_array_index(attributes, guint16, i) == attribute)
            return;
    }
    g_array_append_val(attributes, attribute);
}

OsdFeatureSet osd_scenes_features(const GPtrArray *scenes) {
    OsdFeatureSet features = 0;
    OSD_EACH (const OsdScene, scene, scenes) {
        features |= scene->effects->features;
        for (guint i = 0; i < scene->palette.count; i++) {
            const OsdColourEffects effects = osd_rgb_effects(scene->palette.entries[i]);
            features |= osd_features_in(OSD_LEVEL_COLOUR, &effects);
        }
    }
    return features;
}

guint osd_scenes_driver_parts(const GPtrArray *scenes) {
    guint parts = 0;
    OSD_EACH (const OsdScene, scene, scenes)
        parts |= scene->effects->plan.driver_parts;
    return parts;
}

OsdRect osd_scene_wanted_place(const OsdScene *scene) {
    return osd_rect_move(osd_geometry_rect(&scene->grid->geometry, scene->bounds), scene->grid->x,
                         scene->grid->y);
}

OsdEffectsPlan *osd_scene_plan_effects(OsdScene *scene, OsdJob *job) {
    OsdSceneEffects *self = scene->effects;
    if (osd_scene_is_bitmap(scene) && self->bitmap == NULL)
        self->plan.bitmap = self->bitmap = osd_scene_draw_bitmap(scene, job);
    for (guint i = 0; i < scene->spans->len; i++) {
        const OsdSpan *span = &g_array_index(scene->spans, OsdSpan, i);
        note_attribute(self->plan.attributes, span->attribute);
        note_attribute(self->plan.attributes,
                       span->field != NULL ? span->focused : span->attribute);
    }
    return &self->plan;
}

static void report_cells(const OsdScene *scene, OsdJob *job, const Use *use) {
    const OsdEffectsPlan *plan = &scene->effects->plan;
    const OsdLevel scope = job->chip->compiler->edge_level;
    OsdCellEffects shown = use->dress.effects;
    osd_chip_fit_effects(job->chip, OSD_LEVEL_CELL, &shown);
    if (scope == OSD_LEVEL_ROW)
        shown.edge = plan->row_edges[row_of(scene, use->field)];
    else if (scope == OSD_LEVEL_SCREEN || shown.edge != OSD_EDGE_NONE)
        shown.edge = plan->edge;
    shown.blink = shown.blink && plan->blinks;
    osd_report_effects(job, use->field->element, OSD_LEVEL_CELL, &use->dress.effects, &shown);
    if (use->dress.effects.edge != OSD_EDGE_NONE && shown.edge != OSD_EDGE_NONE &&
        rgb_or(use->dress.edge_colour, BLACK) != plan->edge_colour)
        osd_job_warn(job, use->field->element,
                     "<%s>: a screen of %s has one edge-colour, and shows %06x",
                     use->field->element->name, job->chip->id, osd_rgb_solid(plan->edge_colour));
}

void osd_scene_report_effects(const OsdScene *scene, OsdJob *job) {
    const OsdScreen *screen = scene->grid->screen;
    for (guint i = 0; i < scene->effects->uses->len; i++)
        report_cells(scene, job, &g_array_index(scene->effects->uses, Use, i));
    for (guint i = 0; i < screen->windows->len; i++) {
        const OsdWindow *window = screen->windows->pdata[i];
        const OsdWindowPlan *plan = find_plan(scene, i);
        osd_report_effects(job, window->element, OSD_LEVEL_WINDOW, &window->dress.effects,
                           plan != NULL ? &plan->effects : &(OsdWindowEffects){0});
    }
}

OsdRect osd_scene_outline(const OsdScene *scene) {
    const OsdRect reach = scene->effects->plan.reach;
    return osd_rect_union(scene->place, osd_rect_move(reach, scene->place.x, scene->place.y));
}

gboolean osd_scene_cell_at(const OsdScene *scene, int x, int y, guint *col, guint *row) {
    const OsdGeometry *geometry = &scene->grid->geometry;
    const OsdRect bounds = osd_geometry_rect(geometry, scene->bounds);
    return osd_geometry_cell_at(geometry, x - scene->place.x + bounds.x,
                                y - scene->place.y + bounds.y, col, row);
}

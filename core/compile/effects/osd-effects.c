#include "compile/effects/osd-effects.h"

#include "compile/effects/osd-effects-bitmap.h"
#include "compile/effects/osd-effects-borders.h"
#include "compile/effects/osd-effects-icons.h"
#include "layout/osd-effects-fit.h"

enum { BLACK = 0x000000, WHITE = 0xffffff };

static OsdRgb rgb_or(const OsdScene *scene, const OsdColour *colour, OsdRgb fallback) {
    return colour != NULL ? osd_scene_rgb(scene, colour) : fallback;
}

OsdCellRect osd_effects_bounds(const OsdGrid *grid, OsdCellRect drawn) {
    /* Rows of unlike width agree only at their left end, and a chip that builds doubled rows from
     * windows has counted on where they begin. */
    if (osd_geometry_features(&grid->geometry) &
        (OSD_FEATURE_BIT(DOUBLE_WIDTH) | OSD_FEATURE_BIT(DOUBLE_HEIGHT)))
        return (OsdCellRect){0, 0, grid->cols, drawn.row + drawn.rows};
    return drawn;
}

static OsdWindowFrame frame_window(const OsdScene *scene, guint index) {
    const OsdWindowDress *dress =
        &((const OsdWindow *)scene->grid->screen->windows->pdata[index])->dress;
    OsdWindowFrame frame = {index, dress->effects, rgb_or(scene, dress->border_colour, WHITE),
                            rgb_or(scene, dress->shadow_colour, BLACK)};
    osd_chip_fit_effects(scene->effects->chip, OSD_LEVEL_WINDOW, &frame.effects);
    if (osd_scene_is_bitmap(scene))
        frame.effects = (OsdWindowEffects){0};
    return frame;
}

static void foresee_dress(OsdScene *scene, const OsdCellDress *dress) {
    OsdEffectsPlan *plan = &scene->effects->plan;
    OsdCellEffects effects = dress->effects;
    osd_chip_fit_effects(scene->effects->chip, OSD_LEVEL_CELL, &effects);
    plan->features |= osd_features_in(OSD_LEVEL_CELL, &effects);
    if (effects.edge != OSD_EDGING_NONE && plan->edge == OSD_EDGING_NONE) {
        plan->edge = effects.edge;
        scene->effects->edge_colour = dress->edge_colour;
        plan->edge_colour = rgb_or(scene, dress->edge_colour, BLACK);
    }
}

/* Whether the runtime may ever write anything but a blank there. */
static gboolean is_taken(const OsdScene *scene, guint col, guint row) {
    const OsdCellRect list = scene->grid->list_rect;
    return col < scene->grid->cols && (osd_grid_cell(scene->grid, col, row)->layers != NULL ||
                                       osd_scene_cell(scene, col, row)->tile != NULL ||
                                       (col - list.col < list.cols && row - list.row < list.rows));
}

/* A box is drawn once, with its screen. */
static OsdBoxing box_of(const OsdChip *chip, const OsdField *field) {
    const gboolean is_still = !field->scrolls && field->shown == NULL;
    return is_still && field->kind != OSD_FIELD_PICTURE && field->kind != OSD_FIELD_PLATE
               ? osd_chip_feature_nearest(chip, OSD_FEATURE_BOX, field->look.dress.effects.box)
               : OSD_BOXING_NONE;
}

static void plan_box(OsdScene *scene, const OsdField *field, OsdCellRect rect) {
    const OsdBoxing kind = box_of(scene->effects->chip, field);
    for (guint row = rect.row; row < rect.row + rect.rows && kind != OSD_BOXING_NONE; row++) {
        const OsdBoxPlan box = {
            .rect = {rect.col - scene->bounds.col, row - scene->bounds.row, rect.cols, 1},
            .colour = rgb_or(scene, field->look.dress.box_colour, BLACK),
            .kind = kind};
        g_ptr_array_add(scene->effects->plan.boxes, g_memdup2(&box, sizeof box));
        /* A space would end the box. */
        scene->paints_cells = TRUE;
    }
}

static guint8 *find_cell_uses(const OsdScene *scene) {
    const OsdCellRect bounds = scene->bounds;
    guint8 *uses = g_malloc(osd_cell_rect_area(bounds));
    for (guint i = 0; i < osd_cell_rect_area(bounds); i++) {
        const guint col = bounds.col + i % bounds.cols;
        const guint row = bounds.row + i / bounds.cols;
        const gboolean has_window =
            osd_grid_cell(scene->grid, col, row)->window != OSD_GRID_NOTHING;
        uses[i] = is_taken(scene, col, row) ? OSD_CELL_OF_FIELD
                  : has_window              ? OSD_CELL_OF_WINDOW
                                            : OSD_CELL_EMPTY;
    }
    return uses;
}

void osd_scene_choose_clipping(OsdScene *scene) {
    const OsdChip *chip = scene->effects->chip;
    OsdEffectsPlan *plan = &scene->effects->plan;
    const OsdWindowMode mode = plan->geometry->screen.window_mode;
    /* An edge would reach in from the cells that are not written, and a box has margins. */
    gboolean can_clip = chip->compiler->shows_whole_rows && scene->bounds.cols < chip->max_cols &&
                        osd_chip_feature_nearest(chip, OSD_FEATURE_WINDOW_MODE, OSD_WINDOWS_CLIP) ==
                            OSD_WINDOWS_CLIP &&
                        plan->edge == OSD_EDGING_NONE && plan->boxes->len == 0;
    for (guint i = 0; i < scene->grid->cols * scene->grid->rows && can_clip; i++) {
        const OsdSceneCell *cell = &scene->cells[i];
        can_clip =
            cell->behind != NULL || mode == OSD_WINDOWS_CLIP ||
            (cell->paper == NULL && !is_taken(scene, i % scene->grid->cols, i / scene->grid->cols));
    }
    plan->clips = can_clip;
}

OsdSceneEffects *osd_scene_effects_new(OsdScene *scene, OsdJob *job) {
    const OsdScreen *screen = scene->grid->screen;
    OsdSceneEffects *self = scene->effects = g_new0(OsdSceneEffects, 1);
    OsdEffectsPlan *plan = &self->plan;
    self->chip = job->chip;
    self->icon_colours = &job->icon_colours;
    self->uses = g_array_new(FALSE, FALSE, sizeof(OsdDressUse));
    self->colour_fields = g_hash_table_new(NULL, NULL);
    self->geometry = scene->grid->geometry;
    osd_geometry_crop(&self->geometry, scene->bounds);
    OsdScreenEffects *own = &self->geometry.screen;
    own->bitmap = own->bitmap && osd_scene_can_be_bitmap(scene, job);
    plan->geometry = &self->geometry;
    plan->features = osd_geometry_features(&self->geometry);
    plan->backdrop = own->has_backdrop ? screen->dress.backdrop->rgb : OSD_CLEAR;
    plan->edge_colour = OSD_CLEAR;
    plan->boxes = g_ptr_array_new_with_free_func(g_free);
    plan->warnings = g_ptr_array_new_with_free_func(g_free);
    OSD_EACH (const OsdField, field, screen->fields) {
        const gboolean has_ink = field->kind != OSD_FIELD_PICTURE && field->kind != OSD_FIELD_PLATE;
        for (guint state = 0; has_ink && state < OSD_STATES; state++)
            foresee_dress(scene, &field->look.pens[state].dress);
    }
    for (guint i = 0; i < screen->fields->len; i++)
        plan_box(scene, screen->fields->pdata[i], scene->grid->field_rects[i]);
    self->frames = g_new(OsdWindowFrame, screen->windows->len);
    for (guint i = 0; i < screen->windows->len; i++)
        self->frames[i] = frame_window(scene, i);
    if (plan->features & osd_chip_effects(job->chip)->needs_styles)
        plan->styles = g_ptr_array_new_with_free_func(g_free);
    return self;
}

void osd_scene_effects_free(OsdSceneEffects *self) {
    g_clear_pointer(&self->plan.styles, g_ptr_array_unref);
    g_ptr_array_unref(self->plan.boxes);
    g_ptr_array_unref(self->plan.warnings);
    g_free(self->cell_uses);
    g_hash_table_unref(self->colour_fields);
    g_array_unref(self->uses);
    g_free(self->frames);
    g_free(self->bitmap);
    g_free(self);
}

void osd_scene_add_effect_needs(const OsdScene *scene, GArray *inkings, OsdColourNeeds *needs) {
    const OsdEffectsPlan *plan = &scene->effects->plan;
    const gboolean has_borders =
        osd_chip_feature(scene->effects->chip, OSD_FEATURE_BORDER)->support == OSD_NATIVE;
    if (plan->edge_colour != OSD_CLEAR)
        osd_palette_add(&needs->fills, plan->edge_colour, OSD_PALETTE_MAX);
    OSD_EACH (const OsdBoxPlan, box, plan->boxes)
        osd_palette_add(&needs->fills, box->colour, OSD_PALETTE_MAX);
    /* For the spacing outside the windows. */
    if (osd_chip_effects(scene->effects->chip)->frames_windows &&
        plan->features & (OSD_FEATURE_BIT(ROW_SPACING) | OSD_FEATURE_BIT(COLUMN_SPACING)))
        osd_palette_add(&needs->fills, OSD_CLEAR, OSD_PALETTE_MAX);
    if (plan->backdrop != OSD_CLEAR)
        osd_palette_add(&needs->backdrops, plan->backdrop, OSD_PALETTE_MAX);
    for (guint i = 0; i < scene->windows->len; i++) {
        const OsdWindowFrame *frame = g_array_index(scene->windows, OsdWindowPlan, i).frame;
        if (has_borders && frame->effects.border > 0)
            osd_palette_add(&needs->fills, frame->border_colour, OSD_PALETTE_MAX);
        if (osd_window_has_shadow(&frame->effects) ||
            (has_borders && frame->effects.bevel != OSD_BEVEL_FLAT))
            osd_palette_add(&needs->shadows, frame->shadow_colour, OSD_PALETTE_MAX);
    }
    osd_scene_add_border_colours(scene, inkings, &needs->pictures);
    osd_scene_add_icon_colours(scene, &needs->pictures);
}

guint osd_scene_row_cols(const OsdScene *scene, guint row, gboolean whole_grid) {
    const OsdChip *chip = scene->effects->chip;
    const OsdGeometry *geometry = &scene->effects->geometry;
    if (chip->compiler->shows_whole_rows && !scene->effects->plan.clips)
        return chip->max_cols;
    if (chip->compiler->shows_whole_rows && geometry->row[row].wide)
        return (geometry->cols + 1) / 2;
    const gboolean is_wide = row < geometry->rows && geometry->row[row].wide;
    return (whole_grid ? chip->max_cols : geometry->cols) / (is_wide ? 2 : 1);
}

guint osd_scene_count_cells(const OsdScene *scene) {
    const guint cells = scene->effects->plan.cells;
    return cells != 0 ? cells : osd_cell_rect_area(scene->bounds);
}

guint osd_scenes_driver_parts(const GPtrArray *scenes) {
    guint parts = 0;
    OSD_EACH (const OsdScene, scene, scenes)
        parts |= scene->effects->plan.driver_parts;
    return parts;
}

OsdEffectsPlan *osd_scene_plan_effects(OsdScene *scene, OsdJob *job) {
    OsdSceneEffects *self = scene->effects;
    if (osd_scene_is_bitmap(scene) && self->bitmap == NULL)
        self->plan.bitmap = self->bitmap = osd_scene_draw_bitmap(scene, job);
    self->plan.cell_uses = self->cell_uses = find_cell_uses(scene);
    return &self->plan;
}

static void report_cells(const OsdScene *scene, OsdJob *job, const OsdDressUse *use) {
    const OsdEffectsPlan *plan = &scene->effects->plan;
    const OsdLevel scope = osd_chip_effects(job->chip)->edge_level;
    const guint row = MIN(use->field->rect.row - scene->bounds.row, scene->bounds.rows - 1);
    OsdCellEffects shown = use->dress.effects;
    osd_chip_fit_effects(job->chip, OSD_LEVEL_CELL, &shown);
    shown.box = box_of(job->chip, use->field);
    if (scope == OSD_LEVEL_ROW)
        shown.edge = plan->row_edges[row];
    else if (scope == OSD_LEVEL_SCREEN || (shown.edge != OSD_EDGING_NONE &&
                                           !osd_chip_effects(job->chip)->has_edge_for_each_cell))
        shown.edge = plan->edge;
    osd_report_effects(job, use->field->element, OSD_LEVEL_CELL, &use->dress.effects, &shown);
    if (use->dress.effects.edge != OSD_EDGING_NONE && shown.edge != OSD_EDGING_NONE &&
        rgb_or(scene, use->dress.edge_colour, BLACK) != plan->edge_colour)
        osd_job_warn(job, use->field->element,
                     "<%s>: a screen of %s has one edge-colour, and shows %06x",
                     use->field->element->name, job->chip->id, osd_rgb_solid(plan->edge_colour));
}

void osd_scene_report_effects(const OsdScene *scene, OsdJob *job) {
    const OsdScreen *screen = scene->grid->screen;
    const GPtrArray *styles = scene->effects->plan.styles;
    if (styles != NULL && styles->len > G_MAXUINT8 + 1)
        osd_job_error(
            job, screen->named.element,
            "the screen '%s' has %u combinations of ink, paper and effects; the most is %d",
            screen->named.id, styles->len, G_MAXUINT8 + 1);
    OSD_EACH (const char, warning, scene->effects->plan.warnings)
        osd_job_warn(job, screen->named.element, "the screen '%s': %s", screen->named.id, warning);
    for (guint i = 0; i < scene->effects->uses->len; i++)
        report_cells(scene, job, &g_array_index(scene->effects->uses, OsdDressUse, i));
    for (guint i = 0; i < screen->windows->len; i++) {
        const OsdWindow *window = screen->windows->pdata[i];
        osd_report_effects(job, window->element, OSD_LEVEL_WINDOW, &window->dress.effects,
                           &scene->effects->frames[i].effects);
    }
}

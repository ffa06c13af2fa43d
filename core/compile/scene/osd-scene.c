#include "compile/scene/osd-scene.h"

#include "compile/effects/osd-effects-windows.h"
#include "compile/effects/osd-effects.h"
#include "layout/osd-effects-fit.h"
#include "project/osd-drawn-icon.h"

const OsdField osd_border_field = {.kind = OSD_FIELD_PICTURE};

static OsdCellRect find_bounds(const OsdGrid *grid) {
    OsdCellRect bounds = {0};
    for (guint i = 0; i < grid->screen->windows->len; i++)
        bounds = osd_cell_rect_union(bounds, grid->window_rects[i]);
    for (guint i = 0; i < grid->screen->fields->len; i++)
        bounds = osd_cell_rect_union(bounds, grid->field_rects[i]);
    return osd_cell_rect_area(bounds) > 0 ? bounds : (OsdCellRect){0, 0, 1, 1};
}

static void load_picture(OsdScene *self, OsdJob *job, guint index) {
    const OsdField *field = self->grid->screen->fields->pdata[index];
    const OsdCellRect rect = self->grid->field_rects[index];
    if (field->kind != OSD_FIELD_PICTURE || osd_cell_rect_area(rect) == 0)
        return;
    g_autoptr(GError) error = NULL;
    OsdPicture *picture = osd_field_load_picture(field, rect.cols * job->chip->cell_width,
                                                 rect.rows * job->chip->cell_height, &error);
    if (picture == NULL) {
        osd_job_error(job, field->element, "the picture %s cannot be used: %s", field->source,
                      error->message);
        return;
    }
    if (picture->uses_installed_fonts)
        osd_job_warn(job, field->element,
                     "the picture %s has text that depends on the fonts installed; turn it into "
                     "paths",
                     field->source);
    g_array_append_vals(self->pictures, &((OsdScenePicture){.field = index, .picture = picture}),
                        1);
}

OsdScene *osd_scene_new(OsdJob *job, const OsdGrid *grid) {
    OsdScene *self = g_new(OsdScene, 1);
    *self = (OsdScene){
        .grid = grid,
        .pages = g_ptr_array_new(),
        .bounds = osd_effects_bounds(grid, find_bounds(grid)),
        .cells = g_new0(OsdSceneCell, grid->cols * grid->rows),
        .windows = g_array_new(FALSE, FALSE, sizeof(OsdWindowPlan)),
        .pictures = g_array_new(FALSE, FALSE, sizeof(OsdScenePicture)),
        .spans = g_array_new(FALSE, FALSE, sizeof(OsdSpan)),
        .picture_runs = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
        .window_tiles = g_ptr_array_new(),
    };
    self->effects = osd_scene_effects_new(self, job);
    osd_scene_divide_windows(self, job);
    for (guint i = 0; i < grid->screen->fields->len; i++)
        load_picture(self, job, i);
    return self;
}

void osd_scene_free(OsdScene *self) {
    for (guint i = 0; i < self->pictures->len; i++)
        osd_picture_free(g_array_index(self->pictures, OsdScenePicture, i).picture);
    GBytes *const scripts[] = {self->setup,        self->show,   self->close,
                               self->driver_bytes, self->reveal, self->look};
    for (gsize i = 0; i < G_N_ELEMENTS(scripts); i++)
        g_bytes_unref(scripts[i]);
    g_ptr_array_unref(self->window_tiles);
    g_ptr_array_unref(self->picture_runs);
    g_ptr_array_unref(self->pages);
    g_array_unref(self->spans);
    g_array_unref(self->pictures);
    g_array_unref(self->windows);
    osd_scene_effects_free(self->effects);
    g_free(self->cells);
    g_free(self);
}

const OsdField *osd_scene_field_at(const OsdScene *self, guint col, guint row) {
    const int index = osd_grid_cell(self->grid, col, row)->field;
    if (index != OSD_GRID_NOTHING)
        return self->grid->screen->fields->pdata[index];
    return osd_scene_cell(self, col, row)->tile != NULL ? &osd_border_field : NULL;
}

OsdRgb osd_scene_rgb(const OsdScene *self, const OsdColour *colour) {
    enum { HALF = 50 };
    if (colour == NULL)
        return OSD_CLEAR;
    const OsdChip *chip = self->effects->chip;
    OsdColourEffects effects = osd_blend_effects(colour->blend);
    if (effects.mix == OSD_MIX_HALF_TONE &&
        osd_chip_feature_nearest(chip, OSD_FEATURE_COLOUR_MIX, effects.mix) != effects.mix)
        effects.opacity = HALF;
    osd_chip_fit_effects(chip, OSD_LEVEL_COLOUR, &effects);
    return osd_rgb_blended(colour->rgb, osd_blend_of(effects));
}

OsdRgb osd_scene_shown_behind(const OsdScene *self, const OsdCompilerClass *compiler,
                              const OsdSceneCell *cell) {
    return cell->behind != NULL ? compiler->fill(&self->palette, osd_scene_rgb(self, cell->behind))
                                : OSD_CLEAR;
}

OsdRect osd_scene_wanted_place(const OsdScene *self) {
    return osd_rect_move(osd_geometry_rect(&self->grid->geometry, self->bounds), self->grid->x,
                         self->grid->y);
}

OsdRect osd_scene_outline(const OsdScene *self) {
    const OsdRect reach = self->effects->plan.reach;
    return osd_rect_union(self->place, osd_rect_move(reach, self->place.x, self->place.y));
}

OsdRect osd_scene_pixels(const OsdScene *self, OsdCellRect cells, gboolean is_field) {
    const OsdGeometry *geometry = &self->grid->geometry;
    const OsdRect bounds = osd_geometry_rect(geometry, self->bounds);
    if (is_field && cells.row < geometry->rows && geometry->row[cells.row].wide) {
        cells.col *= 2;
        cells.cols *= 2;
    }
    cells = osd_cell_rect_clip(cells, geometry->cols, geometry->rows);
    return osd_rect_move(osd_geometry_rect(geometry, cells), self->place.x - bounds.x,
                         self->place.y - bounds.y);
}

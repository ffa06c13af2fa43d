#include "compile/scene/osd-picture-cutter.h"

#include "chip/osd-font-image.h"
#include "compile/effects/osd-effects-attribute.h"
#include "compile/effects/osd-effects-borders.h"
#include "compile/effects/osd-effects-icons.h"
#include "compile/effects/osd-effects.h"
#include "compile/scene/osd-picture-cell.h"
#include "layout/osd-letter-tiles.h"

typedef struct {
    OsdJob *job;
    OsdScene *scene;
    const OsdField *field;
    OsdColourClaims claims;
} Cutter;

static OsdPalette list_allowed(const Cutter *self, const OsdScenePicture *one) {
    const OsdCompilerClass *compiler = self->job->chip->compiler;
    const OsdPalette *palette = &self->scene->palette;
    OsdPalette all = {0};
    if (self->field->max_colours == 0 && compiler->glyph_colours != NULL)
        compiler->glyph_colours(palette, &all);
    for (guint i = 0; i < one->picks.count; i++)
        osd_palette_add(&all, palette->entries[osd_palette_nearest(palette, one->picks.entries[i])],
                        OSD_PALETTE_MAX);
    OsdPalette opaque = {0};
    for (guint i = 0; i < all.count; i++) {
        if (all.entries[i] != OSD_CLEAR)
            osd_palette_add(&opaque, all.entries[i], OSD_PALETTE_MAX);
    }
    return opaque;
}

/* OsdPictureCell, row by row. */
static GPtrArray *cut(const Cutter *self, const OsdScenePicture *one) {
    const guint width = self->job->chip->cell_width;
    const guint height = self->job->chip->cell_height;
    const OsdCellRect rect = self->scene->grid->field_rects[one->field];
    const OsdPalette allowed = list_allowed(self, one);
    g_autofree guint8 *dots = g_malloc0((gsize)one->picture->width * one->picture->height);
    if (allowed.count > 0)
        osd_picture_reduce(one->picture, allowed.entries, allowed.count, self->field->dither, dots);
    GPtrArray *cells = g_ptr_array_new_with_free_func((GDestroyNotify)osd_picture_cell_free);
    g_autofree OsdRgb *wanted = g_new(OsdRgb, osd_job_cell_dots(self->job));
    for (guint i = 0; i < osd_cell_rect_area(rect); i++) {
        const guint col = i % rect.cols;
        const guint row = i / rect.cols;
        for (guint dot = 0; dot < width * height; dot++) {
            const guint8 value = dots[(row * height + dot / width) * one->picture->width +
                                      col * width + dot % width];
            wanted[dot] = value != 0 ? allowed.entries[value - 1] : OSD_CLEAR;
        }
        OsdSceneCell *cell = osd_scene_cell(self->scene, rect.col + col, rect.row + row);
        g_ptr_array_add(cells, osd_picture_cell_new(self->job, self->scene, cell, wanted));
    }
    return cells;
}

static guint64 gain_of(const OsdPictureCell *cell) {
    return cell->is_empty ? 0 : cell->plain.loss - MIN(cell->plain.loss, cell->multicolour.loss);
}

static int compare_gains(gconstpointer first, gconstpointer second) {
    const guint64 a = gain_of(*(OsdPictureCell *const *)first);
    const guint64 b = gain_of(*(OsdPictureCell *const *)second);
    return (a < b) - (a > b);
}

static const OsdTile *find_tile(const Cutter *self, const guint8 *dots, gboolean multicolour) {
    const OsdTile *tile = osd_job_tile(self->job, dots, multicolour);
    if (tile != NULL)
        return tile;
    osd_job_error(self->job, self->field->element,
                  "<picture>: the stock ROM of %s lacks the glyphs of %s", self->job->chip->id,
                  self->field->source);
    return osd_placeholder_tile(self->job);
}

/* Whether the scene shows nothing but multi-colour glyphs, on a chip that cannot mix the kinds. */
static gboolean is_baked(const Cutter *self) {
    return self->job->chip->compiler->colour_glyphs_need_window &&
           self->scene->effects->plan.styles != NULL;
}

static void place_as_glyphs(Cutter *self, GPtrArray *cells) {
    g_ptr_array_sort(cells, compare_gains);
    guint flattened = 0;
    OSD_EACH (const OsdPictureCell, one, cells) {
        if (one->is_empty)
            continue;
        const gboolean rich = (gain_of(one) > 0 || is_baked(self)) &&
                              osd_colour_claims_take(&self->claims, one->multicolour.dots,
                                                     osd_job_cell_dots(self->job));
        const OsdRendition *rendition = rich ? &one->multicolour : &one->plain;
        flattened += gain_of(one) > 0 && !rich;
        one->cell->tile = find_tile(self, rendition->dots, rich);
        one->cell->attribute = osd_scene_picture_attribute(
            self->scene, rendition->attribute,
            rich ? (OsdInking){self->scene->palette.entries[0], self->scene->palette.entries[0]}
                 : one->inking);
        one->cell->tile_has_paper = !rich && one->has_paper;
    }
    if (flattened > 0)
        osd_job_warn(self->job, self->field->element,
                     "<picture>: %s has no more multi-colour glyphs for it, so %u of its cells "
                     "show only two colours; fewer cells or colours would help",
                     self->job->chip->id, flattened);
}

static gboolean place_as_window(Cutter *self, const GPtrArray *cells, OsdCellRect rect) {
    gboolean gains = FALSE;
    OSD_EACH (const OsdPictureCell, one, cells)
        gains |= gain_of(one) > 0;
    if (!gains || !self->job->chip->compiler->colour_glyphs_need_window ||
        self->scene->window_tiles->len > 0 || self->field->shown != NULL || is_baked(self))
        return FALSE;
    self->scene->picture_window = rect;
    OSD_EACH (const OsdPictureCell, one, cells)
        g_ptr_array_add(self->scene->window_tiles,
                        (gpointer)find_tile(self, one->multicolour.dots, TRUE));
    return TRUE;
}

static guint count_text_tiles(const OsdScene *scene) {
    guint most = 0;
    OSD_EACH (const OsdPage, page, scene->pages) {
        g_autoptr(GHashTable) tiles = g_hash_table_new(NULL, NULL);
        OSD_EACH (const GPtrArray, wordings, page->fields) {
            OSD_EACH (const OsdWording, wording, wordings) {
                OSD_EACH (const OsdTile, tile, wording)
                    g_hash_table_add(tiles, (gpointer)tile);
            }
        }
        most = MAX(most, g_hash_table_size(tiles));
    }
    return most;
}

/* In font RAM, each multi-colour glyph takes two slots more than the plain one would. */
static guint find_room(const Cutter *self, const GPtrArray *pictures) {
    const OsdChip *chip = self->job->chip;
    if (chip->compiler->colour_glyphs_need_window)
        return is_baked(self) ? G_MAXUINT : 0;
    if (chip->compiler->font_ram == NULL || self->job->stock != NULL)
        return chip->font_image->code_count - chip->font_image->first_colour_code;
    g_autoptr(GHashTable) shapes =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    OSD_EACH (const GPtrArray, cells, pictures) {
        OSD_EACH (const OsdPictureCell, one, cells) {
            const OsdRendition *best = gain_of(one) > 0 ? &one->multicolour : &one->plain;
            if (!one->is_empty)
                g_hash_table_add(shapes, g_bytes_new(best->dots, osd_job_cell_dots(self->job)));
        }
    }
    const guint taken = 1 + count_text_tiles(self->scene) + g_hash_table_size(shapes);
    return (MAX(chip->compiler->font_ram->slots, taken) - taken) / 2;
}

static const OsdScenePicture *turn_to(Cutter *self, guint index) {
    const OsdScenePicture *one = &g_array_index(self->scene->pictures, OsdScenePicture, index);
    self->field = self->scene->grid->screen->fields->pdata[one->field];
    return one;
}

static void cut_scene(Cutter *self) {
    g_autoptr(GPtrArray) pictures =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < self->scene->pictures->len; i++)
        g_ptr_array_add(pictures, cut(self, turn_to(self, i)));
    self->claims.room = find_room(self, pictures);
    for (guint i = 0; i < pictures->len; i++) {
        const OsdCellRect rect = self->scene->grid->field_rects[turn_to(self, i)->field];
        if (!place_as_window(self, pictures->pdata[i], rect))
            place_as_glyphs(self, pictures->pdata[i]);
    }
}

static gboolean has_passing_picture(const OsdScene *scene) {
    OSD_EACH (const OsdField, field, scene->grid->screen->fields) {
        if (field->kind == OSD_FIELD_PICTURE && field->shown != NULL && field->max_colours != 1)
            return TRUE;
    }
    return FALSE;
}

/* A picture's own window cannot come and go, follow rows of unlike size, or serve icons all over
 * the screen. */
static gboolean needs_baking(const OsdScene *scene, const OsdJob *job) {
    const OsdFeatureSet uneven = OSD_FEATURE_BIT(DOUBLE_WIDTH) | OSD_FEATURE_BIT(DOUBLE_HEIGHT) |
                                 OSD_FEATURE_BIT(ROW_SPACING) | OSD_FEATURE_BIT(COLUMN_SPACING) |
                                 OSD_FEATURE_BIT(CHAR_HEIGHT);
    return job->chip->compiler->colour_glyphs_need_window && job->stock == NULL &&
           osd_chip_effects(job->chip)->needs_styles != 0 &&
           (g_hash_table_size(scene->effects->colour_fields) > 0 || osd_scene_draws_bevels(scene) ||
            (scene->pictures->len > 0 && scene->effects->plan.features & uneven) ||
            has_passing_picture(scene));
}

/* In font RAM, it is for the allocation to say whether they fit. */
static void draw_icons_and_borders(Cutter *self) {
    g_autoptr(GPtrArray) no_pictures = g_ptr_array_new();
    self->claims.room =
        self->job->chip->compiler->font_ram != NULL ? G_MAXUINT : find_room(self, no_pictures);
    osd_scene_colour_icons(self->scene, self->job, &self->claims);
    osd_scene_draw_borders(self->scene, self->job, &self->claims);
}

void osd_cut_pictures(OsdJob *job, const GPtrArray *scenes) {
    g_autoptr(GHashTable) multicolour =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    OSD_EACH (OsdScene, scene, scenes) {
        if (job->chip->compiler->font_ram != NULL)
            g_hash_table_remove_all(multicolour);
        if (osd_scene_is_bitmap(scene))
            continue;
        Cutter cutter = {.job = job, .scene = scene, .claims.dots = multicolour};
        if (scene->effects->plan.styles == NULL && needs_baking(scene, job))
            scene->effects->plan.styles = g_ptr_array_new_with_free_func(g_free);
        draw_icons_and_borders(&cutter);
        if (scene->pictures->len > 0)
            cut_scene(&cutter);
    }
}

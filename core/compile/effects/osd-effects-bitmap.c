#include "compile/effects/osd-effects-bitmap.h"

#include "compile/effects/osd-effects.h"

/* One picture of one colour, on one background. */
static gboolean has_two_colours(const OsdScene *scene) {
    const OsdCellRect bounds = scene->bounds;
    const GPtrArray *fields = scene->grid->screen->fields;
    for (guint i = 0; i < osd_cell_rect_area(bounds); i++) {
        if (osd_grid_cell(scene->grid, bounds.col + i % bounds.cols, bounds.row + i / bounds.cols)
                ->window != osd_grid_cell(scene->grid, bounds.col, bounds.row)->window)
            return FALSE;
    }
    return fields->len == 1 && ((const OsdField *)fields->pdata[0])->max_colours == 1;
}

gboolean osd_scene_can_be_bitmap(const OsdScene *scene, OsdJob *job) {
    const OsdScreen *screen = scene->grid->screen;
    const guint depth = has_two_colours(scene) ? 1 : 2;
    const guint bits = osd_chip_effects(job->chip)->bitmap_bits;
    const guint room = bits / osd_job_cell_dots(job) / depth;
    /* Each line begins on a byte. */
    const guint line_bits = (scene->bounds.cols * job->chip->cell_width * depth + 7) / 8 * 8;
    const gboolean fits = line_bits * scene->bounds.rows * job->chip->cell_height <= bits;
    OSD_EACH (const OsdField, field, screen->fields) {
        if (field->kind == OSD_FIELD_PICTURE && field->shown == NULL)
            continue;
        osd_job_warn(job, field->element,
                     "<%s>: a bitmap holds only windows, and pictures that always show, so %s "
                     "makes the screen '%s' "
                     "from glyphs",
                     field->element->name, job->chip->id, screen->named.id);
        return FALSE;
    }
    if (!fits)
        osd_job_warn(job, screen->named.element,
                     "the screen '%s' has %u cells, and a bitmap of %s at most %u, so it is made "
                     "from glyphs; zoom would let it be smaller",
                     screen->named.id, osd_cell_rect_area(scene->bounds), job->chip->id, room);
    return fits;
}

static void draw_picture(const OsdScene *scene, const OsdChip *chip, const OsdScenePicture *one,
                         OsdRgb *bitmap) {
    const OsdField *field = scene->grid->screen->fields->pdata[one->field];
    const OsdCellRect rect = scene->grid->field_rects[one->field];
    const OsdPicture *picture = one->picture;
    OsdPalette allowed = {0};
    for (guint i = 0; i < one->picks.count; i++)
        osd_palette_add(
            &allowed,
            scene->palette.entries[osd_palette_nearest(&scene->palette, one->picks.entries[i])],
            OSD_PALETTE_MAX);
    if (allowed.count == 0)
        return;
    g_autofree guint8 *dots = g_malloc0((gsize)picture->width * picture->height);
    osd_picture_reduce(picture, allowed.entries, allowed.count, field->dither, dots);
    const guint left = (rect.col - scene->bounds.col) * chip->cell_width;
    const guint top = (rect.row - scene->bounds.row) * chip->cell_height;
    for (guint i = 0; i < picture->width * picture->height; i++) {
        if (dots[i] != 0)
            bitmap[(top + i / picture->width) * scene->bounds.cols * chip->cell_width + left +
                   i % picture->width] = allowed.entries[dots[i] - 1];
    }
}

OsdRgb *osd_scene_draw_bitmap(const OsdScene *scene, const OsdJob *job) {
    const OsdChip *chip = job->chip;
    const OsdCellRect bounds = scene->bounds;
    const guint width = bounds.cols * chip->cell_width;
    const guint count = width * bounds.rows * chip->cell_height;
    OsdRgb *bitmap = g_new(OsdRgb, count);
    for (guint i = 0; i < count; i++)
        bitmap[i] =
            osd_scene_rgb(scene, osd_scene_cell(scene, bounds.col + i % width / chip->cell_width,
                                                bounds.row + i / width / chip->cell_height)
                                     ->paper);
    for (guint i = 0; i < scene->pictures->len; i++)
        draw_picture(scene, chip, &g_array_index(scene->pictures, OsdScenePicture, i), bitmap);
    return bitmap;
}

#include "layout/osd-effects-glyphs.h"

#include "chip/osd-feature.h"

enum { LINES_TO_A_DOT = 5 };

/* Tiles side by side. */
typedef struct {
    int width, height;
    guint8 *dots;
} Band;

static int lean(const Band *band, int y) {
    return (band->height - 1 - y) / LINES_TO_A_DOT - band->height / LINES_TO_A_DOT / 2;
}

/* Slides the whole sideways if that keeps its dots in the band, and else gathers them at its rim.
 */
static void slant(Band *band) {
    int left = band->width;
    int right = 0;
    const int count = band->width * band->height;
    for (int i = 0; i < count; i++) {
        const int x = i % band->width + lean(band, i / band->width);
        left = band->dots[i] ? MIN(left, x) : left;
        right = band->dots[i] ? MAX(right, x) : right;
    }
    const int slide = MAX(-left, 0) - MAX(right - (band->width - 1), 0);
    g_autofree guint8 *upright = g_memdup2(band->dots, count);
    memset(band->dots, 0, (guint)count);
    for (int i = 0; i < count; i++) {
        const int y = i / band->width;
        const int x = i % band->width + lean(band, y) + slide;
        band->dots[y * band->width + CLAMP(x, 0, band->width - 1)] |= upright[i];
    }
}

/* FALSE if a stock ROM lacks a result, whose tile then stays. */
static gboolean dress_tiles(OsdJob *job, OsdCellEffects built, const OsdTile **tiles, guint count) {
    const gsize cell = job->chip->cell_width;
    g_autofree guint8 *all = g_malloc(count * osd_job_cell_dots(job));
    Band band = {(int)(count * cell), (int)job->chip->cell_height, all};
    for (gsize i = 0; i < (gsize)count * band.height; i++)
        memcpy(all + i * cell, tiles[i % count]->dots + i / count * cell, cell);
    if (built.italic)
        slant(&band);
    if (built.underline)
        memset(all + (gsize)(band.height - 1) * band.width, 1, band.width);
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(job));
    gboolean whole = TRUE;
    for (guint i = 0; i < count; i++) {
        for (gsize y = 0; y < (gsize)band.height; y++)
            memcpy(dots + y * cell, all + y * band.width + i * cell, cell);
        const OsdTile *tile = osd_job_tile(job, dots, FALSE);
        whole &= tile != NULL;
        tiles[i] = tile != NULL ? tile : tiles[i];
    }
    return whole;
}

static gboolean is_built(const OsdJob *job, OsdFeatureId id) {
    return osd_chip_feature(job->chip, id)->support == OSD_BUILT;
}

OsdWording *osd_wording_dress(OsdWording *wording, OsdJob *job, const OsdPhrase *phrase) {
    const OsdCellEffects wanted = phrase->field->look.dress.effects;
    const OsdCellEffects built = {
        .underline = wanted.underline && is_built(job, OSD_FEATURE_UNDERLINE),
        .italic = wanted.italic && is_built(job, OSD_FEATURE_ITALIC),
    };
    if ((!built.underline && !built.italic) ||
        (wording->len > 0 && ((const OsdTile *)wording->pdata[0])->multicolour))
        return wording;
    /* Letters lean one by one, so that each is still one glyph wherever it stands. */
    const guint together = phrase->kind == OSD_PHRASE_LETTERS ? 1 : wording->len;
    gboolean whole = TRUE;
    for (guint first = 0; first < wording->len; first += together)
        whole &= dress_tiles(job, built, (const OsdTile **)wording->pdata + first, together);
    if (!whole)
        osd_job_warn(job, phrase->field->element,
                     "<%s>: the stock ROM of %s has no %s glyphs, so plain ones show",
                     phrase->field->element->name, job->chip->id,
                     built.italic ? "italic" : "underlined");
    return wording;
}

static gboolean has_several_colours(const OsdFont *font, const OsdGlyph *glyph) {
    OsdPalette colours = {1, {OSD_CLEAR}};
    for (guint i = 0; i < glyph->width * glyph->height; i++)
        osd_palette_add(&colours, osd_font_colour(font, glyph->dots[i]), OSD_PALETTE_MAX);
    return colours.count > 2;
}

gboolean osd_add_colour_icon(OsdJob *job, const OsdFont *font, const OsdGlyph *glyph,
                             OsdWording *wording) {
    if (glyph == NULL || job->stock != NULL || !has_several_colours(font, glyph))
        return FALSE;
    const guint width = job->chip->cell_width;
    const guint height = job->chip->cell_height;
    const guint count = osd_font_cells_across(font, glyph, width);
    OsdBox box = {osd_font_cell_x(font, glyph, count * width, NULL),
                  -osd_font_baseline_in(font, height), count * width, height};
    if (!osd_box_contains(box, osd_glyph_dot_box(glyph)))
        return FALSE;
    osd_palette_add(&job->icon_colours, OSD_CLEAR, OSD_PALETTE_MAX);
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(job));
    box.width = width;
    for (guint cell = 0; cell < count; cell++, box.x += (int)width) {
        osd_glyph_draw(glyph, box, dots);
        for (gsize i = 0; i < osd_job_cell_dots(job); i++) {
            const OsdRgb colour = osd_font_colour(font, dots[i]);
            osd_palette_add(&job->icon_colours, colour, OSD_PALETTE_MAX);
            dots[i] = osd_palette_nearest(&job->icon_colours, colour);
        }
        g_ptr_array_add(wording, (gpointer)osd_job_tile(job, dots, TRUE));
    }
    return TRUE;
}

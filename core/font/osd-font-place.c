/* Where a font's glyphs stand in a cell. */
#include "font/osd-font-index.h"

static guint64 weight_outside(const OsdFont *self, int baseline, guint cell_height) {
    guint64 weight = 0;
    GHashTableIter spans;
    g_hash_table_iter_init(&spans, self->index->spans);
    for (gpointer data; g_hash_table_iter_next(&spans, &data, NULL);) {
        const OsdFontSpan *span = data;
        const int top = baseline + span->y;
        if (span->height <= cell_height && (top < 0 || top + span->height > cell_height))
            weight += span->weight;
    }
    return weight;
}

int osd_font_baseline_in(const OsdFont *self, guint cell_height) {
    const int centred = self->baseline + ((int)cell_height - (int)self->height) / 2;
    const int reach = (int)MAX(cell_height, self->height);
    int best = centred;
    guint64 least = weight_outside(self, centred, cell_height);
    for (int step = 1; least > 0 && step <= 2 * reach; step++) {
        const int baseline = centred + (step % 2 == 1 ? (step + 1) / 2 : -step / 2);
        const guint64 weight = weight_outside(self, baseline, cell_height);
        if (weight < least) {
            least = weight;
            best = baseline;
        }
    }
    return best;
}

int osd_font_cell_x(const OsdFont *self, const OsdGlyph *glyph, guint cell_width, gboolean *moved) {
    const guint advance = glyph->advance > 0 ? glyph->advance : self->width;
    const int centred = ((int)advance - (int)cell_width) / 2;
    const OsdBox dots = osd_glyph_dot_box(glyph);
    int x = centred;
    if (dots.width > 0 && dots.width <= cell_width)
        x = CLAMP(centred, dots.x + (int)dots.width - (int)cell_width, dots.x);
    if (moved != NULL)
        *moved = x != centred;
    return x;
}

guint osd_font_cells_across(const OsdFont *self, const OsdGlyph *glyph, guint cell_width) {
    const guint for_dots = (osd_glyph_dot_box(glyph).width + cell_width - 1) / cell_width;
    return MAX(MAX(for_dots, glyph->advance / cell_width), 1);
}

static OsdBox cell_around(const OsdFont *self, const OsdGlyph *glyph, guint width, guint height) {
    return (OsdBox){osd_font_cell_x(self, glyph, width, NULL), -osd_font_baseline_in(self, height),
                    width, height};
}

gboolean osd_font_place(const OsdFont *self, const OsdGlyph *glyph, guint cell_width,
                        guint cell_height, guint8 *dots) {
    g_autoptr(OsdGlyph) ink = osd_glyph_new(osd_glyph_box(glyph), glyph->advance);
    for (guint i = 0; i < glyph->width * glyph->height; i++)
        ink->dots[i] = osd_font_is_ink(self, glyph->dots[i]);
    return osd_glyph_draw(ink, cell_around(self, glyph, cell_width, cell_height), dots);
}

OsdBox osd_font_cell(const OsdFont *self) {
    return (OsdBox){0, -self->baseline, self->width, self->height};
}

OsdBox osd_font_bounds(const OsdFont *self) {
    OsdBox bounds = osd_font_cell(self);
    for (guint i = 0; i < osd_font_length(self); i++) {
        const OsdGlyph *glyph = osd_font_get(self, i);
        bounds = osd_box_union(bounds, osd_glyph_dot_box(glyph));
        bounds = osd_box_union(bounds, (OsdBox){0, -self->baseline, glyph->advance, self->height});
    }
    return bounds;
}

#include "layout/osd-own-font.h"

#include "typeset/osd-typesetter.h"

static OsdFont *new_font(guint width, guint height, int baseline, OsdSpacing spacing) {
    OsdFont *font = osd_font_new(width, height);
    font->baseline = baseline;
    font->spacing = spacing;
    return font;
}

/* One row of cells, in the middle of the font's cell and of `advance`. */
static OsdGlyph *cut_row(const OsdOwnGlyph *own, guint row, const OsdFont *font, guint advance) {
    const guint width = own->picture->width;
    const guint height = own->picture->height / MAX(own->rows, 1);
    const OsdBox box = {((int)advance - (int)width) / 2,
                        ((int)font->height - (int)height) / 2 - font->baseline, width, height};
    OsdGlyph *glyph = osd_glyph_new(box, advance);
    g_autofree guint8 *ink = osd_own_dots_to_ink(own->picture);
    memcpy(glyph->dots, ink + (gsize)row * width * height, (gsize)width * height);
    if (own->character != 0)
        osd_glyph_add_code(glyph, own->character);
    if (own->name != NULL)
        glyph->name = osd_own_glyph_row_name(own->name, row);
    return glyph;
}

static void add_glyph(OsdOwnFont *self, const OsdOwnGlyph *own) {
    const guint cell_width = self->cells->width;
    const guint cols = MAX(own->cols, own->picture->width / cell_width);
    for (guint row = 0; row < own->rows; row++)
        osd_font_add(self->cells, cut_row(own, row, self->cells, cols * cell_width), NULL);
    if (osd_own_glyph_is_colour_icon(own)) {
        OsdGlyph *glyph = cut_row(own, 0, self->coloured, cols * cell_width);
        for (guint i = 0; i < glyph->width * glyph->height; i++)
            glyph->dots[i] = osd_font_add_colour(self->coloured, own->picture->dots[i]);
        osd_font_add(self->coloured, glyph, NULL);
    }
    if (own->character == 0)
        return;
    OsdFont *font = own->advance != 0 ? self->advancing : self->inked;
    osd_font_add(font, cut_row(own, 0, font, own->advance != 0 ? own->advance : cols * font->width),
                 NULL);
}

OsdOwnFont osd_own_font_make(const GPtrArray *glyphs, const OsdFont *source, guint cell_width,
                             guint cell_height) {
    const int baseline = osd_typeset_baseline(source, cell_height);
    const guint pitch = source != NULL ? CLAMP(source->width, 1, cell_width) : cell_width;
    OsdOwnFont self = {
        .cells = new_font(cell_width, cell_height, baseline, OSD_SPACING_FIXED),
        .coloured = new_font(cell_width, cell_height, baseline, OSD_SPACING_FIXED),
        .advancing = new_font(cell_width, cell_height, baseline, OSD_SPACING_PROPORTIONAL),
        .inked = new_font(pitch, cell_height, baseline, OSD_SPACING_FIXED),
    };
    OSD_EACH (const OsdOwnGlyph, own, glyphs) {
        if (own->character != 0 || own->name != NULL)
            add_glyph(&self, own);
    }
    return self;
}

void osd_own_font_clear(OsdOwnFont *self) {
    g_clear_pointer(&self->cells, osd_font_unref);
    g_clear_pointer(&self->coloured, osd_font_unref);
    g_clear_pointer(&self->advancing, osd_font_unref);
    g_clear_pointer(&self->inked, osd_font_unref);
}

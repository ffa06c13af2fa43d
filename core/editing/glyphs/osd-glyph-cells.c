/* How the entries of a glyph table stand in their cells. */
#include "editing/glyphs/osd-glyph-table.h"

/* Where the baseline is taken to be without a capital: under 14 of 18 rows. */
enum { USUAL_ASCENT = 14, USUAL_HEIGHT = 18 };

static OsdPicture *place_in_colours(const OsdFont *font, const OsdGlyph *glyph, guint width,
                                    guint height) {
    const OsdBox box = {osd_font_cell_x(font, glyph, width, NULL),
                        -osd_font_baseline_in(font, height), width, height};
    g_autofree guint8 *values = g_malloc((gsize)width * height);
    osd_glyph_draw(glyph, box, values);
    OsdPicture *dots = osd_dots_new(width, height);
    for (guint i = 0; i < width * height; i++)
        dots->dots[i] = osd_font_colour(font, values[i]);
    g_autoptr(GArray) colours = osd_dots_colours(dots);
    if (colours->len > 1)
        return dots;
    osd_picture_free(dots);
    osd_font_place(font, glyph, width, height, values);
    return osd_dots_new_from_ink(values, width, height);
}

OsdPicture *osd_glyph_table_dots(const OsdGlyphTable *self, const OsdGlyphEntry *entry) {
    const guint width = self->cell_width;
    const guint height = self->cell_height;
    const OsdOwnGlyph *own = entry->own;
    if (own != NULL && own->text != NULL)
        return osd_dots_copy(own->picture);
    if (own != NULL) {
        const guint cols = MAX(own->cols, (own->picture->width + width - 1) / width);
        const guint rows = MAX(own->rows, (own->picture->height + height - 1) / height);
        return osd_dots_centred(own->picture, cols * width, rows * height);
    }
    const gboolean is_wide = g_unichar_iswide(entry->meaning.character);
    if (entry->glyph == NULL)
        return osd_dots_new((is_wide || entry->meaning.name != NULL ? 2 : 1) * width, height);
    const guint cols = is_wide || entry->meaning.name != NULL || entry->font->width <= width
                           ? osd_font_cells_across(entry->font, entry->glyph, width)
                           : 1;
    if (entry->meaning.name != NULL && entry->font->colour_count > 2)
        return place_in_colours(entry->font, entry->glyph, cols * width, height);
    g_autofree guint8 *ink = g_malloc0((gsize)cols * width * height);
    osd_font_place(entry->font, entry->glyph, cols * width, height, ink);
    return osd_dots_new_from_ink(ink, cols * width, height);
}

static OsdRect letter_bounds(const OsdGlyphTable *self, const char *letters) {
    for (; *letters != '\0'; letters++) {
        const OsdGlyphEntry *entry =
            osd_glyph_table_find_meaning(self, &(OsdGlyphMeaning){.character = *letters});
        if (entry == NULL || entry->origin == OSD_GLYPH_MISSING)
            continue;
        /* The source's, so that the guides stay still while their own letter is drawn. */
        OsdGlyphEntry unchanged = *entry;
        unchanged.own = entry->glyph != NULL ? NULL : entry->own;
        g_autoptr(OsdPicture) dots = osd_glyph_table_dots(self, &unchanged);
        return osd_dots_bounds(dots);
    }
    return (OsdRect){0};
}

OsdGlyphGuides osd_glyph_table_guides(const OsdGlyphTable *self) {
    const OsdRect capital = letter_bounds(self, "HETI1");
    return (OsdGlyphGuides){
        .capitals = capital.y,
        .small_letters = letter_bounds(self, "xzvn").y,
        .baseline = capital.height > 0 ? capital.y + capital.height
                                       : (int)self->cell_height * USUAL_ASCENT / USUAL_HEIGHT,
    };
}

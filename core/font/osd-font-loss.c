#include "font/osd-font-loss.h"

void osd_font_report_loss(const OsdFont *font, const OsdFontOutput *output, const char *title,
                          guint losses) {
    g_autoptr(OsdGlyphList) sequences = osd_glyph_list_new(font);
    g_autoptr(OsdGlyphList) spare = osd_glyph_list_new(font);
    guint names = 0;
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        for (char **text = glyph->sequences; text != NULL && *text != NULL; text++)
            osd_glyph_list_add_sequence(sequences, *text);
        if (glyph->spare != NULL)
            osd_glyph_list_add(spare, i);
        names += glyph->name != NULL;
    }
    if (losses & OSD_LOSES_SEQUENCES)
        osd_glyph_list_warn(sequences, output->diagnostics, output->path,
                            "%s cannot hold a sequence of characters, so these are lost", title);
    if (losses & OSD_LOSES_SPARE_BYTES)
        osd_glyph_list_warn(spare, output->diagnostics, output->path,
                            "%s cannot hold the data in the spare bytes of these glyphs", title);
    if (losses & OSD_LOSES_NAMES && names > 0)
        osd_diagnostics_add(output->diagnostics, OSD_SEVERITY_NOTE, output->path, 0,
                            "%s does not hold the glyphs' names", title);
}

gboolean osd_font_draw_ink(const OsdFont *font, const OsdGlyph *glyph, guint8 *dots) {
    gboolean same = TRUE;
    for (guint i = 0; i < glyph->width * glyph->height; i++) {
        const OsdRgb colour = osd_font_colour(font, glyph->dots[i]);
        same &= colour == OSD_CLEAR || colour == OSD_FONT_INK;
        dots[i] = osd_font_is_ink(font, glyph->dots[i]);
    }
    return same;
}

void osd_font_report_ink_only(const OsdGlyphList *glyphs, const OsdFontOutput *output,
                              const char *title) {
    osd_glyph_list_warn(glyphs, output->diagnostics, output->path,
                        "%s has one colour, so these glyphs lose theirs, and any black or dark "
                        "dots beside light ones",
                        title);
}

OsdFont *osd_font_to_ink(const OsdFont *font, const OsdFontOutput *output, const char *title) {
    if (font->colour_count == 0)
        return osd_font_ref((OsdFont *)font);
    OsdFont *plain = osd_font_new_like(font);
    plain->colour_count = 0;
    g_autoptr(OsdGlyphList) changed = osd_glyph_list_new(font);
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        OsdGlyph *ink = osd_glyph_new_like(glyph, osd_glyph_box(glyph));
        if (!osd_font_draw_ink(font, glyph, ink->dots))
            osd_glyph_list_add(changed, i);
        osd_font_add(plain, ink, NULL);
    }
    osd_font_report_ink_only(changed, output, title);
    return plain;
}

gboolean osd_font_common_box(const OsdFont *font, OsdBox *box, GError **error) {
    *box = osd_font_bounds(font);
    if (!osd_font_check_cell(box->width, box->height, error))
        return FALSE;
    return (guint64)box->width * box->height * osd_font_length(font) <= OSD_FONT_MAX_DOTS ||
           osd_fail(error, "%u glyphs of %ux%u are past the limit of %d dots in all",
                    osd_font_length(font), box->width, box->height, OSD_FONT_MAX_DOTS);
}

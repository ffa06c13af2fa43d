#include "font/osd-font-fit.h"

#include "font/osd-glyph-list.h"

static gboolean has_whole_advances(const OsdFont *font) {
    for (guint i = 0; i < osd_font_length(font); i++) {
        if (osd_font_get(font, i)->advance % font->width != 0)
            return FALSE;
    }
    return TRUE;
}

/* An ideograph takes two cells among any letters. */
static gboolean is_double_width(const OsdFont *font, const OsdGlyph *glyph) {
    return !font->numbered && glyph->code_count > 0 && g_unichar_iswide(glyph->codes[0]);
}

/* How many cells a glyph of a fixed-pitch font takes. */
static guint cells_of(const OsdFont *font, const OsdGlyph *glyph, guint cell_width) {
    const guint own =
        MAX(glyph->advance / (glyph->advance % cell_width == 0 ? cell_width : font->width), 1);
    const guint most =
        MIN(MAX(own, is_double_width(font, glyph) ? 2 : 1), OSD_GLYPH_MAX_SIDE / cell_width);
    return MIN(osd_font_cells_across(font, glyph, cell_width), most);
}

OsdFont *osd_font_fit(const OsdFont *font, guint cell_width, guint cell_height, const char *path,
                      OsdDiagnostics *diagnostics, GError **error) {
    g_autoptr(OsdFont) fitted = osd_font_new_like(font);
    fitted->width = cell_width;
    fitted->height = cell_height;
    fitted->baseline = osd_font_baseline_in(font, cell_height);
    const gboolean fixed_pitch = has_whole_advances(font);
    g_autoptr(OsdGlyphList) clipped = osd_glyph_list_new(font);
    g_autoptr(OsdGlyphList) moved = osd_glyph_list_new(font);
    g_autoptr(OsdGlyphList) wide = osd_glyph_list_new(font);
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        const gboolean may_spread = fixed_pitch || is_double_width(font, glyph);
        const guint width = cell_width * (may_spread ? cells_of(font, glyph, cell_width) : 1);
        gboolean was_moved = FALSE;
        OsdBox box = {0, -fitted->baseline, width, cell_height};
        OsdGlyph *placed = osd_glyph_new_like(glyph, box);
        placed->advance = width;
        box.x = osd_font_cell_x(font, glyph, width, &was_moved);
        if (!osd_glyph_draw(glyph, box, placed->dots))
            osd_glyph_list_add(clipped, i);
        if (was_moved)
            osd_glyph_list_add(moved, i);
        if (width > cell_width && cell_width != font->width)
            osd_glyph_list_add(wide, i);
        if (!osd_font_add(fitted, placed, error))
            return NULL;
    }
    osd_glyph_list_warn(clipped, diagnostics, path,
                        "these glyphs do not fit a cell of %ux%u, and are clipped", cell_width,
                        cell_height);
    osd_glyph_list_warn(moved, diagnostics, path,
                        "these glyphs are moved sideways, to stay inside the cell");
    osd_glyph_list_warn(wide, diagnostics, path,
                        "these glyphs do not fit one cell of %ux%u, and take several", cell_width,
                        cell_height);
    if (!fixed_pitch)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, path, 0,
                            "the font is proportional, and every advance becomes %u", cell_width);
    return g_steal_pointer(&fitted);
}

static gboolean add_cells(OsdFont *font, const OsdGlyph *glyph, GError **error) {
    const OsdBox cell = osd_font_cell(font);
    for (guint x = 0; x < glyph->width; x += cell.width) {
        OsdGlyph *part = x == 0 ? osd_glyph_new_like(glyph, cell) : osd_glyph_new(cell, 0);
        part->advance = cell.width;
        osd_glyph_draw(glyph, (OsdBox){(int)x, cell.y, cell.width, cell.height}, part->dots);
        if (x > 0 && glyph->code_count > 0)
            part->name = g_strdup_printf("U+%04X/%u", glyph->codes[0], x / cell.width + 1);
        if (!osd_font_add(font, part, error))
            return FALSE;
    }
    return TRUE;
}

OsdFont *osd_font_fit_singly(const OsdFont *font, guint cell_width, guint cell_height,
                             const char *path, OsdDiagnostics *diagnostics, GError **error) {
    g_autoptr(OsdFont) fitted =
        osd_font_fit(font, cell_width, cell_height, path, diagnostics, error);
    if (fitted == NULL)
        return NULL;
    g_autoptr(OsdFont) single = osd_font_new_like(fitted);
    g_autoptr(OsdGlyphList) cut = osd_glyph_list_new(fitted);
    for (guint i = 0; i < osd_font_length(fitted); i++) {
        const OsdGlyph *glyph = osd_font_get(fitted, i);
        if (glyph->width > cell_width)
            osd_glyph_list_add(cut, i);
        if (!add_cells(single, glyph, error))
            return NULL;
    }
    osd_glyph_list_warn(cut, diagnostics, path, "these wide glyphs are cut into one glyph a cell");
    return g_steal_pointer(&single);
}

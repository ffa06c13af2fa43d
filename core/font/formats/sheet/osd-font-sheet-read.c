#include "font/formats/sheet/osd-font-sheet.h"

#include "font/formats/osd-font-text.h"
#include "picture/osd-picture-decode.h"

static gboolean recognise(const OsdFontInput *input) {
    /* A BMP's header has four reserved bytes after its size. */
    return osd_font_input_starts_with(input, "\x89PNG", 4) ||
           (osd_font_input_starts_with(input, "BM", 2) && input->size > 26 &&
            osd_font_input_number(input, 6, 4, G_LITTLE_ENDIAN) == 0);
}

static OsdFont *read_foreign(const OsdSheet *sheet, const OsdFontInput *input, GError **error) {
    OsdSheetGrid grid = {0};
    if (!osd_sheet_find_grid(sheet, input, &grid, error))
        return NULL;
    g_autoptr(OsdFont) font = osd_font_new(grid.across.size, grid.down.size);
    font->numbered = TRUE;
    font->origin =
        g_strdup_printf("glyph sheet, %u by %u cells", grid.across.count, grid.down.count);
    g_autoptr(GHashTable) values = osd_sheet_choose_colours(sheet, &grid, input, font, error);
    if (values == NULL)
        return NULL;
    for (guint cell = 0; cell < grid.count; cell++) {
        OsdGlyph *glyph = osd_glyph_new(osd_font_cell(font), font->width);
        osd_glyph_add_code(glyph, cell);
        for (guint dot = 0; dot < font->width * font->height; dot++) {
            const OsdRgb colour = osd_sheet_dot(sheet, &grid, cell, dot);
            glyph->dots[dot] =
                GPOINTER_TO_UINT(g_hash_table_lookup(values, GUINT_TO_POINTER(colour)));
        }
        if (!osd_font_add(font, glyph, error))
            return NULL;
    }
    return g_steal_pointer(&font);
}

/* A colour that was painted in since the sheet was written joins the font's. */
static guint8 read_own_dot(const OsdSheet *sheet, guint x, guint y, gboolean on_paper,
                           OsdFont *font) {
    const OsdRgb colour = osd_sheet_colour(sheet, x, y);
    if (colour == OSD_CLEAR) {
        const guint8 value = osd_sheet_pixel(sheet, x, y)[2];
        return value < font->colour_count && font->colours[value] == OSD_CLEAR ? value : 0;
    }
    if (on_paper && (colour == OSD_SHEET_PAPER || colour == OSD_FONT_INK))
        return colour == OSD_FONT_INK;
    if (on_paper)
        osd_font_add_colour(font, OSD_FONT_INK);
    return osd_font_add_colour(font, colour);
}

static gboolean has_described_size(const OsdSheet *sheet, const OsdFont *described) {
    if (osd_font_length(described) == 0)
        return FALSE;
    const OsdGlyph *glyph = osd_font_get(described, 0);
    if (glyph->width == 0 || sheet->width % glyph->width != 0)
        return FALSE;
    const guint across = sheet->width / glyph->width;
    return sheet->height == (osd_font_length(described) + across - 1) / across * glyph->height;
}

static OsdFont *read_own(const OsdSheet *sheet, const OsdFont *described, GError **error) {
    const OsdBox box = osd_glyph_box(osd_font_get(described, 0));
    const guint across = sheet->width / box.width;
    const guint down = sheet->height / box.height;
    g_autoptr(OsdFont) font = osd_font_new_like(described);
    font->origin = g_strdup_printf("glyph sheet, %u by %u cells", across, down);
    for (guint cell = 0; cell < across * down; cell++) {
        const gboolean listed = cell < osd_font_length(described);
        g_autoptr(OsdGlyph) glyph = listed ? osd_glyph_new_like(osd_font_get(described, cell), box)
                                           : osd_glyph_new(box, font->width);
        for (guint dot = 0; dot < box.width * box.height; dot++)
            glyph->dots[dot] = read_own_dot(sheet, cell % across * box.width + dot % box.width,
                                            cell / across * box.height + dot / box.width,
                                            described->colour_count == 0, font);
        if (!listed && font->numbered)
            osd_glyph_add_code(glyph, cell);
        if ((listed || osd_glyph_dot_box(glyph).height > 0) &&
            !osd_font_add(font, g_steal_pointer(&glyph), error))
            return NULL;
    }
    return g_steal_pointer(&font);
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    g_autoptr(GdkPixbuf) pixbuf = osd_picture_decode(input->bytes, 0, 0, &(gboolean){FALSE}, error);
    if (pixbuf == NULL)
        return NULL;
    const OsdSheet sheet = {gdk_pixbuf_read_pixels(pixbuf), gdk_pixbuf_get_width(pixbuf),
                            gdk_pixbuf_get_height(pixbuf), gdk_pixbuf_get_rowstride(pixbuf),
                            gdk_pixbuf_get_n_channels(pixbuf)};
    g_autofree char *description =
        g_strdup(gdk_pixbuf_get_option(pixbuf, OSD_SHEET_DESCRIPTION_KEY));
    if (description == NULL || input->request->glyph_width > 0 ||
        input->request->background != NULL)
        return read_foreign(&sheet, input, error);
    g_autoptr(OsdFont) described = osd_font_from_description(input->path, description, NULL);
    if (described != NULL && has_described_size(&sheet, described))
        return read_own(&sheet, described, error);
    osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                        "the sheet no longer matches the description in it, so its codes are lost");
    return read_foreign(&sheet, input, error);
}

const OsdFontFormat osd_font_format_sheet = {
    .id = "png",
    .title = "a PNG glyph sheet",
    .extensions = ".png ",
    .recognise = recognise,
    .read = read_font,
    .write = osd_font_sheet_write,
};

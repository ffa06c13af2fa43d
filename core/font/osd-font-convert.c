#include "font/osd-font-convert.h"

#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "font/osd-font-fit.h"
#include "font/osd-font-format.h"
#include "font/osd-font-select.h"
#include "font/osd-glyph-list.h"

/* A chip's image goes into the kind of file that the name stands for. */
static const OsdFontFormat *container_for(const OsdFontFormat *named, const OsdFontOutput *output,
                                          GError **error) {
    if (named == NULL)
        return &osd_font_format_raw;
    if (named == &osd_font_format_unifont)
        return &osd_font_format_ihex;
    if (named->holds_image || named == osd_font_format_of_chip(output->chip))
        return named;
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE,
                "'%s' is the name of %s; a chip's image is a .rom, .bin, .hex, .c or .a51 file",
                output->path, named->title);
    return NULL;
}

/* Also sets the output's chip. An image stays that of the chip `from` unless `to` says. */
static const OsdFontFormat *choose_writer(const char *to, const char *from, OsdFontOutput *output,
                                          GError **error) {
    const OsdFontFormat *named = osd_font_format_of_path(output->path);
    const OsdFontFormat *format = to != NULL ? osd_font_format_find(to) : named;
    if (to != NULL && format == NULL) {
        output->chip = osd_font_format_find_chip(to, TRUE, error);
        return output->chip != NULL ? container_for(named, output, error) : NULL;
    }
    const gboolean needs_chip =
        format != NULL && format->holds_image && format != &osd_font_format_c;
    if (needs_chip && from != NULL)
        output->chip = osd_chip_find(from, NULL);
    if (format == NULL)
        g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE,
                    "the name '%s' does not tell a format: give --to", output->path);
    else if (format->write == NULL)
        g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE, "%s can be read, but not written",
                    format->title);
    else if (needs_chip && output->chip == NULL)
        g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE, "%s is laid out for a chip: give --to CHIP",
                    format->title);
    else
        return format;
    return NULL;
}

static gboolean write_font(const OsdFont *font, const OsdFontFormat *format,
                           const OsdFontOutput *output, GError **error) {
    if (osd_font_length(font) == 0)
        return osd_fail_at(error, output->path, 0, "there is no glyph to write");
    g_autoptr(GBytes) contents = format->write(font, output, error);
    return (contents != NULL && osd_file_write(output->path, contents, error)) ||
           osd_error_locate(error, output->path, 0);
}

gboolean osd_font_save(const OsdFont *font, const char *path, const char *to,
                       OsdDiagnostics *diagnostics, GError **error) {
    OsdFontOutput output = {.path = path, .diagnostics = diagnostics};
    const OsdFontFormat *format = choose_writer(to, NULL, &output, error);
    return format != NULL && write_font(font, format, &output, error);
}

static gboolean replace(OsdFont **font, OsdFont *next) {
    g_clear_pointer(font, osd_font_unref);
    *font = next;
    return next != NULL;
}

/* How far the fallback's glyphs must move from the font's baseline to stay in the cell. */
static int drop_into_cell(const OsdFont *font, const OsdFont *fallback, guint cell_height) {
    OsdBox dots = {0};
    for (guint i = 0; i < osd_font_length(fallback); i++)
        dots = osd_box_union(dots, osd_glyph_dot_box(osd_font_get(fallback, i)));
    if (dots.height == 0 || dots.height > cell_height)
        return 0;
    const int top = osd_font_baseline_in(font, cell_height) + dots.y;
    return CLAMP(top, 0, (int)(cell_height - dots.height)) - top;
}

static gboolean fall_back(OsdFont **font, const char *source, const OsdFontRequest *first,
                          OsdDiagnostics *diagnostics, GError **error) {
    g_autofree char *missing = first->chars != NULL ? osd_font_missing(*font, first->chars) : NULL;
    const gboolean has_cell = first->cell_height > 0;
    const OsdFontRequest request = {
        .cell_width = has_cell ? first->cell_width : MAX((*font)->width, (*font)->height),
        .cell_height = has_cell ? first->cell_height : (*font)->height,
        .size_px = first->size_px,
        .weight = first->weight,
        .threshold = first->threshold,
        .chars = missing,
    };
    g_autoptr(OsdFont) fallback = osd_font_load(source, &request, diagnostics, error);
    if (fallback == NULL)
        return FALSE;
    if (missing != NULL)
        replace(&fallback, osd_font_select(fallback, missing));
    const int drop = has_cell ? drop_into_cell(*font, fallback, first->cell_height) : 0;
    if (drop != 0)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, source, 0,
                            "its baseline is moved %s by %d, to stay inside the cell",
                            drop > 0 ? "down" : "up", ABS(drop));
    if (replace(font, osd_font_merge(*font, fallback, drop, error)))
        return TRUE;
    osd_error_locate(error, source, 0);
    return FALSE;
}

static gboolean keep_chars(OsdFont **font, const char *source, const char *chars,
                           OsdDiagnostics *diagnostics, GError **error) {
    g_autofree char *missing = osd_font_missing(*font, chars);
    replace(font, osd_font_select(*font, chars));
    g_autoptr(OsdFont) in_unicode = osd_font_new(1, 1);
    g_autoptr(OsdGlyphList) list = osd_glyph_list_new(in_unicode);
    for (const char *c = missing; *c != '\0'; c = g_utf8_next_char(c))
        osd_glyph_list_add_code(list, g_utf8_get_char(c));
    if (osd_font_length(*font) == 0) {
        g_autofree char *text = osd_glyph_list_to_text(list);
        return osd_fail_at(error, source, 0, "it has none of the characters: %s", text);
    }
    osd_glyph_list_warn(list, diagnostics, source, "it has no glyph for these characters");
    return TRUE;
}

static OsdFont *gather(const char *source, const OsdFontRequest *request,
                       const char *const *fallbacks, OsdDiagnostics *diagnostics, GError **error) {
    g_autoptr(OsdFont) font = osd_font_load(source, request, diagnostics, error);
    if (font == NULL)
        return NULL;
    for (; fallbacks != NULL && *fallbacks != NULL; fallbacks++) {
        if (!fall_back(&font, *fallbacks, request, diagnostics, error))
            return NULL;
    }
    if (request->chars != NULL && !keep_chars(&font, source, request->chars, diagnostics, error))
        return NULL;
    return g_steal_pointer(&font);
}

gboolean osd_font_convert(const char *source, const char *path, const OsdFontConversion *conversion,
                          OsdDiagnostics *diagnostics, GError **error) {
    OsdFontRequest request = conversion->request;
    OsdFontOutput output = {.path = path,
                            .cell_given = request.cell_height > 0,
                            .pack = conversion->pack,
                            .diagnostics = diagnostics};
    const OsdFontFormat *format = choose_writer(conversion->to, request.format, &output, error);
    if (format == NULL)
        return FALSE;
    if (!output.cell_given) {
        request.cell_width = output.chip != NULL ? output.chip->cell_width : format->cell_width;
        request.cell_height = output.chip != NULL ? output.chip->cell_height : format->cell_height;
    }
    g_autoptr(OsdFont) font = gather(source, &request, conversion->fallbacks, diagnostics, error);
    if (font == NULL)
        return FALSE;
    if (output.cell_given &&
        !replace(&font, osd_font_fit(font, request.cell_width, request.cell_height, path,
                                     diagnostics, error)))
        return osd_error_locate(error, path, 0);
    return write_font(font, format, &output, error);
}

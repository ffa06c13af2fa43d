#include "font/osd-font-format.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"

enum { HEAD_BYTES = 1 << 16 };

const OsdFontFormat *const osd_font_formats[] = {
    &osd_font_format_pcf,     &osd_font_format_sfnt,
    &osd_font_format_windows, &osd_font_format_psf,
    &osd_font_format_sheet,   &osd_font_format_text,
    &osd_font_format_bdf,     &osd_font_format_mcm,
    &osd_font_format_ihex,    &osd_font_format_unifont,
    &osd_font_format_a51,     &osd_font_format_c,
    &osd_font_format_raw,     NULL,
};

const OsdFontFormat *osd_font_format_find(const char *name) {
    g_autofree char *id = g_ascii_strdown(name, -1);
    g_autofree char *extension = g_strconcat(".", id, " ", NULL);
    for (const OsdFontFormat *const *format = osd_font_formats; *format != NULL; format++) {
        if (g_str_equal((*format)->id, id) || strstr((*format)->extensions, extension) != NULL)
            return *format;
    }
    return NULL;
}

const OsdFontFormat *osd_font_format_of_path(const char *path) {
    g_autofree char *name = g_ascii_strdown(path, -1);
    if (g_str_has_suffix(name, ".gz"))
        *strrchr(name, '.') = '\0';
    const char *dot = strrchr(name, '.');
    return dot != NULL ? osd_font_format_find(dot + 1) : NULL;
}

const OsdFontFormat *osd_font_format_of_chip(const OsdChip *chip) {
    const OsdFontImage *layout = chip->font_image;
    if (layout == NULL || !OSD_ABI_HAS(layout, format) || layout->format == NULL)
        return NULL;
    const OsdFontFormat *format = osd_font_format_find(layout->format);
    return format != NULL && format->to_image != NULL ? format : NULL;
}

const OsdChip *osd_font_format_find_chip(const char *id, gboolean to_write, GError **error) {
    const OsdChip *chip = osd_chip_find(id, NULL);
    if (chip != NULL && chip->font_image != NULL)
        return chip;
    g_autoptr(GString) known = g_string_new(NULL);
    for (const OsdFontFormat *const *format = osd_font_formats; *format != NULL; format++) {
        if (!to_write || (*format)->write != NULL)
            g_string_append_printf(known, ", %s", (*format)->id);
    }
    for (guint i = 0; i < osd_chip_count(); i++) {
        if (osd_chip_get(i)->font_image != NULL)
            g_string_append_printf(known, ", %s", osd_chip_get(i)->id);
    }
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE,
                "'%s' is no font format or chip that can be %s; these are: %s", id,
                to_write ? "written" : "read", known->str + 2);
    return NULL;
}

gboolean osd_font_input_starts_with(const OsdFontInput *self, const char *magic, gsize length) {
    return self->size >= length && memcmp(self->data, magic, length) == 0;
}

gboolean osd_font_input_matches(const OsdFontInput *self, const char *pattern) {
    g_autofree char *head = g_strndup(self->text, HEAD_BYTES);
    return g_regex_match_simple(pattern, head, G_REGEX_CASELESS | G_REGEX_MULTILINE | G_REGEX_RAW,
                                0);
}

guint32 osd_font_input_number(const OsdFontInput *self, gsize offset, guint bytes, int byte_order) {
    guint32 number = 0;
    for (guint i = 0; i < bytes; i++) {
        const gsize at = offset + (byte_order == G_BIG_ENDIAN ? i : bytes - 1 - i);
        number = number << 8 | (at < self->size ? self->data[at] : 0);
    }
    return number;
}

gboolean osd_font_input_reaches(const OsdFontInput *self, guint64 end, const char *part,
                                GError **error) {
    return end <= self->size ||
           osd_fail(error,
                    "the file is cut short at offset %zu: %s should reach to %" G_GUINT64_FORMAT,
                    self->size, part, end);
}

gboolean osd_font_input_glyph_size(const OsdFontInput *self, guint *width, guint *height) {
    const OsdFontRequest *request = self->request;
    *width = request->glyph_width > 0 ? request->glyph_width : request->cell_width;
    *height = request->glyph_width > 0 ? request->glyph_height : request->cell_height;
    return *width > 0 && *height > 0;
}

gboolean osd_font_check_cell(gint64 width, gint64 height, GError **error) {
    return (MIN(width, height) >= 1 && MAX(width, height) <= OSD_GLYPH_MAX_SIDE) ||
           osd_fail(error,
                    "glyphs of %" G_GINT64_FORMAT "x%" G_GINT64_FORMAT
                    " dots are outside the limit of 1 to %d a side",
                    width, height, OSD_GLYPH_MAX_SIDE);
}

gboolean osd_font_check_written(const GString *text, GError **error) {
    return text->len <= OSD_FONT_MAX_FILE_BYTES ||
           osd_fail(
               error,
               "it would be larger than the limit of %zu MiB: give --chars or a smaller --cell",
               OSD_FONT_MAX_FILE_BYTES / OSD_MEBIBYTE);
}

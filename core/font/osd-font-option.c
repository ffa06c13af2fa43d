#include "font/osd-font-option.h"

#include "base/osd-error.h"

static gboolean parse_number(const char *text, guint least, guint most, guint *number,
                             GError **error) {
    const gboolean hex = g_ascii_strncasecmp(text, "0x", 2) == 0;
    guint64 value = 0;
    if (!g_ascii_string_to_unsigned(hex ? text + 2 : text, hex ? 16 : 10, least, most, &value,
                                    NULL))
        return osd_fail(error, "'%s' is not a number from %u to %u, in decimal or as 0x...", text,
                        least, most);
    *number = value;
    return TRUE;
}

static gboolean parse_size(const char *text, guint *width, guint *height, GError **error) {
    g_auto(GStrv) sides = g_regex_split_simple("\\s*(?:[xX]|×)\\s*", text, G_REGEX_RAW, 0);
    return (g_strv_length(sides) == 2 &&
            parse_number(sides[0], 1, OSD_GLYPH_MAX_SIDE, width, NULL) &&
            parse_number(sides[1], 1, OSD_GLYPH_MAX_SIDE, height, NULL)) ||
           osd_fail(error, "'%s' is not a size such as 12x18, of 1 to %d dots a side", text,
                    OSD_GLYPH_MAX_SIDE);
}

static gboolean set_cell(OsdFontChoices *self, const char *text, GError **error) {
    self->request.cell_is_stated = TRUE;
    return parse_size(text, &self->request.cell_width, &self->request.cell_height, error);
}

static gboolean set_glyph(OsdFontChoices *self, const char *text, GError **error) {
    return parse_size(text, &self->request.glyph_width, &self->request.glyph_height, error);
}

static gboolean set_from(OsdFontChoices *self, const char *text, GError **error) {
    self->request.format = text;
    return TRUE;
}

static gboolean set_table(OsdFontChoices *self, const char *text, GError **error) {
    self->request.table = text;
    return TRUE;
}

static gboolean set_map(OsdFontChoices *self, const char *text, GError **error) {
    self->request.map = text;
    return TRUE;
}

static gboolean set_offset(OsdFontChoices *self, const char *text, GError **error) {
    guint offset = 0;
    const gboolean good = parse_number(text, 0, G_MAXUINT32, &offset, error);
    self->request.offset = offset;
    return good;
}

static gboolean set_count(OsdFontChoices *self, const char *text, GError **error) {
    return parse_number(text, 1, OSD_FONT_MAX_GLYPHS, &self->request.count, error);
}

static gboolean set_first(OsdFontChoices *self, const char *text, GError **error) {
    return parse_number(text, 0, OSD_GLYPH_MAX_CODE, &self->request.first_code, error);
}

static gboolean set_face(OsdFontChoices *self, const char *text, GError **error) {
    return parse_number(text, 1, G_MAXUINT16, &self->request.face, error);
}

static gboolean set_size(OsdFontChoices *self, const char *text, GError **error) {
    return parse_number(text, 1, OSD_GLYPH_MAX_SIDE, &self->request.size_px, error);
}

static gboolean set_weight(OsdFontChoices *self, const char *text, GError **error) {
    const gboolean bold = g_ascii_strcasecmp(text, "bold") == 0;
    return parse_number(bold ? "700" : text, 100, 900, &self->request.weight, error);
}

static gboolean set_threshold(OsdFontChoices *self, const char *text, GError **error) {
    return parse_number(text, 1, 100, &self->request.threshold, error);
}

static gboolean set_layout(OsdFontChoices *self, const char *text, GError **error) {
    static const char *const names[] = {
        [OSD_BIT_LAYOUT_AUTO] = "auto",     [OSD_BIT_LAYOUT_LEFT] = "left",
        [OSD_BIT_LAYOUT_RIGHT] = "right",   [OSD_BIT_LAYOUT_LSB] = "lsb",
        [OSD_BIT_LAYOUT_PACKED] = "packed", [OSD_BIT_LAYOUT_COLUMNS] = "columns",
    };
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_ascii_strcasecmp(text, names[i]) == 0) {
            self->request.layout = i;
            return TRUE;
        }
    }
    return osd_fail(error, "'%s' is not left, right, lsb, packed or columns", text);
}

static gboolean set_background(OsdFontChoices *self, const char *text, GError **error) {
    self->background = OSD_CLEAR;
    self->request.background = &self->background;
    return g_ascii_strcasecmp(text, "none") == 0 || osd_rgb_parse(text, &self->background) ||
           osd_fail(error, "'%s' is not RRGGBB or none", text);
}

const OsdFontOption osd_font_options[] = {
    {"cell", "WxH", "The cell to fit the glyphs to", set_cell},
    {"from", "FORMAT", "The input's format, or the chip whose image it holds", set_from},
    {"offset", "N", "Tables and images: where the glyphs begin (decimal or 0x)", set_offset},
    {"count", "N", "Tables and images: how many glyphs to read", set_count},
    {"layout", "NAME", "Tables and images: left, right, lsb, packed or columns", set_layout},
    {"table", "NAME", "Tables: the C array or the A51 label to read", set_table},
    {"glyph", "WxH", "Sheets, tables and images: a glyph's size, if not the cell's", set_glyph},
    {"background", "RRGGBB", "Sheets: the colour that stands for clear, or none", set_background},
    {"first", "N", "Fonts without characters: the first glyph's code", set_first},
    {"map", "TEXT", "Fonts without characters: each glyph's, in order", set_map},
    {"size", "PIXELS", "Outline fonts: the em; the largest that fits unless given", set_size},
    {"weight", "N", "Outline fonts: 100 to 900; 400 is regular, 700 bold", set_weight},
    {"threshold", "PERCENT", "Outline fonts: the coverage from which a dot is ink", set_threshold},
    {"face", "N", "Files of several fonts: which, from 1", set_face},
    {NULL, NULL, NULL, NULL},
};

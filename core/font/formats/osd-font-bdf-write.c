/* Writes BDF. A glyph of several codes is written once for each. */
#include "font/formats/osd-font-bdf.h"

#include "font/osd-font-loss.h"
#include "font/osd-hex-digits.h"

enum { DOTS_PER_INCH = 72 }; /* So that a point is a dot. */

/* The properties of a source that no change of cell or characters makes untrue. */
static const char *const lasting_properties[] = {
    "FOUNDRY ", "WEIGHT_NAME ",  "SLANT ",      "SETWIDTH_NAME ", "COPYRIGHT ",
    "NOTICE ",  "FONT_VERSION ", "CAP_HEIGHT ", "X_HEIGHT ",      "UNDERLINE_",
};

typedef struct {
    OsdBox box;
    guint char_count;
    guint mean_advance_tenths;
    gboolean fixed_pitch;
} Totals;

/* FreeType refuses a box with only one side of 0. */
static OsdBox box_of(const OsdGlyph *glyph) {
    return glyph->width > 0 && glyph->height > 0 ? osd_glyph_box(glyph) : (OsdBox){0};
}

static Totals add_up(const OsdFont *font) {
    Totals totals = {.box = osd_font_cell(font), .fixed_pitch = TRUE};
    guint64 advances = 0;
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        totals.box = osd_box_union(totals.box, box_of(glyph));
        totals.char_count += MAX(glyph->code_count, 1);
        totals.fixed_pitch &= glyph->advance == font->width;
        advances += glyph->advance;
    }
    totals.mean_advance_tenths = advances * 10 / MAX(osd_font_length(font), 1);
    return totals;
}

static void append_box(GString *out, const char *keyword, OsdBox box) {
    g_string_append_printf(out, "%s %u %u %d %d\n", keyword, box.width, box.height, box.x,
                           -box.y - (int)box.height);
}

static void append_properties(const OsdFont *font, const Totals *totals, GString *out) {
    g_autoptr(GString) lines = g_string_new(NULL);
    if (font->name != NULL) {
        g_autoptr(GString) name = g_string_new(font->name);
        g_string_replace(name, "\"", "\"\"", 0);
        g_string_append_printf(lines, "FAMILY_NAME \"%s\"\n", name->str);
    }
    for (char **line = font->properties; line != NULL && *line != NULL; line++) {
        for (gsize i = 0; i < G_N_ELEMENTS(lasting_properties); i++) {
            if (g_str_has_prefix(*line, lasting_properties[i]))
                g_string_append_printf(lines, "%s\n", *line);
        }
    }
    g_string_append_printf(lines,
                           "PIXEL_SIZE %u\nPOINT_SIZE %u\nRESOLUTION_X %d\nRESOLUTION_Y %d\n"
                           "SPACING \"%c\"\nAVERAGE_WIDTH %u\nFONT_ASCENT %d\nFONT_DESCENT %d\n"
                           "CHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%s\"\n",
                           font->height, font->height * 10, DOTS_PER_INCH, DOTS_PER_INCH,
                           totals->fixed_pitch ? 'M' : 'P', totals->mean_advance_tenths,
                           font->baseline, (int)font->height - font->baseline,
                           font->numbered ? "Misc" : "ISO10646",
                           font->numbered ? "FontSpecific" : "1");
    guint count = 0;
    for (const char *c = lines->str; *c != '\0'; c++)
        count += *c == '\n';
    g_string_append_printf(out, "STARTPROPERTIES %u\n%sENDPROPERTIES\n", count, lines->str);
}

static void append_header(const OsdFont *font, GString *out) {
    const Totals totals = add_up(font);
    g_autofree char *family = g_str_to_ascii(font->name != NULL ? font->name : "Unnamed", "C");
    g_string_append_printf(
        out, "STARTFONT 2.1\nFONT -Misc-%.100s-Medium-R-Normal--%u-%u-%d-%d-%c-%u-%s\n",
        g_strdelimit(family, "-?*,\"", ' '), font->height, font->height * 10, DOTS_PER_INCH,
        DOTS_PER_INCH, totals.fixed_pitch ? 'M' : 'P', totals.mean_advance_tenths,
        font->numbered ? "Misc-FontSpecific" : "ISO10646-1");
    g_auto(GStrv) notice = g_strsplit_set(font->notice != NULL ? font->notice : "", "\r\n", -1);
    for (char **line = notice; *line != NULL && (**line != '\0' || line[1] != NULL); line++)
        g_string_append_printf(out, "COMMENT%s%s\n", **line != '\0' ? " " : "", *line);
    g_string_append_printf(out, "SIZE %u %d %d\n", font->height, DOTS_PER_INCH, DOTS_PER_INCH);
    append_box(out, "FONTBOUNDINGBOX", totals.box);
    append_properties(font, &totals, out);
    g_string_append_printf(out, "CHARS %u\n", totals.char_count);
}

static void append_shape(const OsdFont *font, const OsdGlyph *glyph, GString *out) {
    const OsdBox box = box_of(glyph);
    g_string_append_printf(out, "SWIDTH %u 0\nDWIDTH %u 0\n",
                           (glyph->advance * 1000 + font->height / 2) / font->height,
                           glyph->advance);
    append_box(out, "BBX", box);
    g_string_append(out, "BITMAP\n");
    g_autoptr(GByteArray) bits = g_byte_array_new();
    osd_glyph_append_bits(glyph, box, bits);
    for (guint at = 0; at < bits->len; at += osd_row_bytes(box.width)) {
        osd_hex_digits_append(out, bits->data + at, osd_row_bytes(box.width));
        g_string_append_c(out, '\n');
    }
    g_string_append(out, "ENDCHAR\n");
}

static gboolean append_glyph(const OsdFont *font, guint position, GString *out, GError **error) {
    const OsdGlyph *glyph = osd_font_get(font, position);
    for (guint i = 0; i < MAX(glyph->code_count, 1); i++) {
        const int code = glyph->code_count > 0 ? (int)glyph->codes[i] : -1;
        if (glyph->name != NULL && i == 0)
            g_string_append_printf(out, "STARTCHAR %s\n", glyph->name);
        else if (code < 0)
            g_string_append_printf(out, "STARTCHAR glyph%u\n", position);
        else
            g_string_append_printf(
                out, font->numbered ? "STARTCHAR char%u\n" : "STARTCHAR U+%04X\n", (guint)code);
        g_string_append_printf(out, "ENCODING %d\n", code);
        append_shape(font, glyph, out);
        if (!osd_font_check_written(out, error))
            return FALSE;
    }
    return TRUE;
}

GBytes *osd_font_bdf_write(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autoptr(OsdFont) plain = osd_font_to_ink(font, output, "BDF");
    osd_font_report_loss(plain, output, "BDF", OSD_LOSES_SEQUENCES | OSD_LOSES_SPARE_BYTES);
    g_autoptr(GString) out = g_string_new(NULL);
    append_header(plain, out);
    for (guint i = 0; i < osd_font_length(plain); i++) {
        if (!append_glyph(plain, i, out, error))
            return NULL;
    }
    return g_string_free_to_bytes(g_string_append(g_steal_pointer(&out), "ENDFONT\n"));
}

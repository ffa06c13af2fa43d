/* Writes C89 for a host, SDCC and Keil. No character is ever shown as itself in a comment. */
#include "font/formats/source/osd-font-c.h"

#include "chip/osd-font-image.h"
#include "font/formats/osd-font-text.h"
#include "font/formats/source/osd-source-table.h"
#include "font/osd-font-loss.h"
#include "font/osd-hex-digits.h"

enum { BYTES_PER_LINE = 18 };

static const char preamble[] = "#ifndef FONT_ROM\n"
                               "#ifdef __C51__\n"
                               "#define FONT_ROM code\n"
                               "#else\n"
                               "#define FONT_ROM\n"
                               "#endif\n"
                               "#endif\n\n";

static void append_bytes(const guint8 *bytes, gsize count, const char *line_break, GString *out) {
    for (gsize i = 0; i < count; i++) {
        if (i > 0)
            g_string_append(out, i % BYTES_PER_LINE == 0 ? line_break : ",");
        osd_hex_digits_append(g_string_append(out, "0x"), bytes + i, 1);
    }
}

static void append_glyph(const OsdFont *font, const OsdGlyph *glyph, OsdBox box, GString *out) {
    const guint bits = osd_font_c_dot_bits(font);
    const gsize row_bytes = osd_row_bytes(box.width * bits);
    g_autoptr(OsdGlyph) framed = osd_glyph_reframe(glyph, box);
    g_autofree guint8 *bytes = g_malloc0(row_bytes * box.height);
    for (guint dot = 0; dot < box.width * box.height; dot++) {
        const guint bit = dot % box.width * bits;
        bytes[dot / box.width * row_bytes + bit / 8] |= framed->dots[dot] << (8 - bits - bit % 8);
    }
    osd_font_describe_glyph(font, glyph, g_string_append(out, "    /* "));
    append_bytes(bytes, row_bytes * box.height, ",\n     ", g_string_append(out, " */\n    {"));
    g_string_append(out, "},\n");
}

/* What firmware needs to find a character and to step on, unless a glyph's position tells. */
static void append_lookup(const OsdFont *font, const char *name, GString *out) {
    g_autoptr(GString) codes = g_string_new(NULL);
    g_autoptr(GString) advances = g_string_new(NULL);
    gboolean in_order = TRUE;
    gboolean fixed_pitch = TRUE;
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        for (guint k = 0; k < glyph->code_count; k++)
            g_string_append_printf(codes, "    {%u, %u},\n", glyph->codes[k], i);
        g_string_append_printf(advances, "%s%u,", i % 16 == 0 ? "\n    " : " ", glyph->advance);
        in_order &= glyph->code_count == 1 && glyph->codes[0] == i;
        fixed_pitch &= glyph->advance == font->width;
    }
    if (!in_order && codes->len > 0)
        g_string_append_printf(out,
                               "\n/* Each code, and the position of its glyph. */\n"
                               "const unsigned long FONT_ROM %s_codes[][2] = {\n%s};\n",
                               name, codes->str);
    if (!fixed_pitch)
        g_string_append_printf(out, "\nconst unsigned short FONT_ROM %s_widths[] = {%s\n};\n", name,
                               advances->str);
}

static GBytes *write_image(const OsdFont *font, const OsdFontOutput *output, const char *name,
                           GError **error) {
    guint used = 0;
    g_autoptr(GBytes) image = osd_font_chip_image_write(font, output, &used, error);
    if (image == NULL)
        return NULL;
    const OsdFontImage *layout = output->chip->font_image;
    const guint8 *bytes = g_bytes_get_data(image, NULL);
    GString *out = g_string_new(NULL);
    g_string_append_printf(
        out, "/* A font image for the %s. */\n\n%sconst unsigned char FONT_ROM %s[%zu] = {\n",
        output->chip->name, preamble, name, layout->offset_of(used));
    for (guint code = 0; code < used; code++) {
        const gsize start = layout->offset_of(code);
        g_string_append_printf(out, "    /* code %u */\n    ", code);
        append_bytes(bytes + start, layout->offset_of(code + 1) - start, ",\n    ", out);
        g_string_append(out, ",\n");
    }
    return g_string_free_to_bytes(g_string_append(out, "};\n"));
}

GBytes *osd_font_c_write(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autofree char *name = osd_source_table_name(output->path);
    if (output->chip != NULL)
        return write_image(font, output, name, error);
    OsdBox box;
    if (!osd_font_common_box(font, &box, error))
        return NULL;
    const guint bits = osd_font_c_dot_bits(font);
    const guint row_bytes = osd_row_bytes(box.width * bits);
    g_autoptr(GString) out = g_string_new("/* ");
    osd_font_describe(font, box, out);
    g_string_append_printf(
        out,
        "*/\n\n%s/* Rows from the top, of %u dots in %u byte%s: %u bit%s a dot, "
        "the leftmost highest. */\nconst unsigned char FONT_ROM %s[%u][%u] = {\n",
        preamble, box.width, row_bytes, row_bytes > 1 ? "s" : "", bits, bits > 1 ? "s" : "", name,
        osd_font_length(font), row_bytes * box.height);
    for (guint i = 0; i < osd_font_length(font); i++) {
        append_glyph(font, osd_font_get(font, i), box, out);
        if (!osd_font_check_written(out, error))
            return NULL;
    }
    append_lookup(font, name, g_string_append(out, "};\n"));
    return g_string_free_to_bytes(g_steal_pointer(&out));
}

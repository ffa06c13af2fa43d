/* Writes our own text format, which docs/fonts.md defines. */
#include "font/formats/osd-font-text.h"

#include "font/osd-hex-digits.h"

/* No 'g', so that no row reads as a glyph's line, and nothing that is special in a C comment. */
static const char colour_marks[] =
    "o+x@%=abcdefhijklmnpqrstuvwyzABCDEFHIJKLMNOPQRSTUVWXYZ0123456789";

static gunichar mark_of(guint8 dot) {
    if (dot < 2)
        return dot == 0 ? OSD_FONT_TEXT_CLEAR : OSD_FONT_TEXT_INK;
    return dot - 2U < strlen(colour_marks) ? (gunichar)colour_marks[dot - 2] : 0x100U + dot;
}

static void append_line(GString *out, const char *keyword, const char *text) {
    g_string_append_printf(out, "%s%s", keyword, *text != '\0' ? " " : "");
    g_autofree char *escaped = g_uri_escape_string(text, " !\"#$&'()+,/:;<=>@[]", TRUE);
    g_string_append_printf(out, "%s\n", escaped);
}

static void append_header(const OsdFont *font, GString *out) {
    g_string_append(out, "osdfont 1\n");
    if (font->name != NULL)
        append_line(out, "name", font->name);
    g_auto(GStrv) notice = g_strsplit(font->notice != NULL ? font->notice : "", "\n", -1);
    for (char **line = notice; *line != NULL && (**line != '\0' || line[1] != NULL); line++)
        append_line(out, "notice", *line);
    g_string_append_printf(out, "cell %ux%u\nbaseline %d\n%s", font->width, font->height,
                           font->baseline, font->numbered ? "numbered\n" : "");
    for (guint i = 1; i < font->colour_count; i++) {
        g_string_append_unichar(g_string_append(out, "colour "), mark_of(i));
        if (font->colours[i] == OSD_CLEAR)
            g_string_append(out, " clear\n");
        else
            g_string_append_printf(out, " %06X\n", font->colours[i]);
    }
}

static void append_glyph_line(const OsdFont *font, const OsdGlyph *glyph, guint plain_advance,
                              GString *out) {
    g_string_append(out, "glyph");
    for (guint i = 0; i < glyph->code_count; i++)
        g_string_append_printf(out, font->numbered ? " 0x%02X" : " U+%04X", glyph->codes[i]);
    for (char **sequence = glyph->sequences; sequence != NULL && *sequence != NULL; sequence++) {
        for (const char *c = *sequence; *c != '\0'; c = g_utf8_next_char(c))
            g_string_append_printf(out, "%c%s%04X", c == *sequence ? ' ' : ',',
                                   font->numbered ? "0x" : "U+", g_utf8_get_char(c));
    }
    if (glyph->name != NULL) {
        const gboolean like_number = g_ascii_strncasecmp(glyph->name, "0x", 2) == 0;
        g_string_append(out, like_number ? " %30" : " ");
        g_string_append_uri_escaped(out, glyph->name + like_number, NULL, TRUE);
    }
    if (glyph->advance != plain_advance)
        g_string_append_printf(out, " advance=%u", glyph->advance);
    if (glyph->spare != NULL)
        osd_hex_digits_append(g_string_append(out, " spare="), g_bytes_get_data(glyph->spare, NULL),
                              g_bytes_get_size(glyph->spare));
}

static void append_glyph(const OsdFont *font, const OsdGlyph *glyph, GString *out) {
    const OsdBox room = {0, -font->baseline, CLAMP(glyph->advance, 1, OSD_GLYPH_MAX_SIDE),
                         font->height};
    OsdBox box = osd_box_union(room, osd_glyph_dot_box(glyph));
    if (MAX(box.width, box.height) > OSD_GLYPH_MAX_SIDE)
        box = osd_glyph_dot_box(glyph);
    append_glyph_line(font, glyph, box.width, g_string_append_c(out, '\n'));
    if (box.width % font->width != 0 || box.height != font->height)
        g_string_append_printf(out, " size=%ux%u", box.width, box.height);
    if (box.x != 0 || box.y != room.y)
        g_string_append_printf(out, " at=%d,%d", box.x, box.y - room.y);
    g_autoptr(OsdGlyph) framed = osd_glyph_reframe(glyph, box);
    for (guint i = 0; i < box.width * box.height; i++) {
        if (i % box.width == 0)
            g_string_append_c(out, '\n');
        g_string_append_unichar(out, mark_of(framed->dots[i]));
    }
    g_string_append_c(out, '\n');
}

GBytes *osd_font_text_write(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autoptr(GString) out = g_string_new(NULL);
    append_header(font, out);
    for (guint i = 0; i < osd_font_length(font); i++) {
        append_glyph(font, osd_font_get(font, i), out);
        if (!osd_font_check_written(out, error))
            return NULL;
    }
    return g_string_free_to_bytes(g_steal_pointer(&out));
}

void osd_font_describe(const OsdFont *font, OsdBox box, GString *out) {
    append_header(font, out);
    g_string_append_printf(out, "box %d,%d,%u,%u\n", box.x, box.y, box.width, box.height);
}

void osd_font_describe_glyph(const OsdFont *font, const OsdGlyph *glyph, GString *out) {
    append_glyph_line(font, glyph, font->width, out);
}

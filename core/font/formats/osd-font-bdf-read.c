/* Reads BDF. FreeType does too, but withholds the glyphs without a code and the line of a fault. */
#include "font/formats/osd-font-bdf.h"

#include "font/osd-charset.h"
#include "font/osd-glyph-list.h"
#include "font/osd-hex-digits.h"
#include "font/osd-line-reader.h"

enum { MAX_REACH = 2 * OSD_GLYPH_MAX_SIDE, NO_CODE = -1, NOT_GIVEN = G_MININT };
enum { MAX_SEARCHED_NOTICE = 1 << 14 }; /* In a longer notice, a line may be repeated. */

typedef struct {
    const OsdFontInput *input;
    OsdLineReader lines;
    OsdFont *font;
    OsdCharset *charset; /* NULL in a numbered font. */
    OsdGlyphList *unmapped, *overfull;
    const char *xlfd, *registry, *encoding;
    OsdBox box;
    int ascent, descent, advance, declared_count;
} Reader;

static gboolean read_numbers(const Reader *self, const char *text, int *numbers, guint count,
                             int limit, GError **error) {
    for (guint i = 0; i < count; i++) {
        char *end = NULL;
        const gint64 number = g_ascii_strtoll(text, &end, 10);
        if (end == text || (*end != '\0' && *end != '.' && !g_ascii_isspace(*end)))
            return osd_fail(error, "'%.40s' needs %u number%s", self->lines.line, count,
                            count > 1 ? "s" : "");
        if (number < -limit || number > limit)
            return osd_fail(error, "'%.40s' is past the limit of %d", self->lines.line, limit);
        numbers[i] = (int)number;
        text = end;
    }
    return TRUE;
}

static gboolean read_box(const Reader *self, const char *text, OsdBox *box, GError **error) {
    int numbers[4] = {0};
    if (!read_numbers(self, text, numbers, 4, OSD_GLYPH_MAX_SIDE, error))
        return FALSE;
    if (numbers[0] < 0 || numbers[1] < 0)
        return osd_fail(error, "a box cannot have a negative size");
    *box = (OsdBox){numbers[2], -numbers[3] - numbers[1], numbers[0], numbers[1]};
    return TRUE;
}

static char *unquote(const char *text) {
    const gsize length = strlen(text);
    if (length < 2 || text[0] != '"' || text[length - 1] != '"')
        return g_strdup(text);
    GString *plain = g_string_new_len(text + 1, (gssize)length - 2);
    g_string_replace(plain, "\"\"", "\"", 0);
    return g_string_free(plain, FALSE);
}

static gboolean read_header_line(Reader *self, GString *notice, GError **error) {
    const OsdLineReader *lines = &self->lines;
    const char *rest = NULL;
    if ((rest = osd_line_reader_after(lines, "FONTBOUNDINGBOX")) != NULL)
        return read_box(self, rest, &self->box, error);
    if ((rest = osd_line_reader_after(lines, "FONT_ASCENT")) != NULL)
        return read_numbers(self, rest + (*rest == '"'), &self->ascent, 1, MAX_REACH, error);
    if ((rest = osd_line_reader_after(lines, "FONT_DESCENT")) != NULL)
        return read_numbers(self, rest + (*rest == '"'), &self->descent, 1, MAX_REACH, error);
    if ((rest = osd_line_reader_after(lines, "DWIDTH")) != NULL)
        return read_numbers(self, rest, &self->advance, 1, MAX_REACH, error);
    if ((rest = osd_line_reader_after(lines, "CHARS")) != NULL)
        return read_numbers(self, rest, &self->declared_count, 1, OSD_FONT_MAX_GLYPHS, error);
    if ((rest = osd_line_reader_after(lines, "BITS_PER_PIXEL")) != NULL)
        return g_str_equal(rest, "1") || osd_fail(error, "a BDF of grey levels cannot be read");
    if ((rest = osd_line_reader_after(lines, "FONT")) != NULL) {
        self->xlfd = rest;
    } else if ((rest = osd_line_reader_after(lines, "CHARSET_REGISTRY")) != NULL) {
        self->registry = rest;
    } else if ((rest = osd_line_reader_after(lines, "CHARSET_ENCODING")) != NULL) {
        self->encoding = rest;
    } else if ((rest = osd_line_reader_after(lines, "FAMILY_NAME")) != NULL) {
        g_free(self->font->name);
        self->font->name = unquote(rest);
    } else if ((rest = osd_line_reader_after(lines, "COMMENT")) != NULL ||
               (rest = osd_line_reader_after(lines, "COPYRIGHT")) != NULL) {
        g_autofree char *line = unquote(rest);
        if (*line == '\0' || notice->len > MAX_SEARCHED_NOTICE || strstr(notice->str, line) == NULL)
            g_string_append_printf(notice, "%s\n", line);
    }
    return TRUE;
}

static gboolean at_glyph_or_end(const Reader *self) {
    return self->lines.line == NULL || osd_line_reader_after(&self->lines, "STARTCHAR") != NULL ||
           osd_line_reader_after(&self->lines, "ENDFONT") != NULL;
}

static gboolean read_header(Reader *self, GError **error) {
    g_autoptr(GString) notice = g_string_new(NULL);
    g_autoptr(GStrvBuilder) properties = g_strv_builder_new();
    gboolean in_properties = FALSE;
    for (osd_line_reader_next(&self->lines); !at_glyph_or_end(self);
         osd_line_reader_next(&self->lines)) {
        if (!read_header_line(self, notice, error))
            return FALSE;
        if (osd_line_reader_after(&self->lines, "STARTPROPERTIES") != NULL)
            in_properties = TRUE;
        else if (osd_line_reader_after(&self->lines, "ENDPROPERTIES") != NULL)
            in_properties = FALSE;
        else if (in_properties)
            g_strv_builder_add(properties, self->lines.line);
    }
    self->font->notice = notice->len > 0 ? g_strdup(notice->str) : NULL;
    self->font->properties = g_strv_builder_end(properties);
    return self->lines.line != NULL ||
           osd_fail(error, "the file is cut short: it ends before its first glyph");
}

static gboolean set_cell(Reader *self, GError **error) {
    const gboolean has_line =
        self->ascent != NOT_GIVEN && self->descent != NOT_GIVEN && self->ascent + self->descent > 0;
    if (self->box.width == 0 && !has_line)
        return osd_fail(error, "the header has no FONTBOUNDINGBOX");
    OsdFont *font = self->font;
    font->width = MAX(self->box.width, 1);
    font->height = has_line ? (guint)(self->ascent + self->descent) : self->box.height;
    font->baseline = has_line ? self->ascent : -self->box.y;
    font->origin = g_strdup_printf("BDF, box %ux%u", self->box.width, self->box.height);
    return osd_font_check_cell(font->width, font->height, error);
}

static char *charset_name(const Reader *self) {
    if (self->registry != NULL) {
        g_autofree char *registry = unquote(self->registry);
        g_autofree char *encoding = unquote(self->encoding != NULL ? self->encoding : "0");
        if (*registry != '\0')
            return g_strconcat(registry, "-", encoding, NULL);
    }
    g_auto(GStrv) fields = g_strsplit(self->xlfd != NULL ? self->xlfd : "", "-", -1);
    if (g_strv_length(fields) == 15 && *fields[13] != '\0')
        return g_strconcat(fields[13], "-", fields[14], NULL);
    return g_strdup("ISO10646-1");
}

/* A row may be padded further than its box needs, and some tools leave out a last 0 digit. */
static gboolean read_row(const Reader *self, OsdGlyph *glyph, guint y, gboolean *overfull,
                         GError **error) {
    const char *line = self->lines.line;
    g_autofree char *digits = g_strconcat(line, strlen(line) % 2 != 0 ? "0" : "", NULL);
    g_autoptr(GByteArray) row = osd_hex_digits_parse(digits, error);
    if (row == NULL)
        return FALSE;
    if (strlen(line) * 4 < glyph->width)
        return osd_fail(error, "the row has %zu dots, and its box is %u wide", strlen(line) * 4,
                        glyph->width);
    for (guint x = 0; x < row->len * 8; x++) {
        const guint8 dot = row->data[x / 8] >> (7 - x % 8) & 1;
        if (x < glyph->width && y < glyph->height)
            glyph->dots[y * glyph->width + x] = dot;
        else
            *overfull |= dot;
    }
    return TRUE;
}

static gboolean read_bitmap(Reader *self, OsdGlyph *glyph, gboolean *overfull, GError **error) {
    guint rows = 0;
    while (osd_line_reader_after(&self->lines, "ENDCHAR") == NULL) {
        osd_line_reader_next(&self->lines);
        if (self->lines.line == NULL)
            return osd_fail(error, "the file is cut short after %u of %u rows", rows,
                            glyph->height);
        if (at_glyph_or_end(self))
            return osd_fail(error, "ENDCHAR is missing");
        if (osd_line_reader_after(&self->lines, "ENDCHAR") == NULL &&
            osd_line_reader_after(&self->lines, "COMMENT") == NULL &&
            !read_row(self, glyph, rows++, overfull, error))
            return FALSE;
    }
    return rows == glyph->height || glyph->width == 0 || (rows > glyph->height && !*overfull) ||
           osd_fail(error, "it has %u rows, and its box is %u high", rows, glyph->height);
}

/* Reads up to BITMAP, or to the ENDCHAR of a glyph without one. */
static OsdGlyph *read_metrics(Reader *self, int *code, GError **error) {
    const OsdLineReader *lines = &self->lines;
    OsdBox box = self->box;
    int advance = self->advance;
    gboolean good = TRUE;
    while (good && osd_line_reader_after(lines, "BITMAP") == NULL &&
           osd_line_reader_after(lines, "ENDCHAR") == NULL) {
        const char *rest = NULL;
        if (osd_line_reader_next(&self->lines) == NULL)
            good = osd_fail(error, "the file is cut short before its BITMAP");
        else if (at_glyph_or_end(self))
            good = osd_fail(error, "BITMAP and ENDCHAR are missing");
        else if ((rest = osd_line_reader_after(lines, "ENCODING")) != NULL)
            good = read_numbers(self, rest, code, 1, G_MAXINT, error);
        else if ((rest = osd_line_reader_after(lines, "DWIDTH")) != NULL)
            good = read_numbers(self, rest, &advance, 1, MAX_REACH, error);
        else if ((rest = osd_line_reader_after(lines, "BBX")) != NULL)
            good = read_box(self, rest, &box, error);
    }
    return good ? osd_glyph_new(box, advance == NOT_GIVEN ? box.width : (guint)ABS(advance)) : NULL;
}

/* Names that only repeat the code, as converters make them, are not worth a warning when lost. */
static gboolean only_repeats_code(const char *name, int code) {
    g_autofree char *hex = g_strdup_printf("%04X", code);
    g_autofree char *numbered = g_strdup_printf("char%d", code);
    const gsize prefix = g_str_has_prefix(name, "U+") ? 2 : g_str_has_prefix(name, "uni") ? 3 : 0;
    return g_ascii_strcasecmp(name + prefix, hex) == 0 || g_str_equal(name, numbered);
}

static gboolean read_glyph(Reader *self, GError **error) {
    const char *name = osd_line_reader_after(&self->lines, "STARTCHAR");
    const guint first_line = self->lines.number;
    int code = NO_CODE;
    gboolean overfull = FALSE;
    g_autoptr(OsdGlyph) glyph = read_metrics(self, &code, error);
    if (glyph == NULL || !read_bitmap(self, glyph, &overfull, error)) {
        g_prefix_error(error, "glyph '%.40s', which begins at line %u: ", name, first_line);
        return FALSE;
    }
    gunichar character = code;
    const gboolean mapped =
        code >= 0 &&
        (self->charset != NULL ? osd_charset_to_unicode(self->charset, code, &character)
                               : code <= OSD_GLYPH_MAX_CODE);
    if (mapped)
        osd_glyph_add_code(glyph, character);
    if (*name != '\0' && !(mapped && only_repeats_code(name, code)))
        glyph->name = g_strdup(name);
    const guint position = osd_font_length(self->font);
    if (!osd_font_add(self->font, g_steal_pointer(&glyph), error))
        return FALSE;
    if (code >= 0 && !mapped)
        osd_glyph_list_add(self->unmapped, position);
    if (overfull)
        osd_glyph_list_add(self->overfull, position);
    return TRUE;
}

static gboolean read_glyphs(Reader *self, GError **error) {
    for (; osd_line_reader_after(&self->lines, "ENDFONT") == NULL;
         osd_line_reader_next(&self->lines)) {
        if (self->lines.line == NULL)
            return osd_fail(error, "the file is cut short after %u glyphs: it has no ENDFONT",
                            osd_font_length(self->font));
        if (osd_line_reader_after(&self->lines, "COMMENT") != NULL)
            continue;
        if (osd_line_reader_after(&self->lines, "STARTCHAR") == NULL)
            return osd_fail(error, "'%.40s' should be STARTCHAR or ENDFONT", self->lines.line);
        if (!read_glyph(self, error))
            return FALSE;
    }
    return TRUE;
}

static void warn(const Reader *self, const char *charset) {
    const OsdFontInput *input = self->input;
    const guint count = osd_font_length(self->font);
    if (self->declared_count != NOT_GIVEN && self->declared_count != (int)count)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path,
                            self->lines.number, "CHARS says %d glyphs, and the file has %u",
                            self->declared_count, count);
    if (self->charset == NULL && strcasestr(charset, "FontSpecific") == NULL)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                            "the character set %s is unknown, so the codes are only numbers",
                            charset);
    osd_glyph_list_warn(self->unmapped, input->diagnostics, input->path,
                        "%s has no character for these glyphs, which stay without a code", charset);
    osd_glyph_list_warn(self->overfull, input->diagnostics, input->path,
                        "these glyphs set bits outside their BBX, which are not dots");
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    g_autoptr(OsdFont) font = osd_font_new(0, 0);
    g_autoptr(OsdGlyphList) unmapped = osd_glyph_list_new(font);
    g_autoptr(OsdGlyphList) overfull = osd_glyph_list_new(font);
    Reader reader = {
        .input = input,
        .lines = {.cursor = input->text},
        .font = font,
        .unmapped = unmapped,
        .overfull = overfull,
        .ascent = NOT_GIVEN,
        .descent = NOT_GIVEN,
        .advance = NOT_GIVEN,
        .declared_count = NOT_GIVEN,
    };
    const gboolean has_header = read_header(&reader, error) && set_cell(&reader, error);
    g_autofree char *name = charset_name(&reader);
    g_autoptr(OsdCharset) charset = osd_charset_new(name);
    reader.charset = charset;
    font->numbered = charset == NULL;
    if (!has_header || !read_glyphs(&reader, error)) {
        osd_error_locate(error, input->path, reader.lines.number);
        return NULL;
    }
    warn(&reader, name);
    osd_font_settle_width(font);
    return g_steal_pointer(&font);
}

static gboolean recognise(const OsdFontInput *input) {
    return osd_font_input_matches(input, "\\A(?:\\s|COMMENT.*\\n)*+STARTFONT\\s");
}

const OsdFontFormat osd_font_format_bdf = {
    .id = "bdf",
    .title = "a BDF font",
    .extensions = ".bdf ",
    .is_text = TRUE,
    .recognise = recognise,
    .read = read_font,
    .write = osd_font_bdf_write,
};

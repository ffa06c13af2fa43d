/* Reads our own text format, which docs/fonts.md defines. */
#include "font/formats/osd-font-text.h"

#include "font/osd-hex-digits.h"
#include "font/osd-line-reader.h"

enum { MAX_REACH = 4 * OSD_GLYPH_MAX_SIDE };

typedef struct {
    OsdLineReader lines;
    OsdFont *font;
    gunichar marks[OSD_FONT_MAX_COLOURS]; /* By a dot's value. */
    gboolean has_baseline;
    gboolean has_rows;
    OsdBox described; /* Without rows: every glyph's box. */
    guint error_line; /* Where a fault is, if not on the current line. */
} Reader;

/* What a glyph's line says beside its codes and name. */
typedef struct {
    int advance; /* -1 unless given. */
    int at[2];
    int size[2]; /* -1 unless given. */
} Shape;

static void next_line(Reader *self) {
    while (osd_line_reader_next(&self->lines) != NULL && self->lines.line[0] == ';')
        continue;
}

static gboolean parse_numbers(const char *text, const char *between, int least, int *numbers,
                              guint count, GError **error) {
    g_auto(GStrv) parts = g_strsplit_set(text, between, -1);
    gboolean good = g_strv_length(parts) == count;
    for (guint i = 0; good && i < count; i++) {
        gint64 number = 0;
        good = g_ascii_string_to_signed(parts[i], 10, least, MAX_REACH, &number, NULL);
        numbers[i] = (int)number;
    }
    return good || osd_fail(error, "'%s' should be %u number%s from %d to %d", text, count,
                            count > 1 ? "s" : "", least, MAX_REACH);
}

static char *unescape(const char *text) {
    g_autofree char *plain = g_uri_unescape_string(text, "\n\r");
    return g_utf8_make_valid(plain != NULL ? plain : text, -1);
}

static gboolean read_colour(Reader *self, const char *text, GError **error) {
    OsdFont *font = self->font;
    const char *value = *text != '\0' ? g_utf8_next_char(text) : text;
    value += strspn(value, " \t");
    OsdRgb colour = OSD_CLEAR;
    if (g_ascii_strcasecmp(value, "clear") != 0 && !osd_rgb_parse(value, &colour))
        return osd_fail(error, "a colour is a character, then RRGGBB or 'clear'");
    font->colour_count = MAX(font->colour_count, 1);
    if (font->colour_count == OSD_FONT_MAX_COLOURS)
        return osd_fail(error, "a font has at most %d colours", OSD_FONT_MAX_COLOURS - 1);
    const gunichar mark = g_utf8_get_char(text);
    gboolean taken = mark == ';';
    for (guint i = 0; i < font->colour_count; i++)
        taken |= self->marks[i] == mark;
    if (taken)
        return osd_fail(error, "this colour's character has a meaning already");
    self->marks[font->colour_count] = mark;
    font->colours[font->colour_count++] = colour;
    return TRUE;
}

static gboolean read_cell(Reader *self, const char *text, GError **error) {
    int size[2] = {0};
    if (!parse_numbers(text, "xX", 0, size, 2, error) ||
        !osd_font_check_cell(size[0], size[1], error))
        return FALSE;
    self->font->width = size[0];
    self->font->height = size[1];
    if (!self->has_baseline)
        self->font->baseline = size[1] - size[1] / 4;
    return TRUE;
}

static gboolean read_described_box(Reader *self, const char *text, GError **error) {
    int box[4] = {0};
    if (!parse_numbers(text, ",", -MAX_REACH, box, 4, error) ||
        !osd_font_check_cell(box[2], box[3], error))
        return FALSE;
    self->described = (OsdBox){box[0], box[1], box[2], box[3]};
    return TRUE;
}

static gboolean read_header_line(Reader *self, GString *notice, GError **error) {
    const OsdLineReader *lines = &self->lines;
    const char *rest = NULL;
    if ((rest = osd_line_reader_after(lines, "cell")) != NULL)
        return read_cell(self, rest, error);
    if ((rest = osd_line_reader_after(lines, "colour")) != NULL)
        return read_colour(self, rest, error);
    if ((rest = osd_line_reader_after(lines, "box")) != NULL && !self->has_rows)
        return read_described_box(self, rest, error);
    if ((rest = osd_line_reader_after(lines, "baseline")) != NULL) {
        self->has_baseline = TRUE;
        return parse_numbers(rest, "", -MAX_REACH, &self->font->baseline, 1, error);
    }
    if ((rest = osd_line_reader_after(lines, "name")) != NULL) {
        g_free(self->font->name);
        self->font->name = unescape(rest);
    } else if ((rest = osd_line_reader_after(lines, "notice")) != NULL) {
        g_autofree char *line = unescape(rest);
        g_string_append_printf(notice, "%s\n", line);
    } else if (osd_line_reader_after(lines, "numbered") != NULL) {
        self->font->numbered = TRUE;
    } else {
        return osd_fail(error,
                        "'%.40s' is not name, notice, cell, baseline, numbered, colour or glyph",
                        lines->line);
    }
    return TRUE;
}

static gboolean read_header(Reader *self, GError **error) {
    next_line(self);
    const char *version = osd_line_reader_after(&self->lines, "osdfont");
    if (version == NULL)
        return osd_fail(error, "it does not begin with 'osdfont 1'");
    if (!g_str_equal(version, "1"))
        return osd_fail(error, "it is osdfont '%.20s', and this osdsmith reads only version 1",
                        version);
    g_autoptr(GString) notice = g_string_new(NULL);
    for (next_line(self); self->lines.line != NULL; next_line(self)) {
        if (osd_line_reader_after(&self->lines, "glyph") != NULL)
            break;
        if (!read_header_line(self, notice, error))
            return FALSE;
    }
    self->font->notice = notice->len > 0 ? g_strdup(notice->str) : NULL;
    return self->font->width > 0 || osd_fail(error, "the font needs a line such as 'cell 12x18'");
}

/* "U+0041", a sequence "U+0041,U+030A", or in a numbered font "0x41". */
static gboolean read_code(const Reader *self, const char *word, OsdGlyph *glyph, GError **error) {
    const char *prefix = self->font->numbered ? "0x" : "U+";
    g_auto(GStrv) parts = g_strsplit(word, ",", -1);
    g_autoptr(GString) sequence = g_string_new(NULL);
    guint64 code = 0;
    for (char **part = parts; *part != NULL; part++) {
        if (g_ascii_strncasecmp(*part, prefix, 2) != 0 ||
            !g_ascii_string_to_unsigned(*part + 2, 16, 0, OSD_GLYPH_MAX_CODE, &code, NULL) ||
            (parts[1] != NULL && (code == 0 || !g_unichar_validate(code))))
            return osd_fail(error, "'%.40s' is not a code of this font, such as %s0041", word,
                            prefix);
        g_string_append_unichar(sequence, code);
    }
    if (parts[1] != NULL)
        return osd_glyph_add_sequence(glyph, sequence->str, error);
    osd_glyph_add_code(glyph, code);
    return TRUE;
}

static gboolean read_spare(const char *digits, OsdGlyph *glyph, GError **error) {
    GByteArray *bytes = osd_hex_digits_parse(digits, error);
    if (bytes == NULL)
        return FALSE;
    g_bytes_unref(glyph->spare);
    glyph->spare = g_byte_array_free_to_bytes(bytes);
    return TRUE;
}

static gboolean read_word(const Reader *self, const char *word, OsdGlyph *glyph, Shape *shape,
                          GError **error) {
    if (g_ascii_strncasecmp(word, "U+", 2) == 0 || g_ascii_strncasecmp(word, "0x", 2) == 0)
        return read_code(self, word, glyph, error);
    const char *equals = strchr(word, '=');
    if (equals == NULL) {
        if (glyph->name != NULL)
            return osd_fail(error, "the glyph has two names, '%s' and '%s'", glyph->name, word);
        glyph->name = unescape(word);
        return TRUE;
    }
    if (g_str_has_prefix(word, "advance="))
        return parse_numbers(equals + 1, "", 0, &shape->advance, 1, error);
    if (g_str_has_prefix(word, "at="))
        return parse_numbers(equals + 1, ",", -MAX_REACH, shape->at, 2, error);
    if (g_str_has_prefix(word, "size="))
        return parse_numbers(equals + 1, "xX", 0, shape->size, 2, error);
    if (g_str_has_prefix(word, "spare="))
        return read_spare(equals + 1, glyph, error);
    return osd_fail(error, "'%.40s' is not advance=, at=, size= or spare=", word);
}

static gboolean read_row(const Reader *self, GByteArray *dots, GError **error) {
    const guint mark_count = self->font->colour_count > 0 ? self->font->colour_count : 2;
    for (const char *c = self->lines.line; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar mark = g_utf8_get_char(c);
        guint value = 0;
        while (value < mark_count && self->marks[value] != mark)
            value++;
        if (value == mark_count)
            return osd_fail(error, "'%.*s' is not a dot of this font", g_utf8_skip[(guchar)*c], c);
        g_byte_array_append(dots, &(guint8){value}, 1);
    }
    return TRUE;
}

/* Reads up to the next glyph's line. `size` gets the rows' length and number. */
static gboolean read_rows(Reader *self, GByteArray *dots, guint *size, GError **error) {
    for (next_line(self); self->lines.line != NULL; next_line(self)) {
        if (osd_line_reader_after(&self->lines, "glyph") != NULL)
            break;
        const guint width = g_utf8_strlen(self->lines.line, -1);
        if (!osd_font_check_cell(width, size[1] + 1, error) || !read_row(self, dots, error))
            return FALSE;
        if (size[1]++ > 0 && width != size[0])
            return osd_fail(error, "this row has %u dots, and the one above has %u", width,
                            size[0]);
        size[0] = width;
    }
    return TRUE;
}

static gboolean check_size(const OsdFont *font, const Shape *shape, const guint *size,
                           GError **error) {
    if (shape->size[0] >= 0)
        return (size[0] == (guint)shape->size[0] && size[1] == (guint)shape->size[1]) ||
               osd_fail(error, "the glyph has %ux%u dots, not %dx%d", size[0], size[1],
                        shape->size[0], shape->size[1]);
    return (size[1] > 0 && size[0] % font->width == 0 && size[1] % font->height == 0) ||
           osd_fail(error, "the glyph has %ux%u dots, which are not whole cells of %ux%u", size[0],
                    size[1], font->width, font->height);
}

static gboolean read_glyph(Reader *self, GError **error) {
    const guint first_line = self->lines.number;
    g_autoptr(OsdGlyph) head = osd_glyph_new((OsdBox){0}, 0);
    Shape shape = {.advance = -1, .size = {-1, -1}};
    g_auto(GStrv) words = g_strsplit_set(osd_line_reader_after(&self->lines, "glyph"), " \t", -1);
    for (char **word = words; *word != NULL; word++) {
        if (**word != '\0' && !read_word(self, *word, head, &shape, error))
            return FALSE;
    }
    g_autoptr(GByteArray) dots = g_byte_array_new();
    guint size[2] = {0};
    if (!read_rows(self, dots, size, error))
        return FALSE;
    if (self->has_rows && !check_size(self->font, &shape, size, error)) {
        self->error_line = first_line;
        return FALSE;
    }
    const OsdBox drawn = {shape.at[0], shape.at[1] - self->font->baseline, size[0], size[1]};
    OsdGlyph *glyph = osd_glyph_new_like(head, self->has_rows ? drawn : self->described);
    const guint plain_advance = self->has_rows ? size[0] : self->font->width;
    glyph->advance = shape.advance >= 0 ? (guint)shape.advance : plain_advance;
    if (self->has_rows && dots->len > 0)
        memcpy(glyph->dots, dots->data, dots->len);
    return osd_font_add(self->font, glyph, error);
}

static OsdFont *parse(const char *path, char *text, gboolean has_rows, GError **error) {
    g_autoptr(OsdFont) font = osd_font_new(0, 0);
    Reader reader = {
        .lines = {.cursor = text},
        .font = font,
        .marks = {OSD_FONT_TEXT_CLEAR, OSD_FONT_TEXT_INK},
        .has_rows = has_rows,
    };
    gboolean good = read_header(&reader, error);
    while (good && reader.lines.line != NULL)
        good = read_glyph(&reader, error);
    if (good)
        return g_steal_pointer(&font);
    osd_error_locate(error, path, reader.error_line > 0 ? reader.error_line : reader.lines.number);
    return NULL;
}

OsdFont *osd_font_from_description(const char *path, char *text, GError **error) {
    return parse(path, text, FALSE, error);
}

static gboolean recognise(const OsdFontInput *input) {
    return osd_font_input_matches(input, "\\A(?:\\s|;.*\\n)*+osdfont\\s");
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    OsdFont *font = parse(input->path, input->text, TRUE, error);
    if (font != NULL)
        font->origin = g_strdup("osdfont");
    return font;
}

const OsdFontFormat osd_font_format_text = {
    .id = "osdfont",
    .title = "an osdsmith font",
    .extensions = ".osdfont ",
    .is_text = TRUE,
    .recognise = recognise,
    .read = read_font,
    .write = osd_font_text_write,
};

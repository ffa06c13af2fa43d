/* GNU Unifont's .hex: a line for each character, "0041:" and its rows in hex. The format gives no
 * size, and Unifont's own glyphs are 16 high. A comment, "# cell 9x18", gives any other. */
#include "font/osd-font-loss.h"
#include "font/osd-hex-digits.h"
#include "font/osd-line-reader.h"

enum { ROWS = 16, BASELINE = 14, MAX_GUESSED_BYTES = 256 };

typedef struct {
    guint width, height;
} Cell;

static guint bytes_of(Cell cell) {
    return osd_row_bytes(cell.width) * cell.height;
}

/* The cell that goes without saying for glyphs of so many bytes; else 0 by 0. */
static Cell usual_cell(guint bytes) {
    const Cell cells[] = {
        {8, ROWS}, {16, ROWS}, {8, 8}, {OSD_FONT_USUAL_WIDTH, OSD_FONT_USUAL_HEIGHT}};
    for (gsize i = 0; i < G_N_ELEMENTS(cells); i++) {
        if (bytes_of(cells[i]) == bytes)
            return cells[i];
    }
    return (Cell){0};
}

/* A row is a whole number of cells if it can be, and else all its bits. */
static guint advance_of(guint row_bytes, guint cell_width) {
    for (guint width = cell_width; osd_row_bytes(width) <= row_bytes; width += cell_width) {
        if (osd_row_bytes(width) == row_bytes)
            return width;
    }
    return row_bytes * 8;
}

static gboolean recognise(const OsdFontInput *input) {
    return osd_font_input_matches(input, "\\A(?:\\s|#.*\\n)*+[[:xdigit:]]{2,8}[ \\t]*:[ "
                                         "\\t]*[[:xdigit:]]{2}[[:alnum:]]*[ \\t]*(#|$)");
}

static guint commonest_length(const char *text) {
    guint counts[MAX_GUESSED_BYTES + 1] = {0};
    guint best = 0;
    for (const char *c = text; (c = strchr(c, ':')) != NULL;) {
        c += 1 + strspn(c + 1, " \t");
        const gsize bytes = strspn(c, "0123456789abcdefABCDEF") / 2;
        if (bytes > 0 && bytes <= MAX_GUESSED_BYTES && ++counts[bytes] > counts[best])
            best = bytes;
    }
    return best;
}

static Cell commented_cell(const char *text) {
    g_autoptr(GRegex) comment = g_regex_new("\\A\\s*#\\s*cell (\\d{1,4})x(\\d{1,4})",
                                            G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(comment, text, 0, &match))
        return (Cell){0};
    g_autofree char *width = g_match_info_fetch(match, 1);
    g_autofree char *height = g_match_info_fetch(match, 2);
    return (Cell){g_ascii_strtoull(width, NULL, 10), g_ascii_strtoull(height, NULL, 10)};
}

static Cell choose_cell(const OsdFontInput *input) {
    const Cell commented = commented_cell(input->text);
    const guint bytes = commonest_length(input->text);
    Cell asked;
    const gboolean has_size = osd_font_input_glyph_size(input, &asked.width, &asked.height);
    if (input->request->glyph_width > 0)
        return asked;
    if (commented.height > 0)
        return commented;
    const Cell usual = usual_cell(bytes);
    if (usual.height == ROWS || bytes == 0)
        return (Cell){8, ROWS};
    if (has_size && bytes_of(asked) == bytes)
        return asked;
    if (usual.height > 0)
        return usual;
    const Cell guess = bytes > 24 && bytes % 2 == 0 ? (Cell){16, bytes / 2} : (Cell){8, bytes};
    osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                        "glyphs of %u bytes are taken for %ux%u; if they are not, give --glyph",
                        bytes, guess.width, guess.height);
    return guess;
}

static gboolean read_glyph(OsdFont *font, char *line, GError **error) {
    *strchrnul(line, '#') = '\0';
    char *digits = strchr(line, ':');
    if (digits != NULL)
        *digits++ = '\0';
    guint64 code = 0;
    if (digits == NULL ||
        !g_ascii_string_to_unsigned(g_strchomp(line), 16, 0, OSD_GLYPH_MAX_CODE, &code, NULL))
        return osd_fail(error, "'%.40s' is not a character's code in hex and a colon", line);
    g_autoptr(GByteArray) bits = osd_hex_digits_parse(g_strstrip(digits), error);
    if (bits == NULL)
        return FALSE;
    if (bits->len == 0 || bits->len % font->height != 0)
        return osd_fail(error, "U+%04X has %u bytes, which are not %u whole rows", (guint)code,
                        bits->len, font->height);
    const guint row_bytes = bits->len / font->height;
    if (!osd_font_check_cell(row_bytes * 8, font->height, error))
        return FALSE;
    const guint advance = advance_of(row_bytes, font->width);
    const OsdBox cells = {0, -font->baseline, advance, font->height};
    g_autoptr(OsdGlyph) glyph =
        osd_glyph_new((OsdBox){0, cells.y, row_bytes * 8, cells.height}, advance);
    osd_glyph_set_bits(glyph, bits->data, row_bytes);
    osd_glyph_add_code(glyph, code);
    return osd_font_add(
        font, osd_glyph_reframe(glyph, osd_box_union(cells, osd_glyph_dot_box(glyph))), error);
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    const Cell cell = choose_cell(input);
    if (!osd_font_check_cell(cell.width, cell.height, error))
        return NULL;
    g_autoptr(OsdFont) font = osd_font_new(cell.width, cell.height);
    font->origin = g_strdup("Unifont .hex");
    if (cell.height == ROWS)
        font->baseline = BASELINE;
    OsdLineReader lines = {.cursor = input->text};
    while (osd_line_reader_next(&lines) != NULL) {
        if (lines.line[0] != '#' && !read_glyph(font, lines.line, error)) {
            osd_error_locate(error, input->path, lines.number);
            return NULL;
        }
    }
    if (osd_font_length(font) == 0) {
        osd_fail(error, "it holds no glyph");
        return NULL;
    }
    osd_font_guess_baseline(font);
    return g_steal_pointer(&font);
}

/* The rows that every glyph gets, and the step of their widths. A low font that can be is filled
 * up to Unifont's own size, which is all that other programs read. */
static OsdBox choose_frame(const OsdFont *font, const OsdFontOutput *output) {
    const OsdBox bounds = osd_font_bounds(font);
    const int spare = ROWS - (int)bounds.height;
    if (output->cell_given || spare < 0 || (bounds.height == 8 && font->width == 8))
        return (OsdBox){0, bounds.y, font->width, bounds.height};
    return (OsdBox){0, CLAMP(-BASELINE, bounds.y - spare, bounds.y), 8, ROWS};
}

static OsdBox frame_glyph(const OsdGlyph *glyph, OsdBox frame) {
    const OsdBox dots = osd_glyph_dot_box(glyph);
    const int left = MIN(dots.x, 0);
    const int right = MAX(dots.x + (int)dots.width, MAX((int)glyph->advance, 1) + left);
    return (OsdBox){left, frame.y, right - left, frame.height};
}

static GBytes *write_font(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autoptr(OsdFont) plain = osd_font_to_ink(font, output, ".hex");
    osd_font_report_loss(plain, output, ".hex",
                         OSD_LOSES_SEQUENCES | OSD_LOSES_NAMES | OSD_LOSES_SPARE_BYTES);
    const OsdBox frame = choose_frame(plain, output);
    g_autoptr(OsdGlyphList) uncoded = osd_glyph_list_new(plain);
    g_autoptr(OsdGlyphList) respaced = osd_glyph_list_new(plain);
    g_autoptr(OsdGlyphList) moved = osd_glyph_list_new(plain);
    g_autoptr(GString) out = g_string_new(NULL);
    for (guint i = 0; i < osd_font_length(plain); i++) {
        const OsdGlyph *glyph = osd_font_get(plain, i);
        const OsdBox box = frame_glyph(glyph, frame);
        if (!osd_font_check_cell(box.width, box.height, error))
            return NULL;
        g_autoptr(GByteArray) bits = g_byte_array_new();
        if (glyph->code_count > 0)
            osd_glyph_append_bits(glyph, box, bits);
        for (guint k = 0; k < glyph->code_count; k++) {
            g_string_append_printf(out,
                                   glyph->codes[k] > 0xffff ? "%06X:" : "%04X:", glyph->codes[k]);
            osd_hex_digits_append(out, bits->data, bits->len);
            if (!osd_font_check_written(g_string_append_c(out, '\n'), error))
                return NULL;
        }
        if (glyph->code_count == 0)
            osd_glyph_list_add(uncoded, i);
        else if (advance_of(osd_row_bytes(box.width), frame.width) != glyph->advance)
            osd_glyph_list_add(respaced, i);
        if (glyph->code_count > 0 && box.x < 0)
            osd_glyph_list_add(moved, i);
    }
    if (out->len == 0) {
        osd_fail(error, ".hex holds only glyphs that have a code, and there is none");
        return NULL;
    }
    osd_glyph_list_warn(uncoded, output->diagnostics, output->path,
                        ".hex cannot hold a glyph without a code, so these are left out");
    osd_glyph_list_warn(respaced, output->diagnostics, output->path,
                        ".hex has rows of whole bytes, so the advance of these glyphs changes");
    osd_glyph_list_warn(moved, output->diagnostics, output->path,
                        "these glyphs reach left of their origin, and are moved right");
    Cell implied = usual_cell(commonest_length(out->str));
    if (implied.height == ROWS)
        implied.width = 8;
    const gboolean in_bytes = frame.width % 8 == 0 && implied.width == 8;
    if (implied.height != frame.height || (implied.width != frame.width && !in_bytes)) {
        g_autofree char *comment = g_strdup_printf("# cell %ux%u\n", frame.width, frame.height);
        g_string_prepend(out, comment);
    }
    return g_string_free_to_bytes(g_steal_pointer(&out));
}

const OsdFontFormat osd_font_format_unifont = {
    .id = "hex",
    .title = "a Unifont .hex font",
    .extensions = ".hex .unifont ",
    .is_text = TRUE,
    .recognise = recognise,
    .read = read_font,
    .write = write_font,
};

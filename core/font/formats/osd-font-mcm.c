/* The .mcm font: a title line, then 64 bytes a glyph, each a line of binary digits. */
#include "font/osd-font-fit.h"
#include "font/osd-font-loss.h"
#include "font/osd-font-slots.h"
#include "font/osd-line-reader.h"

#define TITLE "MAX7456"
#define BLACK ((OsdRgb)0x000000)

enum { WIDTH = 12, HEIGHT = 18, DOTS = WIDTH * HEIGHT, DOTS_PER_BYTE = 4 };
enum { GLYPH_BYTES = 64, DOT_BYTES = DOTS / DOTS_PER_BYTE, SPARE_BYTES = GLYPH_BYTES - DOT_BYTES };
enum { BANK_GLYPHS = 256, BLANK_BYTE = 0x55 };
typedef enum { DOT_BLACK, DOT_CLEAR, DOT_WHITE, DOT_OTHER_CLEAR } Dot;

static guint shift_of(guint dot) {
    return 2 * (DOTS_PER_BYTE - 1 - dot % DOTS_PER_BYTE);
}

static gboolean recognise(const OsdFontInput *input) {
    return osd_font_input_matches(input, "\\A\\s*" TITLE "[ \\t]*$");
}

/* The font gains only the colours that it uses. Both spellings of clear are kept apart. */
static guint8 value_of(OsdFont *font, Dot dot) {
    if (dot != DOT_OTHER_CLEAR)
        return dot == DOT_CLEAR
                   ? 0
                   : osd_font_add_colour(font, dot == DOT_WHITE ? OSD_FONT_INK : BLACK);
    for (guint i = 1; i < font->colour_count; i++) {
        if (font->colours[i] == OSD_CLEAR)
            return i;
    }
    font->colour_count = MAX(font->colour_count, 1);
    font->colours[font->colour_count] = OSD_CLEAR;
    return font->colour_count++;
}

static gboolean add_glyph(OsdFont *font, const guint8 *bytes, GError **error) {
    OsdGlyph *glyph = osd_glyph_new(osd_font_cell(font), WIDTH);
    osd_glyph_add_code(glyph, osd_font_length(font));
    for (guint i = 0; i < DOTS; i++)
        glyph->dots[i] = value_of(font, bytes[i / DOTS_PER_BYTE] >> shift_of(i) & 3);
    for (guint i = DOT_BYTES; i < GLYPH_BYTES && glyph->spare == NULL; i++) {
        if (bytes[i] != BLANK_BYTE)
            glyph->spare = g_bytes_new(bytes + DOT_BYTES, SPARE_BYTES);
    }
    return osd_font_add(font, glyph, error);
}

static gboolean read_glyph(GByteArray *image, OsdLineReader *lines, GError **error) {
    const guint first_line = lines->number;
    const guint glyph = image->len / GLYPH_BYTES;
    for (guint i = 0; i < GLYPH_BYTES; i++, osd_line_reader_next(lines)) {
        const char *line = lines->line;
        if (line == NULL)
            return osd_fail(error,
                            "the file is cut short: glyph %u, which begins at line %u, has %u of "
                            "its %d lines",
                            glyph, first_line, i, GLYPH_BYTES);
        if (strspn(line, "01") != 8 || line[8] != '\0')
            return osd_fail(error, "'%.40s', in glyph %u, is not eight binary digits", line, glyph);
        g_byte_array_append(image, &(guint8){g_ascii_strtoull(line, NULL, 2)}, 1);
    }
    return TRUE;
}

static gboolean read_glyphs(GByteArray *image, OsdLineReader *lines, GError **error) {
    osd_line_reader_next(lines);
    if (osd_line_reader_after(lines, TITLE) == NULL)
        return osd_fail(error, "an .mcm font begins with the line " TITLE);
    if (osd_line_reader_next(lines) == NULL)
        return osd_fail(error, "the file is cut short: it ends before its first glyph");
    while (lines->line != NULL) {
        if (!read_glyph(image, lines, error))
            return FALSE;
    }
    return TRUE;
}

static GBytes *to_image(const OsdFontInput *input, GError **error) {
    g_autoptr(GByteArray) image = g_byte_array_new();
    OsdLineReader lines = {.cursor = input->text};
    if (read_glyphs(image, &lines, error))
        return g_byte_array_free_to_bytes(g_steal_pointer(&image));
    osd_error_locate(error, input->path, lines.number);
    return NULL;
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    g_autoptr(GBytes) image = to_image(input, error);
    if (image == NULL)
        return NULL;
    g_autoptr(OsdFont) font = osd_font_new(WIDTH, HEIGHT);
    font->numbered = TRUE;
    font->origin = g_strdup(TITLE " .mcm");
    for (gsize at = 0; at < g_bytes_get_size(image); at += GLYPH_BYTES) {
        if (!add_glyph(font, g_bytes_get_region(image, GLYPH_BYTES, at, 1), error))
            return NULL;
    }
    return g_steal_pointer(&font);
}

/* FALSE if a dot changes its colour. */
static gboolean pack_glyph(const OsdFont *font, const OsdGlyph *glyph, guint8 *bytes) {
    gboolean same = TRUE;
    memset(bytes, 0, DOT_BYTES);
    for (guint i = 0; i < DOTS; i++) {
        const OsdRgb colour = osd_font_colour(font, glyph->dots[i]);
        Dot dot = glyph->dots[i] == 0 ? DOT_CLEAR : DOT_OTHER_CLEAR;
        if (colour != OSD_CLEAR)
            dot = colour != BLACK && osd_font_is_ink(font, glyph->dots[i]) ? DOT_WHITE : DOT_BLACK;
        same &= colour == OSD_CLEAR || colour == BLACK || colour == OSD_FONT_INK;
        bytes[i / DOTS_PER_BYTE] |= dot << shift_of(i);
    }
    if (glyph->spare != NULL && g_bytes_get_size(glyph->spare) > 0)
        memcpy(bytes + DOT_BYTES, g_bytes_get_data(glyph->spare, NULL),
               MIN(g_bytes_get_size(glyph->spare), SPARE_BYTES));
    return same;
}

/* The last line has no end: some uploaders take an empty line for one more glyph. */
static GBytes *from_image(const guint8 *image, gsize size) {
    GString *out = g_string_new(TITLE);
    for (gsize i = 0; i < size || i % GLYPH_BYTES != 0; i++) {
        g_string_append_c(out, '\n');
        for (int bit = 7; bit >= 0; bit--)
            g_string_append_c(out, (i < size ? image[i] : BLANK_BYTE) >> bit & 1 ? '1' : '0');
    }
    return g_string_free_to_bytes(out);
}

static gboolean is_clear(const guint8 *bytes) {
    for (guint i = 0; i < DOT_BYTES; i++) {
        if ((bytes[i] & BLANK_BYTE) != BLANK_BYTE)
            return FALSE;
    }
    return TRUE;
}

/* A font of numbers keeps its length. One of characters fills a bank, as uploaders expect. */
static GBytes *write_font(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autoptr(OsdFont) cells =
        osd_font_fit_singly(font, WIDTH, HEIGHT, output->path, output->diagnostics, error);
    if (cells == NULL)
        return NULL;
    osd_font_report_loss(font, output, ".mcm", OSD_LOSES_SEQUENCES | OSD_LOSES_NAMES);
    const guint room = font->numbered ? 2 * BANK_GLYPHS : BANK_GLYPHS;
    g_autoptr(GArray) slots = osd_font_assign_slots(cells, room, room, output);
    g_autoptr(OsdGlyphList) recoloured = osd_glyph_list_new(cells);
    g_autoptr(GByteArray) image = g_byte_array_new();
    for (guint slot = 0; slot < (font->numbered ? slots->len : room); slot++) {
        const guint position =
            slot < slots->len ? g_array_index(slots, guint, slot) : OSD_SLOT_EMPTY;
        guint8 bytes[GLYPH_BYTES];
        memset(bytes, BLANK_BYTE, sizeof bytes);
        if (position != OSD_SLOT_EMPTY && !pack_glyph(cells, osd_font_get(cells, position), bytes))
            osd_glyph_list_add(recoloured, position);
        if (slot == 0 && !is_clear(bytes))
            osd_font_report_inked_first(output);
        g_byte_array_append(image, bytes, sizeof bytes);
    }
    osd_glyph_list_warn(recoloured, output->diagnostics, output->path,
                        ".mcm has only black and white, so these glyphs lose their colours");
    return from_image(image->data, image->len);
}

const OsdFontFormat osd_font_format_mcm = {
    .id = "mcm",
    .title = "an .mcm font",
    .extensions = ".mcm ",
    .is_text = TRUE,
    .cell_width = WIDTH,
    .cell_height = HEIGHT,
    .recognise = recognise,
    .read = read_font,
    .write = write_font,
    .to_image = to_image,
    .from_image = from_image,
};

/* The Linux console's PC Screen Font: reads versions 1 and 2, and writes version 2. */
#include "font/osd-font-fit.h"
#include "font/osd-font-loss.h"

#define PSF1_MAGIC "\x36\x04"
#define PSF2_MAGIC "\x72\xb5\x4a\x86"

enum { PSF1_HEADER_BYTES = 4, PSF1_MODE_512 = 1, PSF1_MODE_TABLE = 2 | 4, PSF1_MODES = 8 };
enum { PSF2_HEADER_BYTES = 32, PSF2_FLAG_TABLE = 1 };
/* The marks of a Unicode table. Version 2 has their low bytes, which UTF-8 never holds. */
enum { MARK_SEQUENCE = 0xfffe, MARK_END = 0xffff };

typedef struct {
    guint version;
    guint32 start, count, glyph_bytes, width, height;
    gboolean has_table;
} Header;

static guint32 field(const OsdFontInput *input, gsize offset, guint bytes) {
    return osd_font_input_number(input, offset, bytes, G_LITTLE_ENDIAN);
}

static gboolean is_psf1(const OsdFontInput *input) {
    return osd_font_input_starts_with(input, PSF1_MAGIC, 2) && field(input, 2, 1) < PSF1_MODES;
}

static gboolean recognise(const OsdFontInput *input) {
    return is_psf1(input) || osd_font_input_starts_with(input, PSF2_MAGIC, 4);
}

static Header read_header(const OsdFontInput *input) {
    if (is_psf1(input))
        return (Header){.version = 1,
                        .start = PSF1_HEADER_BYTES,
                        .count = field(input, 2, 1) & PSF1_MODE_512 ? 512 : 256,
                        .glyph_bytes = field(input, 3, 1),
                        .width = 8,
                        .height = field(input, 3, 1),
                        .has_table = (field(input, 2, 1) & PSF1_MODE_TABLE) != 0};
    return (Header){.version = 2,
                    .start = field(input, 8, 4),
                    .has_table = (field(input, 12, 4) & PSF2_FLAG_TABLE) != 0,
                    .count = field(input, 16, 4),
                    .glyph_bytes = field(input, 20, 4),
                    .height = field(input, 24, 4),
                    .width = field(input, 28, 4)};
}

static gboolean check_header(const OsdFontInput *input, const Header *header, GError **error) {
    const guint least = header->version == 1 ? PSF1_HEADER_BYTES : PSF2_HEADER_BYTES;
    if (!osd_font_input_reaches(input, least, "its header", error) ||
        !osd_font_check_cell(header->width, header->height, error))
        return FALSE;
    if (header->start < least)
        return osd_fail(error, "offset 8: a header cannot be %u bytes long", header->start);
    if (header->count == 0)
        return osd_fail(error, "offset 16: it has no glyphs");
    const guint needed = osd_row_bytes(header->width) * header->height;
    if (header->glyph_bytes != needed)
        return osd_fail(error, "offset 20: a glyph of %ux%u takes %u bytes, not %u", header->width,
                        header->height, needed, header->glyph_bytes);
    g_autofree char *part = g_strdup_printf("its %u glyphs", header->count);
    return osd_font_input_reaches(input, header->start + (guint64)header->count * needed, part,
                                  error);
}

/* One character of the Unicode table, or one of its marks with `is_mark` set. */
static gboolean read_item(const OsdFontInput *input, guint version, gsize *at, gunichar *item,
                          gboolean *is_mark, GError **error) {
    const guint first = field(input, *at, version == 1 ? 2 : 1);
    *is_mark = (version == 1 ? first : first | 0xff00) >= MARK_SEQUENCE;
    const gsize length = version == 1 ? 2 : (gsize)g_utf8_skip[first];
    if (!osd_font_input_reaches(input, *at + length, "its Unicode table", error))
        return FALSE;
    if (*is_mark)
        *item = first | 0xff00;
    else if (version == 1 || first < 0x80)
        *item = first;
    else
        *item = g_utf8_get_char_validated((const char *)input->data + *at, (gssize)length);
    if (*item > OSD_GLYPH_MAX_CODE)
        return osd_fail(error, "offset %zu: the Unicode table is not UTF-8", *at);
    *at += length;
    return TRUE;
}

static gboolean end_sequence(OsdGlyph *glyph, GString *sequence, GError **error) {
    const glong length = g_utf8_strlen(sequence->str, -1);
    if (length == 1)
        osd_glyph_add_code(glyph, g_utf8_get_char(sequence->str));
    else if (length > 1 && !osd_glyph_add_sequence(glyph, sequence->str, error))
        return FALSE;
    g_string_truncate(sequence, 0);
    return TRUE;
}

static gboolean read_entry(const OsdFontInput *input, guint version, gsize *at, OsdGlyph *glyph,
                           GError **error) {
    g_autoptr(GString) sequence = g_string_new(NULL);
    gboolean in_sequences = FALSE;
    gboolean is_mark = FALSE;
    for (gunichar item = 0; !is_mark || item != MARK_END;) {
        if (!read_item(input, version, at, &item, &is_mark, error) ||
            (is_mark && !end_sequence(glyph, sequence, error)))
            return FALSE;
        if (is_mark)
            in_sequences = TRUE;
        else if (!in_sequences)
            osd_glyph_add_code(glyph, item);
        else if (g_unichar_validate(item))
            g_string_append_unichar(sequence, item);
    }
    return TRUE;
}

static gboolean sets_padding(const Header *header, const guint8 *bits) {
    const guint row_bytes = osd_row_bytes(header->width);
    const guint padding = (1U << (row_bytes * 8 - header->width)) - 1;
    for (guint y = 1; y <= header->height; y++) {
        if (bits[y * row_bytes - 1] & padding)
            return TRUE;
    }
    return FALSE;
}

static OsdFont *read_font(const OsdFontInput *input, GError **error) {
    const Header header = read_header(input);
    if (!check_header(input, &header, error))
        return NULL;
    g_autoptr(OsdFont) font = osd_font_new(header.width, header.height);
    font->numbered = !header.has_table;
    font->origin = g_strdup_printf("PSF%u", header.version);
    g_autoptr(OsdGlyphList) overfull = osd_glyph_list_new(font);
    gsize at = header.start + (gsize)header.count * header.glyph_bytes;
    for (guint i = 0; i < header.count; i++) {
        const guint8 *bits = input->data + header.start + (gsize)i * header.glyph_bytes;
        g_autoptr(OsdGlyph) glyph = osd_glyph_new(osd_font_cell(font), font->width);
        osd_glyph_set_bits(glyph, bits, osd_row_bytes(font->width));
        if (!header.has_table)
            osd_glyph_add_code(glyph, i);
        else if (!read_entry(input, header.version, &at, glyph, error))
            return NULL;
        if (!osd_font_add(font, g_steal_pointer(&glyph), error))
            return NULL;
        if (sets_padding(&header, bits))
            osd_glyph_list_add(overfull, i);
    }
    osd_glyph_list_warn(overfull, input->diagnostics, input->path,
                        "these glyphs set bits beyond their %u columns, which are not dots",
                        font->width);
    if (at < input->size)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                            "the %zu bytes from offset %zu follow the font, and are not read",
                            input->size - at, at);
    osd_font_guess_baseline(font);
    return g_steal_pointer(&font);
}

static void append_header(OsdBox box, guint count, gboolean has_table, GByteArray *out) {
    const guint32 fields[] = {0,
                              PSF2_HEADER_BYTES,
                              has_table ? PSF2_FLAG_TABLE : 0,
                              count,
                              osd_row_bytes(box.width) * box.height,
                              box.height,
                              box.width};
    g_byte_array_append(out, (const guint8 *)PSF2_MAGIC, 4);
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
        g_byte_array_append(out, (const guint8 *)&(guint32){GUINT32_TO_LE(fields[i])}, 4);
}

static void append_table(const OsdFont *font, const OsdFontOutput *output, GByteArray *out) {
    g_autoptr(GString) table = g_string_new(NULL);
    g_autoptr(OsdGlyphList) surrogates = osd_glyph_list_new(font);
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        for (guint k = 0; k < glyph->code_count; k++) {
            if (g_unichar_validate(glyph->codes[k]))
                g_string_append_unichar(table, glyph->codes[k]);
            else
                osd_glyph_list_add_code(surrogates, glyph->codes[k]);
        }
        for (char **text = glyph->sequences; text != NULL && *text != NULL; text++)
            g_string_append(g_string_append_c(table, (char)(MARK_SEQUENCE & 0xff)), *text);
        g_string_append_c(table, (char)(MARK_END & 0xff));
    }
    g_byte_array_append(out, (const guint8 *)table->str, table->len);
    osd_glyph_list_warn(surrogates, output->diagnostics, output->path,
                        "PSF cannot hold these codes, which are not characters");
}

/* Whether each glyph's number is its position, as in a file without a table. */
static gboolean counts_from_zero(const OsdFont *font) {
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        if (glyph->code_count != 1 || glyph->codes[0] != i || glyph->sequences != NULL)
            return FALSE;
    }
    return font->numbered;
}

static GBytes *write_font(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autoptr(OsdFont) plain = osd_font_to_ink(font, output, "PSF");
    osd_font_report_loss(plain, output, "PSF", OSD_LOSES_NAMES | OSD_LOSES_SPARE_BYTES);
    g_autoptr(OsdFont) cells = output->cell_given
                                   ? osd_font_fit_singly(plain, font->width, font->height,
                                                         output->path, output->diagnostics, error)
                                   : osd_font_ref(plain);
    OsdBox box;
    if (cells == NULL || !osd_font_common_box(cells, &box, error))
        return NULL;
    const gboolean has_table = !counts_from_zero(cells);
    GByteArray *out = g_byte_array_new();
    append_header(box, osd_font_length(cells), has_table, out);
    g_autoptr(OsdGlyphList) respaced = osd_glyph_list_new(cells);
    for (guint i = 0; i < osd_font_length(cells); i++) {
        osd_glyph_append_bits(osd_font_get(cells, i), box, out);
        if (osd_font_get(cells, i)->advance != box.width)
            osd_glyph_list_add(respaced, i);
    }
    osd_glyph_list_warn(respaced, output->diagnostics, output->path,
                        "PSF has one width, so the advance of these glyphs becomes %u", box.width);
    if (has_table)
        append_table(cells, output, out);
    return g_byte_array_free_to_bytes(out);
}

const OsdFontFormat osd_font_format_psf = {
    .id = "psf",
    .title = "a PSF font",
    .extensions = ".psf .psfu .psf1 .psf2 ",
    .recognise = recognise,
    .read = read_font,
    .write = write_font,
};

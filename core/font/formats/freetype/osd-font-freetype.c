/* Tells the files that FreeType reads, and whether they are whole: FreeType itself passes over a
 * table that is cut short, or calls the format unknown. */
#include "font/formats/freetype/osd-font-face.h"

static guint32 little(const OsdFontInput *input, gsize offset, guint bytes) {
    return osd_font_input_number(input, offset, bytes, G_LITTLE_ENDIAN);
}

static guint32 big(const OsdFontInput *input, gsize offset, guint bytes) {
    return osd_font_input_number(input, offset, bytes, G_BIG_ENDIAN);
}

static gboolean recognise_pcf(const OsdFontInput *input) {
    return osd_font_input_starts_with(input, "\1fcp", 4);
}

/* After the magic and a count, each table has its type, format, size and offset. */
static OsdFont *read_pcf(const OsdFontInput *input, GError **error) {
    enum { HEADER = 8, ENTRY = 16, SIZE = 8, OFFSET = 12, ACCELERATORS = 1 << 8, LEAST = 48 };
    const guint64 end = HEADER + (guint64)ENTRY * little(input, 4, 4);
    if (!osd_font_input_reaches(input, end, "its list of tables", error))
        return NULL;
    for (gsize entry = HEADER; entry < end; entry += ENTRY) {
        /* bdftopcf overstates the size of this last table. */
        const guint64 size =
            little(input, entry, 4) == ACCELERATORS ? LEAST : little(input, entry + SIZE, 4);
        if (!osd_font_input_reaches(input, little(input, entry + OFFSET, 4) + size, "a table",
                                    error))
            return NULL;
    }
    return osd_font_face_read(input, error);
}

const OsdFontFormat osd_font_format_pcf = {
    .id = "pcf",
    .title = "a PCF font",
    .extensions = ".pcf ",
    .recognise = recognise_pcf,
    .read = read_pcf,
};

static gboolean has_table_list(const OsdFontInput *input) {
    return (osd_font_input_starts_with(input, "\0\1\0\0", 4) && big(input, 4, 2) - 1 < 255) ||
           osd_font_input_starts_with(input, "OTTO\0", 5) ||
           osd_font_input_starts_with(input, "true\0", 5);
}

static gboolean recognise_sfnt(const OsdFontInput *input) {
    return has_table_list(input) || osd_font_input_starts_with(input, "ttcf", 4) ||
           osd_font_input_starts_with(input, "wOFF", 4) ||
           osd_font_input_starts_with(input, "wOF2", 4);
}

/* Each table has its tag, checksum, offset and size. */
static gboolean check_tables(const OsdFontInput *input, gsize start, GError **error) {
    enum { HEADER = 12, ENTRY = 16, OFFSET = 8, SIZE = 12 };
    const gsize end = start + HEADER + ENTRY * big(input, start + 4, 2);
    if (!osd_font_input_reaches(input, end, "its list of tables", error))
        return FALSE;
    for (gsize entry = start + HEADER; entry < end; entry += ENTRY) {
        g_autofree char *part = g_strdup_printf("the table '%.4s'", input->data + entry);
        const guint64 offset = big(input, entry + OFFSET, 4);
        if (!osd_font_input_reaches(input, offset + big(input, entry + SIZE, 4), part, error))
            return FALSE;
    }
    return TRUE;
}

static OsdFont *read_sfnt(const OsdFontInput *input, GError **error) {
    const gboolean collection = osd_font_input_starts_with(input, "ttcf", 4);
    if ((collection || has_table_list(input)) &&
        !check_tables(input, collection ? big(input, 12, 4) : 0, error))
        return NULL;
    return osd_font_face_read(input, error);
}

const OsdFontFormat osd_font_format_sfnt = {
    .id = "ttf",
    .title = "a TrueType or OpenType font",
    .extensions = ".ttf .otf .otb .ttc .otc .woff .woff2 ",
    .recognise = recognise_sfnt,
    .read = read_sfnt,
};

/* An FNT begins with its version and its size, which is at least its header's. */
static gboolean is_fnt(const OsdFontInput *input) {
    enum { HEADER = 118, HEIGHT = 88, FIRST_CHAR = 95, LAST_CHAR = 96, MAX_SIZE = 1 << 24 };
    const guint version = little(input, 0, 2);
    return (version == 0x200 || version == 0x300) && little(input, 2, 4) >= HEADER &&
           little(input, 2, 4) < MAX_SIZE && little(input, HEIGHT, 2) - 1 < OSD_GLYPH_MAX_SIDE &&
           little(input, FIRST_CHAR, 1) <= little(input, LAST_CHAR, 1);
}

/* A FON is a Windows program: its DOS header points to an NE or a PE header. */
static gboolean is_fon(const OsdFontInput *input) {
    const guint signature = big(input, little(input, 0x3c, 4), 2);
    return osd_font_input_starts_with(input, "MZ", 2) &&
           (signature == ('N' << 8 | 'E') || signature == ('P' << 8 | 'E'));
}

static gboolean recognise_windows(const OsdFontInput *input) {
    return is_fnt(input) || is_fon(input);
}

static OsdFont *read_windows(const OsdFontInput *input, GError **error) {
    if (is_fnt(input) && !osd_font_input_reaches(input, little(input, 2, 4), "the font", error))
        return NULL;
    return osd_font_face_read(input, error);
}

const OsdFontFormat osd_font_format_windows = {
    .id = "fnt",
    .title = "a Windows FNT or FON font",
    .extensions = ".fnt .fon ",
    .recognise = recognise_windows,
    .read = read_windows,
};

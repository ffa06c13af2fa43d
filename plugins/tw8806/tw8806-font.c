/* Font images. The ROM is packed as font RAM is, and is the first 202 glyphs of an image. */
#include "tw8806-state.h"

static gsize offset_of(guint code) {
    return (gsize)code * TW8806_GLYPH_BYTES;
}

enum { NIBBLES = TW8806_GLYPH_WIDTH / 4 };

guint32 tw8806_glyph_line(const guint8 *glyph, guint y) {
    guint32 line = 0;
    for (guint i = 0; i < NIBBLES; i++)
        line = line << 4 | (glyph[y / 2 * NIBBLES + i] >> y % 2 * 4 & 0x0f);
    return line;
}

static void read_glyph(const guint8 *image, guint code, guint8 *dots) {
    memset(dots, 0, TW8806_GLYPH_WIDTH * TW8806_GLYPH_HEIGHT);
    for (guint y = 0; y < TW8806_GLYPH_HEIGHT; y++, dots += TW8806_GLYPH_WIDTH)
        osd_line_unpack(tw8806_glyph_line(image + offset_of(code), y), dots, TW8806_GLYPH_WIDTH, 1);
}

static void write_glyph(guint8 *image, guint code, const guint8 *dots) {
    guint8 *glyph = memset(image + offset_of(code), 0, TW8806_GLYPH_BYTES);
    for (guint y = 0; y < TW8806_GLYPH_HEIGHT; y++, dots += TW8806_GLYPH_WIDTH) {
        const guint32 line = osd_line_pack(dots, TW8806_GLYPH_WIDTH, 1);
        for (guint i = 0; i < NIBBLES; i++)
            glyph[y / 2 * NIBBLES + i] |= (line >> (NIBBLES - 1 - i) * 4 & 0x0f) << y % 2 * 4;
    }
}

const OsdFontImage tw8806_font_image = {
    .size = sizeof(OsdFontImage),
    .image_bytes = TW8806_RAM_GLYPHS * TW8806_GLYPH_BYTES,
    .code_count = TW8806_RAM_GLYPHS,
    .first_colour_code = TW8806_RAM_GLYPHS,
    .clears_to_code_0 = TRUE,
    .offset_of = offset_of,
    .read_glyph = read_glyph,
    .write_glyph = write_glyph,
};

/* Font images: each word low byte first, as the font ports take it. The first 63 glyphs of an
 * image are what font RAM holds. */
#include "t0947-state.h"

static gsize offset_of(guint code) {
    return (gsize)code * T0947_GLYPH_BYTES;
}

guint32 t0947_glyph_word(const guint8 *image, guint code, guint word) {
    const guint8 *bytes = image + offset_of(code) + 2 * word;
    return (bytes[1] & T0947_FONT_HIGH_DOTS) << 8 | bytes[0];
}

static void read_glyph(const guint8 *image, guint code, guint8 *dots) {
    memset(dots, 0, T0947_GLYPH_WIDTH * T0947_GLYPH_HEIGHT);
    for (guint y = 0; y < T0947_GLYPH_HEIGHT; y++, dots += T0947_GLYPH_WIDTH)
        osd_line_unpack(t0947_glyph_word(image, code, y + 1), dots, T0947_GLYPH_WIDTH, 1);
}

static void write_glyph(guint8 *image, guint code, const guint8 *dots) {
    guint8 *glyph = memset(image + offset_of(code), 0, T0947_GLYPH_BYTES);
    for (guint y = 0; y < T0947_GLYPH_HEIGHT; y++, dots += T0947_GLYPH_WIDTH) {
        const guint32 line = osd_line_pack(dots, T0947_GLYPH_WIDTH, 1);
        glyph[2 * (y + 1)] = line & 0xff;
        glyph[2 * (y + 1) + 1] = line >> 8;
    }
}

const OsdFontImage t0947_font_image = {
    .size = sizeof(OsdFontImage),
    .image_bytes = T0947_ROM_GLYPHS * T0947_GLYPH_BYTES,
    .code_count = T0947_ROM_GLYPHS,
    .first_colour_code = T0947_ROM_GLYPHS,
    .offset_of = offset_of,
    .read_glyph = read_glyph,
    .write_glyph = write_glyph,
};

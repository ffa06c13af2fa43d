/* The external ROM as exports lay it out. The emulator does not use this: it takes the layout from
 * the registers. */
#include "al300-state.h"

#include "video/osd-glyph-line.h"

static gsize offset_of(guint code) {
    return (gsize)code * AL300_GLYPH_BYTES;
}

enum { CODES = AL300_ROM_BYTES / AL300_GLYPH_BYTES };

/* The dots are at the top of two bytes. */
static guint32 glyph_line(const guint8 *glyph, guint y) {
    const guint8 *bytes = glyph + y * AL300_GLYPH_LINE_BYTES;
    return bytes[0] << 4 | bytes[1] >> 4;
}

static void read_glyph(const guint8 *image, guint code, guint8 *dots) {
    memset(dots, 0, AL300_GLYPH_WIDTH * AL300_GLYPH_HEIGHT);
    for (guint y = 0; y < AL300_GLYPH_HEIGHT; y++, dots += AL300_GLYPH_WIDTH)
        osd_line_unpack(glyph_line(image + offset_of(code), y), dots, AL300_GLYPH_WIDTH, 1);
}

static void write_glyph(guint8 *image, guint code, const guint8 *dots) {
    guint8 *glyph = memset(image + offset_of(code), 0, AL300_GLYPH_BYTES);
    for (guint y = 0; y < AL300_GLYPH_HEIGHT; y++, dots += AL300_GLYPH_WIDTH) {
        const guint32 line = osd_line_pack(dots, AL300_GLYPH_WIDTH, 1);
        glyph[y * AL300_GLYPH_LINE_BYTES] = line >> 4;
        glyph[y * AL300_GLYPH_LINE_BYTES + 1] = line << 4 & 0xff;
    }
}

const OsdFontImage al300_font_image = {
    .size = sizeof(OsdFontImage),
    .image_bytes = AL300_ROM_BYTES,
    .code_count = CODES,
    .first_colour_code = CODES,
    .offset_of = offset_of,
    .read_glyph = read_glyph,
    .write_glyph = write_glyph,
};

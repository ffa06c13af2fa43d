/* The font ROM image. The datasheet gives no layout, so this one is osdsmith's own. */
#include "mtv130-state.h"

enum { PLANES = 3 };

static gsize offset_of(guint code) {
    return mtv130_plane_offset(code, 0);
}

static guint plane_count(guint code) {
    return code < MTV130_FIRST_COLOUR_CODE ? 1 : PLANES;
}

static gsize line_offset(guint code, guint plane, guint y) {
    return mtv130_plane_offset(code, plane) + 2 * y;
}

guint32 mtv130_glyph_line(const guint8 *image, guint code, guint plane, guint y) {
    const guint8 *word = image + line_offset(code, plane, y);
    return (word[0] & 0x0fU) << 8 | word[1];
}

/* The first of three planes is red, which is a colour's highest bit. */
static guint8 plane_bit(guint code, guint plane) {
    return 1 << (plane_count(code) - 1 - plane);
}

static void read_glyph(const guint8 *image, guint code, guint8 *dots) {
    memset(dots, 0, MTV130_GLYPH_WIDTH * MTV130_GLYPH_HEIGHT);
    for (guint plane = 0; plane < plane_count(code); plane++) {
        for (guint y = 0; y < MTV130_GLYPH_HEIGHT; y++)
            osd_line_unpack(mtv130_glyph_line(image, code, plane, y), dots + y * MTV130_GLYPH_WIDTH,
                            MTV130_GLYPH_WIDTH, plane_bit(code, plane));
    }
}

static void write_glyph(guint8 *image, guint code, const guint8 *dots) {
    for (guint plane = 0; plane < plane_count(code); plane++) {
        for (guint y = 0; y < MTV130_GLYPH_HEIGHT; y++) {
            const guint32 line = osd_line_pack(dots + y * MTV130_GLYPH_WIDTH, MTV130_GLYPH_WIDTH,
                                               plane_bit(code, plane));
            guint8 *word = image + line_offset(code, plane, y);
            word[0] = line >> 8;
            word[1] = line & 0xff;
        }
    }
}

/* Table 4. */
static const OsdRgb colours[] = {OSD_CLEAR, 0x0000ff, 0x00ff00, 0x00ffff,
                                 0xff0000,  0xff00ff, 0xffff00, 0xffffff};

const OsdFontImage mtv130_font_image = {
    .size = sizeof(OsdFontImage),
    .image_bytes = MTV130_ROM_BYTES,
    .code_count = MTV130_CODES,
    .first_colour_code = MTV130_FIRST_COLOUR_CODE,
    .colours = colours,
    .colour_count = G_N_ELEMENTS(colours),
    .clears_to_code_0 = TRUE,
    .offset_of = offset_of,
    .read_glyph = read_glyph,
    .write_glyph = write_glyph,
};

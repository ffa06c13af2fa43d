/* The EEPROM's image. To a design a glyph has one colour: its ink is white, and gets the black
 * outline without which it could not be read over video. Fonts keep their own black dots, since
 * they are converted through .mcm. */
#include "max7456-state.h"

enum { WIDTH = MAX7456_GLYPH_WIDTH, HEIGHT = MAX7456_GLYPH_HEIGHT };

static gsize offset_of(guint code) {
    return (gsize)code * MAX7456_GLYPH_BYTES;
}

static void read_glyph(const guint8 *image, guint code, guint8 *dots) {
    for (guint i = 0; i < WIDTH * HEIGHT; i++)
        dots[i] = max7456_dot(image + offset_of(code), i) == MAX7456_DOT_WHITE;
}

static gboolean touches_ink(const guint8 *dots, int x, int y) {
    for (int line = MAX(y - 1, 0); line <= MIN(y + 1, HEIGHT - 1); line++) {
        for (int column = MAX(x - 1, 0); column <= MIN(x + 1, WIDTH - 1); column++) {
            if (dots[line * WIDTH + column] != 0)
                return TRUE;
        }
    }
    return FALSE;
}

static void write_glyph(guint8 *image, guint code, const guint8 *dots) {
    guint8 *glyph = memset(image + offset_of(code), MAX7456_CLEAR_BYTE, MAX7456_GLYPH_BYTES);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        const guint dot = dots[i] != 0                              ? MAX7456_DOT_WHITE
                          : touches_ink(dots, i % WIDTH, i / WIDTH) ? MAX7456_DOT_BLACK
                                                                    : MAX7456_DOT_CLEAR;
        glyph[i / 4] = glyph[i / 4] << 2 | dot;
    }
}

void max7456_stamp_font(guint8 *image) {
    guint8 *stamp = image + offset_of(MAX7456_STAMP_CODE);
    g_autofree char *digits = g_compute_checksum_for_data(G_CHECKSUM_SHA256, image, stamp - image);
    for (guint i = 0; i < 4 * MAX7456_STAMP_BYTES; i++)
        stamp[i / 4] |= (g_ascii_xdigit_value(digits[i]) & 1) << (2 * (i % 4) + 1);
}

const OsdFontImage max7456_font_image = {
    .size = sizeof(OsdFontImage),
    .image_bytes = MAX7456_CODES * MAX7456_GLYPH_BYTES,
    .fill = MAX7456_CLEAR_BYTE,
    .code_count = MAX7456_CODES,
    .first_colour_code = MAX7456_CODES,
    .clears_to_code_0 = TRUE,
    .offset_of = offset_of,
    .read_glyph = read_glyph,
    .write_glyph = write_glyph,
    .format = "mcm",
};

/* The layout of a chip's font ROM or font RAM image. */
#pragma once

#include "chip/osd-chip.h"
#include "video/osd-rgb.h"

/* Glyphs here are the chip's cell_width × cell_height dots, a byte each, in rows from the top. A
 * dot of a one-colour glyph is 0 or 1; of a multi-colour glyph, an index into `colours`. */
struct OsdFontImage {
    gsize size;
    gsize image_bytes; /* A whole image. A shorter one reads as if filled up with `fill`. */
    guint8 fill;
    guint code_count;
    guint first_colour_code; /* Codes from here on are multi-colour; code_count if none is. */
    const OsdRgb *colours;   /* Entry 0 is OSD_CLEAR. */
    guint colour_count;
    gboolean clears_to_code_0; /* A cleared screen shows glyph 0, so that should be blank. */

    /* Where a glyph begins; for code_count, where the last one ends. */
    gsize (*offset_of)(guint code);
    /* `image` is always whole. */
    void (*read_glyph)(const guint8 *image, guint code, guint8 *dots);
    void (*write_glyph)(guint8 *image, guint code, const guint8 *dots);

    /* The id of a font format whose files spell out this image, or NULL. Fonts are then converted
     * through it, which can keep more than the functions above; and an export has such a file. */
    const char *format;
};

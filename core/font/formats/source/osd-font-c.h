/* Fonts as C arrays. One that we write has its description in comments, and reads back whole. */
#pragma once

#include "font/osd-font-format.h"

/* The bits that a dot takes in a table of ours: 1, 2, 4 or 8. Rows begin on a byte. */
static inline guint osd_font_c_dot_bits(const OsdFont *font) {
    return font->colour_count <= 2    ? 1
           : font->colour_count <= 4  ? 2
           : font->colour_count <= 16 ? 4
                                      : 8;
}

GBytes *osd_font_c_write(const OsdFont *font, const OsdFontOutput *output, GError **error);

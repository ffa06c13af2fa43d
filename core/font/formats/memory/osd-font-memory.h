/* Fonts that are only bytes: a chip's image, or plain rows of bits. */
#pragma once

#include "font/osd-font-format.h"

typedef struct {
    const guint8 *data; /* From the request's offset on. */
    gsize size;
    const char *origin;  /* "Intel HEX" */
    guint line;          /* Where a table begins, or 0. */
    guint element_bytes; /* The size of a C table's numbers, which are stored high byte first. */
    guint group_bytes;   /* The size of each element of a C table of arrays, or 0. */
    gboolean is_table;   /* Someone counted its bytes, so half a glyph is a fault. */
} OsdFontMemory;

/* Moves past the request's offset. */
gboolean osd_font_memory_seek(OsdFontMemory *self, const OsdFontInput *input, GError **error);

/* The glyphs, as the input's chip lays them out, or else as plain bits. */
OsdFont *osd_font_memory_read(const OsdFontMemory *self, const OsdFontInput *input, GError **error);
OsdFont *osd_font_chip_image_read(const OsdFontMemory *memory, const OsdFontInput *input,
                                  const OsdChip *chip, GError **error);
OsdFont *osd_font_plain_image_read(const OsdFontMemory *memory, const OsdFontInput *input,
                                   GError **error);

/* For memory that ends `left` bytes into a glyph of `glyph_bytes`: fails if it is a table, and else
 * warns, unless nothing is left. */
gboolean osd_font_memory_check_end(const OsdFontMemory *self, const OsdFontInput *input,
                                   guint glyph, gsize left, gsize glyph_bytes, GError **error);
/* Fails if the request wants more glyphs than there are. */
gboolean osd_font_memory_check_count(const OsdFontInput *input, gsize available, GError **error);

/* The whole image of the output's chip. `used` gets how many codes reach to its last glyph. */
GBytes *osd_font_chip_image_write(const OsdFont *font, const OsdFontOutput *output, guint *used,
                                  GError **error);

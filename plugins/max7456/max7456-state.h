/* The emulated chip's state, and what its registers mean for the picture. */
#pragma once

#include "max7456-plugin.h"
#include "max7456-regs.h"

enum { MAX7456_BLINK_CYCLE = 288 }; /* Fields after which every kind of blink begins again. */

typedef struct {
    guint8 code, attributes;
} Max7456Cell;

struct OsdChipState {
    guint8 regs[MAX7456_READ];
    Max7456Cell cells[MAX7456_CELLS];
    guint8 buffer[MAX7456_GLYPH_BYTES];
    guint8 eeprom[MAX7456_AT_CODES][MAX7456_GLYPH_BYTES];
    gboolean is_at7456e, sees_pal;
    guint fields; /* Into the blink cycle. */

    guint8 address;              /* The first byte of a pair. */
    gboolean has_address;        /* Its second is still to come. */
    gboolean burst_has_a_pair;   /* So an odd byte at its end is no lone one. */
    gboolean answers_attributes; /* The byte after a 16-bit read of DMDO. */
};

static inline gboolean max7456_has(const OsdChipState *self, guint reg, guint bits) {
    return (self->regs[reg] & bits) == bits;
}

static inline guint max7456_cell_address(const OsdChipState *self) {
    return (self->regs[MAX7456_REG_DMAH] & MAX7456_DMAH_ADDRESS) << 8 |
           self->regs[MAX7456_REG_DMAL];
}

static inline guint max7456_glyph_code(const OsdChipState *self) {
    return max7456_has(self, MAX7456_REG_CMAL, MAX7456_CMAL_AT_CODE) << 8 |
           self->regs[MAX7456_REG_CMAH];
}

static inline guint max7456_dot(const guint8 *glyph, guint index) {
    return glyph[index / 4] >> 2 * (3 - index % 4) & 3;
}

static inline OsdRgb max7456_grey(guint percent) {
    return 0x010101 * MIN(255, 255 * percent / 100);
}

/* The pixels of the whole grid, for these values of the position registers. */
OsdRect max7456_grid(const OsdModeline *raster, gboolean pal, guint hos, guint vos);

/* A cell as the frame has it. */
typedef struct {
    OsdRect place;
    guint code;
    OsdRgb paper;   /* OSD_CLEAR for none. */
    OsdRgb dots[4]; /* By a dot's two bits, while it is not blinked away. */
    gboolean blinks;
} Max7456Look;

/* The cells that show are those from address 0 up to this. */
guint max7456_count_shown(const OsdChipState *self);
Max7456Look max7456_look_at(const OsdChipState *self, const OsdBoard *board, guint address);
void max7456_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame);

/* Writes the checksum of all other glyphs into MAX7456_STAMP_CODE. */
void max7456_stamp_font(guint8 *image);

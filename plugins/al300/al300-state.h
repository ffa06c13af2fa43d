/* The emulated chip's state, and what its registers mean for the picture. */
#pragma once

#include "al300-plugin.h"
#include "al300-regs.h"

#include "video/osd-overlay.h"

struct OsdChipState {
    guint8 regs[256]; /* The RAM address counts in its own two. */
    guint8 ram[AL300_RAM_BYTES];
    guint8 lut[3][OSD_LEVELS];

    guint8 index;
    gboolean expects_index;
    gboolean strapped; /* This transfer came to the second address. */

    guint8 frame_count; /* Wraps with the longest blink. */
};

/* A window's registers, decoded. Sizes are in the window's own pixels, before zoom. */
typedef struct {
    gboolean on, blinks;
    gboolean rom_mode;
    gboolean two_byte; /* Never in RAM mode: R13. */
    int x, y;          /* Dots and lines from the syncs. */
    int hzoom, vzoom;
    int width, hpitch, columns;
    int height, vpitch, rows;
    guint depth; /* Bits a pixel. */
    guint ram_start, stride;
    guint rom_start, unit, line_size;
} Al300Window;

Al300Window al300_window(const OsdChipState *self, guint index);

/* The dots and lines that a window spans, gaps included; empty if it is off. */
OsdRect al300_extent(const Al300Window *window);

/* A cell of a window, decoded. In RAM mode all are the one bitmap: R20. */
typedef struct {
    guint address; /* In RAM. */
    guint code;
    guint bitmap;       /* Its address in ROM or in RAM, unwrapped. */
    guint8 ink, paper;  /* The colours at one bit a pixel. */
    gboolean is_marked; /* It blinks, or stays reversed. */
} Al300Cell;

Al300Cell al300_cell(const OsdChipState *self, const Al300Window *window, guint row, guint column);

/* The value of one of its pixels, before any reversal. */
guint al300_pixel(const OsdChipState *self, const guint8 *rom, const Al300Window *window,
                  const Al300Cell *cell, guint x, guint y);

/* A pair of registers, of whose second only the bits of `high` count. */
static inline guint al300_pair(const OsdChipState *self, guint low, guint high) {
    return (self->regs[low + 1] & high) << 8 | self->regs[low];
}

static inline guint al300_ram_address(const OsdChipState *self) {
    return al300_pair(self, AL300_REG_OSDRAMWADDR, AL300_SIZE_HIGH);
}

/* Dots or lines in the timing registers' steps of 8, rounded up. */
static inline guint al300_steps(guint dots) {
    return (dots + AL300_POSITION_STEP - 1) / AL300_POSITION_STEP;
}

static inline guint al300_polarities(const OsdModeline *raster) {
    return (raster->h.sync_positive ? 0 : AL300_POLARITY_HSPOL) |
           (raster->v.sync_positive ? 0 : AL300_POLARITY_VSPOL);
}

void al300_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame);
gboolean al300_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan);

/* Where display enable is on, in dots and lines from the syncs. */
OsdRect al300_display_window(const OsdChipState *chip);
/* Whether either blanking span takes anything away. */
gboolean al300_crops(const OsdChipState *chip);
/* Whether marked cells are reversed now. */
gboolean al300_is_reverse_phase(const OsdChipState *chip);
OsdInk al300_ink_of(const OsdChipState *chip, guint colour);

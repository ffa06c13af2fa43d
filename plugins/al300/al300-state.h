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

/* The RAM address, unwrapped, of a cell's code in ROM mode. */
static inline guint al300_cell_address(const Al300Window *window, guint row, guint column) {
    return window->ram_start + row * window->stride + column * (window->two_byte ? 2 : 1);
}

/* A pair of registers, of whose second only the bits of `high` count. */
static inline guint al300_pair(const OsdChipState *self, guint low, guint high) {
    return (self->regs[low + 1] & high) << 8 | self->regs[low];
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

OsdRect al300_display_window(const OsdChipState *chip);
gboolean al300_is_reverse_phase(const OsdChipState *chip);
OsdInk al300_ink_of(const OsdChipState *chip, guint colour);

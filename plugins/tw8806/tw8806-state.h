/* The emulated chip's state, and what its registers mean for the picture. */
#pragma once

#include "tw8806-plugin.h"
#include "tw8806-regs.h"

#include "video/osd-glyph-line.h"
#include "video/osd-overlay.h"

typedef struct {
    guint8 code, attribute;
    guint8 flags; /* TW8806_FLAGS_OF_CELL */
} Tw8806Cell;

typedef struct {
    guint8 regs[TW8806_WINDOW_BYTES];
    guint8 alphas[TW8806_PALETTE_ENTRIES];
} Tw8806Window;

/* What the video path holds behind its registers. */
typedef struct {
    guint8 adjustments[6]; /* Contrast, then brightness, of red, green and blue. */
    guint8 gamma[3][OSD_LEVELS];
    guint8 gamma_index;
} Tw8806Picture;

void tw8806_picture_power_on(Tw8806Picture *self);
/* Passes over the addresses that are not its own. */
void tw8806_picture_write(Tw8806Picture *self, const guint8 *regs, guint address, guint8 byte);

struct OsdChipState {
    guint8 regs[2 * 256]; /* Both pages. */
    Tw8806Window windows[TW8806_WINDOWS];
    guint8 palette[TW8806_PALETTE_ENTRIES];
    Tw8806Cell cells[TW8806_CELLS];
    /* With blank room for every code, and the two planes after the last: R11. */
    guint8 font_ram[(256 + 2) * TW8806_GLYPH_BYTES];
    Tw8806Picture picture;

    guint8 index;
    gboolean expects_index;
    guint8 last_attribute;
    guint font_pointer; /* Stops counting once it is past the RAM. */

    guint8 status;     /* The two bits that toggle. */
    guint blink_phase; /* Frames into the cycle. */
};

/* The register that the index names: those of page 1 are from 0x100. */
static inline guint tw8806_address(const OsdChipState *self) {
    const guint page = self->regs[TW8806_REG_BUS] & TW8806_BUS_PAGE;
    return self->index == TW8806_REG_BUS ? TW8806_REG_BUS : page << 8 | self->index;
}

static inline gboolean tw8806_is_window_reg(guint address) {
    return address >= TW8806_REG_WINDOW && address < TW8806_REG_WINDOW + TW8806_WINDOW_BYTES;
}

/* The bits of `mask` in a window's copy of a register, as a number. */
static inline int tw8806_window_field(const Tw8806Window *window, guint reg, guint mask) {
    return (int)osd_field(window->regs[reg - TW8806_REG_WINDOW], mask);
}

/* A window's registers, decoded. Lengths are in pixels for the border and the shadow, which zoom
 * leaves alone, and otherwise in dots: R13. */
typedef struct {
    gboolean shown;
    OsdRect rect; /* Pixels, border included. */
    int columns, rows, first_cell;
    int zoom_x, zoom_y, padding_x, padding_y, gap_x, gap_y;
    int border, shadow; /* 0 if off. */
    guint8 colour, border_colour, shadow_colour;
} Tw8806Layout;

Tw8806Layout tw8806_layout(const Tw8806Window *window);

/* R16 */
static inline OsdRect tw8806_shadow_rect(const Tw8806Layout *layout) {
    return osd_rect_move(layout->rect, layout->shadow, layout->shadow);
}

/* A cell's pixels, without the gaps. */
static inline OsdRect tw8806_cell_rect(const Tw8806Layout *layout, int row, int column) {
    const int u = layout->padding_x + column * (TW8806_GLYPH_WIDTH + layout->gap_x);
    const int v = layout->padding_y + row * (TW8806_GLYPH_HEIGHT + layout->gap_y);
    return (OsdRect){layout->rect.x + layout->border + u * layout->zoom_x,
                     layout->rect.y + layout->border + v * layout->zoom_y,
                     TW8806_GLYPH_WIDTH * layout->zoom_x, TW8806_GLYPH_HEIGHT * layout->zoom_y};
}

/* R14 */
static inline guint tw8806_cell_address(const Tw8806Layout *layout, int row, int column) {
    return (guint)(layout->first_cell + row * layout->columns + column) % TW8806_CELLS;
}

static inline OsdEdge tw8806_edge(const Tw8806Window *window, const Tw8806Cell *cell) {
    if (!(cell->flags & TW8806_FLAGS_EDGE))
        return OSD_EDGE_NONE;
    return tw8806_window_field(window, TW8806_REG_EFFECTS, TW8806_EFFECTS_EDGE_IS_SHADOW)
               ? OSD_EDGE_SHADOW
               : OSD_EDGE_BORDER;
}

/* Whether the cell shows only its background now: R22. */
static inline gboolean tw8806_is_blinked_off(const OsdChipState *self, const Tw8806Cell *cell) {
    return cell->attribute & TW8806_ATTR_BLINK && self->blink_phase >= TW8806_BLINK_FRAMES;
}

/* Whether the cell shows three glyphs of font RAM as red, green and blue. */
gboolean tw8806_is_multi_colour(const OsdChipState *self, const Tw8806Window *window,
                                const Tw8806Cell *cell);

/* The register that holds the high bits of an axis; those of its total are `total_high`. */
static inline guint tw8806_timing_high(const OsdAxisTiming *axis, guint total_high) {
    return osd_field_make(axis->active >> 8, TW8806_TIMING_ACTIVE_HIGH) |
           osd_field_make(axis->total >> 8, total_high);
}

void tw8806_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame);
gboolean tw8806_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan);

guint32 tw8806_glyph_line(const guint8 *glyph, guint y);

/* What a palette entry, RRRGGGBB, shows. */
static inline OsdRgb tw8806_rgb(guint8 entry) {
    static const guint8 three_bits[] = {0, 32, 64, 96, 128, 160, 192, 255};
    static const guint8 two_bits[] = {0, 64, 128, 255};
    return osd_rgb(three_bits[entry >> 5], three_bits[entry >> 2 & 7], two_bits[entry & 3]);
}

/* The palette with the window's own alphas. */
void tw8806_list_inks(const OsdChipState *self, const Tw8806Window *window,
                      OsdInk inks[TW8806_PALETTE_ENTRIES]);

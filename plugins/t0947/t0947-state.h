/* The emulated chip's state, and what its registers mean for the picture. */
#pragma once

#include "t0947-plugin.h"
#include "t0947-regs.h"

#include "video/osd-glyph-line.h"
#include "video/osd-overlay.h"

/* Beyond the registers, the map has an address for each kind of byte that goes through a port. */
enum { T0947_AT_ROW_LOW = 0x100, T0947_AT_ROW_HIGH, T0947_AT_WINDOWS };

struct OsdChipState {
    guint8 regs[256];
    guint16 display[T0947_DISPLAY_WORDS];
    guint16 font_ram[T0947_RAM_GLYPHS * T0947_GLYPH_WORDS];
    guint8 clut[T0947_CLUT_BYTES];
    guint8 windows[T0947_WINDOWS * T0947_WINDOW_BYTES];
    guint8 gamma[3][2 * OSD_LEVELS]; /* Low byte, then high. */

    guint8 sub_address;
    gboolean expects_sub_address;
    guint font_pointer; /* Words; it also runs through a 64th site, which holds nothing. */
    guint display_pointer, clut_pointer, window_pointer, gamma_pointer;

    guint8 frame_count; /* Wraps with the slow blink. */
    guint wipe_count;   /* From 0 to T0947_WIPE_STEPS. */
};

/* A row's attribute, then its cells from column 1. */
static inline const guint16 *t0947_row(const OsdChipState *self, guint row) {
    return &self->display[row * T0947_ROW_WORDS];
}

/* A row that is shown, in lines from the top of the first. */
typedef struct {
    guint number; /* In display RAM. */
    int top, height, gap;
    int dot_width;                      /* 2 with CW. */
    guint8 repeats[T0947_GLYPH_HEIGHT]; /* The raster lines of each glyph line. */
} T0947Row;

typedef struct {
    T0947Row all[T0947_ROWS]; /* From the top. */
    guint count;              /* 0 while the OSD is off. */
} T0947Rows;

T0947Rows t0947_stack_rows(const OsdChipState *chip);

/* The sizes that an attribute gives a row. */
T0947Row t0947_measure_row(guint attribute);

/* A window's registers, decoded. */
typedef struct {
    gboolean on, is_half_tone;
    guint first_row, last_row;
    int first_column, last_column; /* From 1. */
    guint8 colour, shadow_colour;
    int shadow_right, shadow_down; /* 0 without a shadow. */
} T0947Window;

T0947Window t0947_window(const OsdChipState *chip, guint index);

/* Its dots in one row and the gap below that; all zeros if it has none. */
OsdRect t0947_window_in_row(const T0947Window *window, const T0947Row *row);

/* §4.18.4.2: the entries for a graphic glyph's RGB from 001 on. Cyan stands for black: R16. */
#define T0947_GRAPHIC_ENTRIES 2, 4, 0, 8, 10, 12, 14

/* R16 */
static inline gboolean t0947_is_graphic(const OsdChipState *self, guint code) {
    return code != T0947_CODE_SPACE && code >= self->regs[T0947_REG_GRAPHIC_START] &&
           code <= self->regs[T0947_REG_GRAPHIC_END];
}

static inline gboolean t0947_is_boxing(guint row_attribute) {
    const guint mode = osd_field(row_attribute, T0947_ROW_MODE);
    return mode == T0947_MODE_BOXING_1 || mode == T0947_MODE_BOXING_2;
}

/* Whether the glyphs of blinking cells are blank now: R20. */
static inline gboolean t0947_is_blinked_off(const OsdChipState *self) {
    const guint period = T0947_BLINK_FRAMES
                         << osd_field(self->regs[T0947_REG_CTRL], T0947_CTRL_SLOW_BLINK);
    return self->frame_count / period % 2 == 1;
}

enum {
    T0947_ROW_DOTS = T0947_COLUMNS * T0947_GLYPH_WIDTH,
    T0947_HALF_TONE = 0x40, /* Added to a colour index. */
};

/* A row's text, before lines are cut or repeated and dots are doubled. Each dot is a colour index,
 * perhaps T0947_HALF_TONE, or OSD_NO_INK. */
typedef struct {
    guint8 dots[T0947_GLYPH_HEIGHT][T0947_ROW_DOTS];
} T0947Text;

void t0947_shape_text(const OsdChipState *self, const guint8 *rom, guint row, T0947Text *text);

void t0947_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame);
gboolean t0947_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan);

/* A word of a glyph in an image; and of any code's, in ROM or font RAM. A space's are blank. */
guint32 t0947_glyph_word(const guint8 *image, guint code, guint word);
guint32 t0947_font_word(const OsdChipState *chip, const guint8 *rom, guint code, guint word);

OsdOrigin t0947_find_origin(const OsdChipState *chip, const OsdModeline *modeline);
OsdEdge t0947_shadow_of(guint row_attribute);
OsdInk t0947_ink_of(const OsdChipState *chip, guint index);

/* A channel of 5 or 6 bits as eight, by repeating the top ones: R19. */
static inline guint t0947_widen(guint value, guint bits) {
    return value << (8 - bits) | value >> (2 * bits - 8);
}

/* The emulated chip's state, and what its registers mean for the picture. */
#pragma once

#include "mtv130-plugin.h"
#include "mtv130-regs.h"

#include "video/osd-glyph-line.h"
#include "video/osd-overlay.h"

typedef enum {
    MTV130_PLANE_UNCHOSEN,
    MTV130_PLANE_ADDRESS,
    MTV130_PLANE_ATTRIBUTE,
    MTV130_PLANE_ABSENT, /* Row bytes from c0: R4. */
} Mtv130Plane;

typedef enum {
    MTV130_EXPECT_ADDRESS,
    MTV130_EXPECT_ONE_BYTE, /* Formats (a) and (b). */
    MTV130_EXPECT_BURST,    /* Format (c). */
} Mtv130Expect;

enum { MTV130_ADDRESS_ROWS = 16, MTV130_ATTRIBUTE_ROWS = 32 };

struct OsdChipState {
    /* Each plane has every place that the bus can name; the unused ones are never drawn. */
    guint16 codes[MTV130_ADDRESS_ROWS][MTV130_ROW_PITCH];
    guint8 attributes[MTV130_ATTRIBUTE_ROWS][MTV130_ROW_PITCH];

    Mtv130Plane plane;
    Mtv130Expect expect;
    guint row, column;
    gboolean d8;

    guint blink_phase; /* Frames into the cycle. */
    guint fade_level;  /* From 0, hidden, to MTV130_FADE_FRAMES. */
};

/* A register of attribute row 15. */
static inline guint mtv130_reg(const OsdChipState *self, guint column) {
    return self->attributes[MTV130_CONTROL_ROW][column];
}

/* The three registers of window 0 to 3. */
static inline const guint8 *mtv130_window(const OsdChipState *self, guint window) {
    return &self->attributes[MTV130_CONTROL_ROW][MTV130_REG_WINDOWS + window * MTV130_WINDOW_BYTES];
}

static inline OsdEdge mtv130_edge(const OsdChipState *self) {
    const guint frame = mtv130_reg(self, MTV130_REG_FRAME);
    if (!(frame & MTV130_FRAME_BSEN))
        return OSD_EDGE_NONE;
    return frame & MTV130_FRAME_SHADOW ? OSD_EDGE_SHADOW : OSD_EDGE_BORDER;
}

/* Whether a cell shows only its background now: R20. */
static inline gboolean mtv130_is_blinked_off(const OsdChipState *self, guint attribute) {
    return attribute & MTV130_ATTR_BLINK && self->blink_phase >= MTV130_BLINK_FRAMES;
}

/* R16 */
static inline gboolean mtv130_shows_windows(const OsdChipState *self) {
    return !(mtv130_reg(self, MTV130_REG_FRAME) & MTV130_FRAME_FBKGC) ||
           mtv130_reg(self, MTV130_REG_SELF_TEST) & MTV130_SELF_TEST_FSW;
}

void mtv130_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame);
gboolean mtv130_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan);

/* Where a plane begins in a font image. */
static inline gsize mtv130_plane_offset(guint code, guint plane) {
    const guint colour_glyphs = MAX(code, MTV130_FIRST_COLOUR_CODE) - MTV130_FIRST_COLOUR_CODE;
    return (gsize)(code + 2 * colour_glyphs + plane) * MTV130_SLOT_BYTES;
}
guint32 mtv130_glyph_line(const guint8 *image, guint code, guint plane, guint y);

enum { MTV130_INKS = 8 };
void mtv130_list_inks(OsdInk inks[MTV130_INKS]);

typedef struct {
    int repeats[MTV130_GLYPH_HEIGHT]; /* Raster lines for each glyph line, without CHS. */
    int top[MTV130_ROWS + 1];         /* The last is the height of all rows. */
} Mtv130Rows;

typedef struct {
    OsdRect rect, shadow; /* Each is empty if it is not drawn. */
    guint8 colour, shadow_colour;
} Mtv130Window;

/* The picture's geometry, in dots and lines from the OSD's corner. */
OsdOrigin mtv130_find_origin(const OsdChipState *chip, const OsdModeline *modeline);
Mtv130Rows mtv130_stack_rows(const OsdChipState *chip);
Mtv130Window mtv130_place_window(const OsdChipState *chip, const Mtv130Rows *stack, guint window);

/* 2 if the row has this bit of its control, else 1. */
int mtv130_row_scale(const OsdChipState *chip, guint row, guint bit);

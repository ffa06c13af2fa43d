/* The MTV130's bus bytes, registers and bits, for the emulator, the compiler and the 8051 driver.
 * Plain C89. A field is given as its mask; § is a section of the datasheet. */
#ifndef MTV130_REGS_H
#define MTV130_REGS_H

enum {
    MTV130_I2C_ADDRESS = 0x3d, /* §3.1.2: 7AH with the write bit. */
    MTV130_ROWS = 15,
    MTV130_COLUMNS = 30,
    MTV130_ROW_PITCH = 32, /* The columns that a format (c) burst steps through. */
    MTV130_WINDOWS = 4
};

/* §3.6: the mask ROM. A slot is 18 big-endian words; a multi-colour glyph takes three, R, G, B. */
enum {
    MTV130_GLYPH_WIDTH = 12,
    MTV130_GLYPH_HEIGHT = 18,
    MTV130_CODES = 512,
    MTV130_FIRST_COLOUR_CODE = 496,
    MTV130_SLOT_BYTES = 36,
    MTV130_ROM_BYTES = 19584
};

/* §3.3, §3.4: the delays from the syncs, in lines and dots. */
enum {
    MTV130_VERTD_STEP = 4,
    MTV130_VERTD_OFFSET = 1,
    MTV130_HORD_STEP = 6,
    MTV130_HORD_OFFSET = 49
};

enum { MTV130_BLINK_FRAMES = 32, MTV130_FADE_FRAMES = 32 };

/* Table 1: a row byte is a plane plus a row; a column byte is a column plus these flags. */
#define MTV130_BUS_ROW 0x80U
#define MTV130_BUS_PLANE 0xe0U
#define MTV130_BUS_ADDRESS_PLANE 0x80U
#define MTV130_BUS_ATTRIBUTE_PLANE 0xa0U
#define MTV130_BUS_ADDRESS_ROW 0x0fU
#define MTV130_BUS_ATTRIBUTE_ROW 0x1fU
#define MTV130_BUS_BURST 0x40U /* Format (c): data follows until the transfer ends. */
#define MTV130_BUS_D8 0x20U    /* Bit 8 of the glyph codes that follow. */
#define MTV130_BUS_COLUMN 0x1fU

/* §3.5: column 30 of each row of the address plane. */
enum { MTV130_COLUMN_ROW_CONTROL = 30 };
#define MTV130_ROW_CHS 0x02U /* Double height. */
#define MTV130_ROW_CWS 0x01U /* Double width. */

/* §3.5: a cell's attribute. Every colour is R = 4, G = 2, B = 1. */
#define MTV130_ATTR_BACKGROUND 0x70U /* 0 is clear. */
#define MTV130_ATTR_BLINK 0x08U
#define MTV130_ATTR_COLOUR 0x07U

/* §3.9: the columns of attribute row 15. */
enum { MTV130_CONTROL_ROW = 15 };
enum {
    MTV130_REG_WINDOWS = 0, /* Three columns for each window, from window 1. */
    MTV130_REG_VERTD = 12,  /* 4 at power-on. */
    MTV130_REG_HORD = 13,   /* 15 at power-on. */
    MTV130_REG_CH = 14,
    MTV130_REG_TEST1 = 15, /* Never to be written. */
    MTV130_REG_RSPACE = 16,
    MTV130_REG_FRAME = 17, /* From here to 22 the datasheet names only the bits. */
    MTV130_REG_SETUP = 18,
    MTV130_REG_EDGE = 19,
    MTV130_REG_SELF_TEST = 20,
    MTV130_REG_SHADOW_WIDTHS = 21,  /* Two bits a window, window 1 lowest: 2n + 2 dots. */
    MTV130_REG_SHADOW_HEIGHTS = 22, /* The same, in lines. */
    MTV130_REG_PWMDA = 23,          /* Four of them. */
    MTV130_REG_RESERVED = 27,
    MTV130_REG_TEST2 = 31 /* Never to be written. */
};

enum {
    MTV130_WINDOW_ROWS = 0,
    MTV130_WINDOW_START = 1,
    MTV130_WINDOW_END = 2,
    MTV130_WINDOW_BYTES = 3
};
#define MTV130_WINDOW_FIRST_ROW 0xf0U
#define MTV130_WINDOW_LAST_ROW 0x0fU
#define MTV130_WINDOW_COLUMN 0xf8U /* The first in START, the last in END. */
#define MTV130_WINDOW_WEN 0x04U    /* In START. */
#define MTV130_WINDOW_WSHD 0x01U   /* In START. */
#define MTV130_WINDOW_COLOUR 0x07U /* In END. */

#define MTV130_CH_BASE 0x60U  /* 0 or 1: 18 lines; 2: 36; 3: 54. */
#define MTV130_CH_EXTRA 0x1fU /* Lines shown once more; 17 at most count. */

#define MTV130_RSPACE_LINES 0x1fU

#define MTV130_FRAME_OSDEN 0x80U
#define MTV130_FRAME_BSEN 0x40U   /* Glyphs get an edge... */
#define MTV130_FRAME_SHADOW 0x20U /* ...which is a shadow, not a border. */
#define MTV130_FRAME_FBEN 0x10U   /* OSDEN fades... */
#define MTV130_FRAME_BLEND 0x08U  /* ...by dissolving, not by growing. */
#define MTV130_FRAME_WENCLR 0x04U
#define MTV130_FRAME_RAMCLR 0x02U
#define MTV130_FRAME_FBKGC 0x01U /* Windows do not switch the video off. */

#define MTV130_SETUP_TRIC 0x80U
#define MTV130_SETUP_FSS 0x40U /* 12x18, not 12x16. */
#define MTV130_SETUP_DWE 0x10U /* Dots are two pixels wide. */
#define MTV130_SETUP_HSP 0x08U /* The sync is positive. */
#define MTV130_SETUP_VSP 0x04U
#define MTV130_SETUP_PWM 0x03U

#define MTV130_EDGE_COLOUR 0x07U

#define MTV130_SELF_TEST_FSW 0x80U
#define MTV130_SELF_TEST_COLOUR 0x07U

/* §3.11: the columns of attribute row 16. */
enum { MTV130_SHADOW_ROW = 16 };
enum {
    MTV130_REG_SHADOW_COLOURS = 0, /* Windows 1 and 2, then 3 and 4. */
    MTV130_REG_DELAY = 2
};
#define MTV130_SHADOW_COLOUR_ODD 0x70U /* Windows 1 and 3. */
#define MTV130_SHADOW_COLOUR_EVEN 0x07U
#define MTV130_DELAY_STEPS 0x07U

#endif

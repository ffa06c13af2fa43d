/* The TW8806's OSD registers and bits, for the emulator, the compiler and the 8051 driver. Plain
 * C89. The datasheet numbers its registers and names none; a field is given as its mask. */
#ifndef TW8806_REGS_H
#define TW8806_REGS_H

enum {
    TW8806_I2C_ADDRESS = 0x45,
    TW8806_ID = 0x21,
    TW8806_CELLS = 256,
    TW8806_WINDOWS = 4,
    TW8806_PALETTE_ENTRIES = 16, /* Each RRRGGGBB. */
    TW8806_ALPHA_CLEAR = 8,      /* An alpha is the video's share in eighths. */
    TW8806_MAX_SIDE = 63,        /* Columns or rows of a window. */
    TW8806_BLINK_FRAMES = 30
};

/* A byte of a glyph is four dots of two lines, the upper line in the low nibble. */
enum {
    TW8806_GLYPH_WIDTH = 12,
    TW8806_GLYPH_HEIGHT = 18,
    TW8806_GLYPH_BYTES = 27,
    TW8806_ROM_GLYPHS = 202,
    TW8806_RAM_GLYPHS = 227,
    TW8806_FONT_RAM_BYTES = 6144
};

/* Written to the code port, these choose the font and take no cell. */
enum { TW8806_CODE_USE_RAM = 0xfe, TW8806_CODE_USE_ROM = 0xff };

/* Page 0. */
enum {
    TW8806_REG_ID = 0x00,
    TW8806_REG_TEST = 0x92, /* Never to be written. */
    TW8806_REG_FLAGS = 0x94,
    TW8806_REG_STATUS = 0x95,
    TW8806_REG_CELL = 0x96,
    TW8806_REG_CODE = 0x97,
    TW8806_REG_ATTRIBUTE = 0x98,
    TW8806_REG_GLYPH = 0x99,
    TW8806_REG_FONT_DATA = 0x9a,
    TW8806_REG_MULTI_START = 0x9b,
    TW8806_REG_CONTROL = 0x9c,
    TW8806_REG_PALETTE = 0x9d,
    TW8806_REG_SELECT = 0x9e,

    /* Each window has its own copy of these sixteen. */
    TW8806_REG_WINDOW = 0x9f,
    TW8806_REG_START_HIGH = 0xa0,
    TW8806_REG_HSTART = 0xa1, /* Counts from 1. */
    TW8806_REG_VSTART = 0xa2,
    TW8806_REG_COLUMNS = 0xa3,
    TW8806_REG_ROWS = 0xa4,
    TW8806_REG_BORDER = 0xa5,
    TW8806_REG_HPADDING = 0xa6,
    TW8806_REG_VPADDING = 0xa7,
    TW8806_REG_GAPS = 0xa8,
    TW8806_REG_ZOOM = 0xa9,
    TW8806_REG_FIRST_CELL = 0xaa,
    TW8806_REG_SHADOW = 0xab,
    TW8806_REG_ALPHA = 0xac,
    TW8806_REG_EFFECTS = 0xad,
    TW8806_REG_HIGH_BITS = 0xae,

    /* The panel's timing, which is the board's. */
    TW8806_REG_HTOTAL = 0xb2,
    TW8806_REG_HSYNC_WIDTH = 0xb3,
    TW8806_REG_HBACK_PORCH = 0xb4,
    TW8806_REG_HACTIVE = 0xb5,
    TW8806_REG_HHIGH = 0xb6,
    TW8806_REG_VTOTAL = 0xb7,
    TW8806_REG_VSYNC_WIDTH = 0xb8,
    TW8806_REG_VBACK_PORCH = 0xb9,
    TW8806_REG_VACTIVE = 0xba,
    TW8806_REG_VHIGH = 0xbb,

    TW8806_REG_BUS = 0xff /* The same register on both pages. */
};
enum { TW8806_WINDOW_BYTES = 16 };

#define TW8806_FLAGS_RAM 0x80U
#define TW8806_FLAGS_ITALIC 0x40U
#define TW8806_FLAGS_UNDERLINE 0x20U
#define TW8806_FLAGS_EDGE 0x10U
#define TW8806_FLAGS_OF_CELL 0xf0U /* The four above, which are stored with each code. */
#define TW8806_FLAGS_MODE 0x0cU
#define TW8806_FLAGS_CLEAR 0x02U
#define TW8806_FLAGS_FONT 0x01U /* Opens the font port, and shuts the cells' ports. */

/* Values of TW8806_FLAGS_MODE, in place. */
#define TW8806_MODE_STAY 0x00U
#define TW8806_MODE_STEP 0x04U /* A code or an attribute steps the cell address. */
#define TW8806_MODE_TEXT 0x0cU /* A code steps it, and takes the last attribute along. */

#define TW8806_STATUS_WINDOW1 0x80U
#define TW8806_STATUS_FRAME 0x40U
#define TW8806_STATUS_HEXT 0x20U /* Cells fill the gaps to their right. */
#define TW8806_STATUS_READ_MODE 0x10U

#define TW8806_ATTR_BANK 0x80U /* Both colours are among entries 8 to 15. */
#define TW8806_ATTR_BACKGROUND 0x70U
#define TW8806_ATTR_BLINK 0x08U
#define TW8806_ATTR_INK 0x07U

#define TW8806_CONTROL_READ_FLAG 0x80U
#define TW8806_CONTROL_OFF 0x10U
#define TW8806_CONTROL_ENTRY 0x0fU

#define TW8806_SELECT_ALPHA_ENTRY 0xf0U
#define TW8806_SELECT_WINDOW 0x03U

#define TW8806_WINDOW_COLOUR 0xf0U
#define TW8806_WINDOW_SUNKEN 0x08U
#define TW8806_WINDOW_3D 0x04U
#define TW8806_WINDOW_RIDGE 0x02U
#define TW8806_WINDOW_ENABLE 0x01U

#define TW8806_START_HIGH_V 0x30U
#define TW8806_START_HIGH_H 0x07U

#define TW8806_SIDE_CELLS 0x3fU /* COLUMNS and ROWS. */

/* BORDER and SHADOW. The colour's and the width's top bits are in other registers. */
#define TW8806_RIM_ON 0x80U
#define TW8806_RIM_COLOUR 0x70U
#define TW8806_RIM_WIDTH 0x0fU

#define TW8806_HPADDING_BORDER_BANK 0x80U
#define TW8806_PADDING_DOTS 0x7fU

#define TW8806_GAPS_V 0xf0U
#define TW8806_GAPS_H 0x0fU

#define TW8806_ZOOM_V 0xc0U /* n + 1 */
#define TW8806_ZOOM_H 0x30U

#define TW8806_ALPHA_SHARE 0x0fU

#define TW8806_EFFECTS_SHADOW_BANK 0x80U
#define TW8806_EFFECTS_MULTI 0x40U
#define TW8806_EFFECTS_VEXT 0x20U /* Cells fill the gaps below them. */
#define TW8806_EFFECTS_EDGE_IS_SHADOW 0x10U
#define TW8806_EFFECTS_EDGE_COLOUR 0x0fU

#define TW8806_HIGH_GAP_V 0x08U
#define TW8806_HIGH_GAP_H 0x04U
#define TW8806_HIGH_SHADOW 0x02U
#define TW8806_HIGH_BORDER 0x01U

/* The scaler's, on page 0. */
enum {
    TW8806_REG_XUP = 0x60,
    TW8806_REG_XDOWN = 0x61,
    TW8806_REG_YSCALE = 0x62,
    TW8806_REG_SCALE_HIGH = 0x63,
    TW8806_REG_XUP_FINE = 0x69,
    TW8806_REG_YSCALE_FINE = 0x6a,
    TW8806_REG_IMAGE = 0x70,
    TW8806_REG_CONTRAST = 0x71, /* Red, green and blue. */
    TW8806_REG_BRIGHTNESS = 0x74,
    TW8806_REG_PANEL = 0xb0,
    TW8806_REG_DITHER = 0xbc,
    TW8806_REG_GAMMA = 0xf0,
    TW8806_REG_GAMMA_INDEX = 0xf1,
    TW8806_REG_GAMMA_DATA = 0xf2,
    TW8806_REG_FREQ_HIGH = 0xf9,
    TW8806_REG_FREQ_MIDDLE = 0xfa,
    TW8806_REG_FREQ_LOW = 0xfb,
    TW8806_REG_SYNTHESIZER = 0xfd
};

#define TW8806_SCALE_Y 0x0cU
#define TW8806_SCALE_XDOWN 0x02U
#define TW8806_SCALE_XUP 0x01U

#define TW8806_IMAGE_YCBCR_SET 0x40U /* 71 to 74 reach the decoder's side instead. */

#define TW8806_PANEL_FPHSAH 0x20U /* The sync is positive. */
#define TW8806_PANEL_FPVSAH 0x10U

#define TW8806_DITHER_OPTION 0x70U
#define TW8806_DITHER_FORMAT 0x07U

#define TW8806_GAMMA_ENABLE 0xe0U /* Red, green and blue. */
#define TW8806_GAMMA_AUTO_INC 0x0cU
#define TW8806_GAMMA_INC_ON_WRITE 0x08U
#define TW8806_GAMMA_CHANNEL 0x03U /* All, red, green or blue. */

#define TW8806_FREQ_HIGH_BITS 0x1fU
#define TW8806_SYNTHESIZER_VCO 0x0cU
#define TW8806_SYNTHESIZER_POST 0x03U

#define TW8806_TIMING_ACTIVE_HIGH 0x70U
#define TW8806_TIMING_HTOTAL_HIGH 0x0fU
#define TW8806_TIMING_VTOTAL_HIGH 0x07U

#define TW8806_BUS_FIELD_CLOCK 0x40U /* The board's; set at power-on. */
#define TW8806_BUS_HOLD 0x10U        /* The index does not step. */
#define TW8806_BUS_PAGE 0x01U

#endif

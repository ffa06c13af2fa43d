/* The T0947's OSD registers and bits, for the emulator, the compiler and the 8051 driver. Plain
 * C89. A field is given as its mask. A colour index is R = 8, G = 4, B = 2, I = 1. */
#ifndef T0947_REGS_H
#define T0947_REGS_H

enum {
    T0947_I2C_ADDRESS = 0x78, /* F0h with the write bit. */
    T0947_ID = 0x41,
    T0947_ROWS = 16,
    T0947_COLUMNS = 31,   /* Numbered from 1. */
    T0947_ROW_WORDS = 32, /* Word 0 is the row's attribute. */
    T0947_DISPLAY_WORDS = 512,
    T0947_WINDOWS = 4,
    T0947_COLOURS = 16,
    T0947_CLUT_BYTES = 32, /* Low byte first. Only a reset rewinds the port. */
    T0947_HPOS_OFFSET = 35,
    T0947_VPOS_OFFSET = 1,
    T0947_BLINK_FRAMES = 32,
    T0947_WIPE_STEPS = 32
};

/* §4.18.4. Line L of a glyph is word L + 1; words 0 and 19 only cast shadows. */
enum {
    T0947_GLYPH_WIDTH = 12,
    T0947_GLYPH_HEIGHT = 18,
    T0947_GLYPH_WORDS = 20,
    T0947_GLYPH_BYTES = 40,
    T0947_ROM_GLYPHS = 192,
    T0947_RAM_GLYPHS = 63,
    T0947_FIRST_RAM_CODE = 0xc0,
    T0947_CODE_SPACE = 0xff
};

enum {
    T0947_REG_ID = 0x00,
    T0947_REG_INCTR1 = 0x02,
    T0947_REG_OUTCTR0 = 0x03,
    T0947_REG_OUTCTR1 = 0x04,
    T0947_REG_MISCTR0 = 0x0a,
    T0947_REG_MISCTR1 = 0x0b,
    T0947_REG_INCTR5 = 0x1f,
    T0947_REG_GRAPHIC_START = 0x3e,
    T0947_REG_GRAPHIC_END = 0x3f,
    T0947_REG_FONT_SITE = 0x56,
    T0947_REG_FONT_LOW = 0x57,
    T0947_REG_FONT_HIGH = 0x58, /* Stores the word. */
    T0947_REG_OSDAT = 0x59,     /* The low byte of a display word. */
    T0947_REG_OSDDT = 0x5a,     /* The high byte; stores the word. */
    T0947_REG_OSDADL = 0x5b,    /* Points at display words 0 to 255. */
    T0947_REG_OSDADH = 0x5c,    /* Points at 256 to 511. */
    T0947_REG_CLUT = 0xb5,
    T0947_REG_BLEND = 0xb6,
    T0947_REG_SYSCONTROL = 0xc2,
    T0947_REG_SPDEF = 0xca,
    T0947_REG_STARTROW = 0xcb,
    T0947_REG_HPOS = 0xcc,
    T0947_REG_VPOS = 0xcd,
    T0947_REG_CTRL2 = 0xce,
    T0947_REG_CTRL = 0xcf,
    T0947_REG_WINDOW_ADDR = 0xf4,
    T0947_REG_WINDOW_DATA = 0xf5
};

/* The scaler's. A pair of registers is named by its low byte. */
enum {
    T0947_REG_OUTCTR3 = 0x09,
    T0947_REG_PH_ASTART = 0x30,
    T0947_REG_PH_AWIDTH = 0x32,
    T0947_REG_PV_AWIDTH = 0x36,
    T0947_REG_PV_TOTAL_EVEN = 0x38,
    T0947_REG_PH_PULW = 0x3a,
    T0947_REG_PV_PULW = 0x3b,
    T0947_REG_BH_START = 0x40,
    T0947_REG_BH_END = 0x42,
    T0947_REG_RCONTRAST = 0xae,
    T0947_REG_RBRIGHTNESS = 0xaf,
    T0947_REG_GCONTRAST = 0xb0,
    T0947_REG_GBRIGHTNESS = 0xb1,
    T0947_REG_GRWADDR = 0xb2,
    T0947_REG_GGWADDR = 0xb3,
    T0947_REG_GBWADDR = 0xb4,
    T0947_REG_BCONTRAST = 0xb7,
    T0947_REG_BBRIGHTNESS = 0xb8,
    T0947_REG_GCSTART = 0xb9,
    T0947_REG_PLLPSET0 = 0xba,
    T0947_REG_PLLPSET1 = 0xbb,
    T0947_REG_PLLCNTL = 0xbe,
    T0947_REG_PV_BACKPORCH = 0xc3,
    T0947_REG_PH_TOTAL = 0xc4
};

#define T0947_PLLPSET1_NF8 0x80U
#define T0947_PLLPSET1_OD 0x60U
#define T0947_PLLCNTL_PDIV4 0x20U

#define T0947_OUTCTR0_RESET 0x11U
#define T0947_OUTCTR0_DITHER_ON 0x60U /* The bits to drop; 3 also means 2. */

#define T0947_OUTCTR3_RST_GT_ADDR 0x08U /* Its rise loads the gamma pointer from GCSTART. */

#define T0947_OUTCTR1_PVS_POL 0x80U /* The sync is positive. */
#define T0947_OUTCTR1_PHS_POL 0x40U
#define T0947_OUTCTR1_POUT_OFF 0x20U
#define T0947_OUTCTR1_BKFRC 0x10U /* BKCOL replaces the picture. */
#define T0947_OUTCTR1_BKCOL 0x0fU

#define T0947_MISCTR0_GAMMAUSE 0x80U
#define T0947_MISCTR0_EOSD_EN 0x08U
#define T0947_MISCTR0_EOSDFR 0x04U

#define T0947_MISCTR1_IIC_ACT_DIRECT 0x01U

#define T0947_FONT_SITE 0x3fU
#define T0947_FONT_HIGH_DOTS 0x0fU

#define T0947_BLEND_RGB555 0x08U
#define T0947_BLEND_FACTOR 0x07U /* The video's share in eighths. */

/* An entry of the colour table. */
#define T0947_CLUT_RED 0xf800U
#define T0947_CLUT_GREEN6 0x07e0U
#define T0947_CLUT_GREEN5 0x07c0U
#define T0947_CLUT_BLENDS 0x0020U /* RGB555 only. */
#define T0947_CLUT_BLUE 0x001fU

#define T0947_SYS_WINMASK 0x80U /* Text shows only in windows. */
#define T0947_SYS_FAST_WIPE 0x40U
#define T0947_SYS_VINT_AT_END 0x20U
#define T0947_SYS_VLVL 0x10U
#define T0947_SYS_WINFB_N 0x08U /* Windows are holes. */
#define T0947_SYS_VINT 0x04U
#define T0947_SYS_CLKMUX 0x03U /* Pixels a dot; 0 is 1. */

#define T0947_SPDEF_HSTEP 0xc0U /* 2n + 2 */
#define T0947_SPDEF_VSTEP 0x30U
#define T0947_SPDEF_COLOUR 0x0fU

#define T0947_STARTROW_UNUSED 0xc0U
#define T0947_STARTROW_NINTH_BITS 0x30U
#define T0947_STARTROW_ROW 0x0fU

#define T0947_CTRL2_WIPED 0x80U
#define T0947_CTRL2_WIPE_IN 0x40U
#define T0947_CTRL2_WIPEENA 0x20U
#define T0947_CTRL2_UNUSED 0x10U
#define T0947_CTRL2_COLOUR 0x0fU

#define T0947_CTRL_SPLIT 0x80U
#define T0947_CTRL_HTONE 0x40U
#define T0947_CTRL_MONITOR 0x20U
#define T0947_CTRL_HP 0x10U
#define T0947_CTRL_VP 0x08U
#define T0947_CTRL_BP 0x04U
#define T0947_CTRL_POLARITIES 0x1cU /* The three above, all set at power-on. */
#define T0947_CTRL_SLOW_BLINK 0x02U
#define T0947_CTRL_OSDE 0x01U

/* §4.18.1.1: a row's attribute word. */
#define T0947_ROW_BACK_I 0x8000U  /* The I bit of the cells' backgrounds. */
#define T0947_ROW_SPACING 0x7800U /* 1 to 3 cut the glyphs; 4 to 15 are a gap. */
#define T0947_ROW_HEIGHT 0x0780U  /* Lines shown twice. */
#define T0947_ROW_CH 0x0040U
#define T0947_ROW_CW 0x0020U
#define T0947_ROW_MODE 0x001eU
#define T0947_ROW_EOD 0x0001U

/* Values of T0947_ROW_MODE. The first eight are named after the side that the light is on. */
enum {
    T0947_MODE_SOUTH = 0,
    T0947_MODE_WEST_SOUTH = 1,
    T0947_MODE_WEST = 2,
    T0947_MODE_WEST_NORTH = 3,
    T0947_MODE_NORTH = 4,
    T0947_MODE_EAST_NORTH = 5,
    T0947_MODE_EAST = 6,
    T0947_MODE_EAST_SOUTH = 7,
    T0947_MODE_BORDER = 8,
    T0947_MODE_BOXING_1 = 9,
    T0947_MODE_PLAIN = 10,
    T0947_MODE_BOXING_2 = 11
};

/* §4.18.2, §4.18.3: a cell's word. */
#define T0947_CELL_CODE 0xff00U
#define T0947_CELL_BACKGROUND 0x00e0U /* RGB; 0 is none. */
#define T0947_CELL_COLOUR 0x001eU     /* Of a space: the word's colour from there on. */
#define T0947_CELL_BLINK 0x0001U
#define T0947_GRAPHIC_FILL 0x0002U
#define T0947_SPACE_SPT 0x0001U /* Ends a box. */

/* Behind WINDOW_ADDR and WINDOW_DATA: four registers for each window, from window 1. */
enum {
    T0947_WINDOW_V = 0,
    T0947_WINDOW_HS = 1,
    T0947_WINDOW_HE = 2,
    T0947_WINDOW_SH = 3,
    T0947_WINDOW_BYTES = 4
};
#define T0947_WINDOW_POINTER 0x0fU
#define T0947_WINDOW_FIRST_ROW 0xf0U
#define T0947_WINDOW_LAST_ROW 0x0fU
#define T0947_WINDOW_COLUMN 0xf8U /* The first in HS, the last in HE. */
#define T0947_WINDOW_ENABLE 0x04U /* This and the next two in HS. */
#define T0947_WINDOW_HALF_TONE 0x02U
#define T0947_WINDOW_I 0x01U
#define T0947_WINDOW_RGB 0x07U /* In HE. */
#define T0947_SHADOW_RGB 0xe0U
#define T0947_SHADOW_ON 0x10U
#define T0947_SHADOW_WIDTH 0x0cU /* 2n + 2 */
#define T0947_SHADOW_HEIGHT 0x03U

#endif

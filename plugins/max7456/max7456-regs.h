/* The MAX7456's registers and bits, for the emulator, the compiler and the 8051 driver. Plain C89.
 * A field is given as its mask. "AT" marks what only the AT7456E has. */
#ifndef MAX7456_REGS_H
#define MAX7456_REGS_H

enum {
    MAX7456_COLUMNS = 30,
    MAX7456_PAL_ROWS = 16,
    MAX7456_NTSC_ROWS = 13,
    MAX7456_CELLS = 480,
    MAX7456_DOT_PIXELS = 2,
    MAX7456_NTSC_LINES = 480 /* A raster with more is PAL. */
};

/* The EEPROM. A glyph is 18 lines of three bytes, two bits a dot, and ten bytes that draw nothing.
 */
enum {
    MAX7456_GLYPH_WIDTH = 12,
    MAX7456_GLYPH_HEIGHT = 18,
    MAX7456_DOT_BYTES = 54,
    MAX7456_GLYPH_BYTES = 64,
    MAX7456_CODES = 256,
    MAX7456_AT_CODES = 512,
    MAX7456_CLEAR_BYTE = 0x55
};
enum { MAX7456_DOT_BLACK = 0, MAX7456_DOT_CLEAR = 1, MAX7456_DOT_WHITE = 2 };

enum {
    MAX7456_REG_VM0 = 0x00,
    MAX7456_REG_VM1 = 0x01,
    MAX7456_REG_HOS = 0x02,
    MAX7456_REG_VOS = 0x03,
    MAX7456_REG_DMM = 0x04,
    MAX7456_REG_DMAH = 0x05,
    MAX7456_REG_DMAL = 0x06,
    MAX7456_REG_DMDI = 0x07,
    MAX7456_REG_CMM = 0x08,
    MAX7456_REG_CMAH = 0x09,
    MAX7456_REG_CMAL = 0x0a,
    MAX7456_REG_CMDI = 0x0b,
    MAX7456_REG_OSDM = 0x0c,
    MAX7456_REG_RB0 = 0x10, /* One for each row. */
    MAX7456_REG_OSDBL = 0x6c,
    MAX7456_READ = 0x80, /* In an address. These three have it already. */
    MAX7456_REG_STAT = 0xa0,
    MAX7456_REG_DMDO = 0xb0,
    MAX7456_REG_CMDO = 0xc0
};

#define MAX7456_VM0_AT_SPARE 0x80U
#define MAX7456_VM0_PAL 0x40U
#define MAX7456_VM0_SYNC 0x30U /* Internal if both are set. */
#define MAX7456_VM0_OSD_ON 0x08U
#define MAX7456_VM0_ON_VSYNC 0x04U
#define MAX7456_VM0_RESET 0x02U
#define MAX7456_VM0_OUTPUT_OFF 0x01U

#define MAX7456_VM1_ALL_GREY 0x80U
#define MAX7456_VM1_GREY 0x70U /* In steps of 7 %. */
#define MAX7456_VM1_BLINK_TIME 0x0cU
#define MAX7456_VM1_BLINK_DUTY 0x03U
#define MAX7456_VM1_POWER_ON 0x47U
#define MAX7456_GREY_STEP_PERCENT 7

#define MAX7456_HOS_DOTS 0x3fU
#define MAX7456_HOS_MIDDLE 32
#define MAX7456_VOS_DOTS 0x1fU
#define MAX7456_VOS_MIDDLE 16

#define MAX7456_DMM_AT_GLYPH_RUN 0x80U
#define MAX7456_DMM_8_BIT 0x40U
#define MAX7456_DMM_LBC 0x20U
#define MAX7456_DMM_BLK 0x10U
#define MAX7456_DMM_INV 0x08U
#define MAX7456_DMM_CLEAR 0x04U
#define MAX7456_DMM_ON_VSYNC 0x02U
#define MAX7456_DMM_RUN 0x01U /* Auto-increment. */
#define MAX7456_END_OF_RUN 0xffU

#define MAX7456_DMAH_ATTRIBUTES 0x02U
#define MAX7456_DMAH_ADDRESS 0x01U

/* A cell's attributes, as 8-bit mode writes them. */
#define MAX7456_ATTR_LBC 0x80U
#define MAX7456_ATTR_BLK 0x40U
#define MAX7456_ATTR_INV 0x20U
#define MAX7456_ATTR_AT_CODE 0x10U

#define MAX7456_CMM_STORE 0xa0U
#define MAX7456_CMM_LOAD 0x50U
#define MAX7456_CMAL_AT_CODE 0x40U
#define MAX7456_CMAL_INDEX 0x3fU

#define MAX7456_OSDM_EDGE 0x38U
#define MAX7456_OSDM_SWITCH 0x07U
#define MAX7456_OSDM_POWER_ON 0x1bU
#define MAX7456_OSDBL_OFF 0x10U
#define MAX7456_OSDBL_TRIM 0x0fU

#define MAX7456_RB_BLACK 0x0cU /* 0, 10, 20 or 30 %. */
#define MAX7456_RB_WHITE 0x03U /* 120, 100, 90 or 80 %. */
#define MAX7456_RB_FULL_RANGE 0x01U

#define MAX7456_STAT_BUSY 0x20U
#define MAX7456_STAT_OUTSIDE_SYNCS 0x18U
#define MAX7456_STAT_NTSC 0x02U
#define MAX7456_STAT_PAL 0x01U

/* Ours, not the chip's. No run can write the last code, so its glyph holds the font's checksum, in
 * the two kinds of clear dot. */
enum { MAX7456_STAMP_CODE = 0xff, MAX7456_STAMP_BYTES = 6 };

#endif

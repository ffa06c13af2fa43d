/* A made-up chip on I2C. A write is a register's number, and bytes for it and those after it; the
 * number stays at a port. */
#ifndef PINNED_REGS_H
#define PINNED_REGS_H

enum {
    PINNED_CONTROL, /* Bit 0 shows the OSD. */
    PINNED_X,       /* In fours. */
    PINNED_Y,
    PINNED_WINDOW, /* Column, row, columns, rows, colour. */
    PINNED_CLEAR = PINNED_WINDOW + 5,
    PINNED_ROW,
    PINNED_COL,
    PINNED_ATTRIBUTE, /* Ink in bits 2-0, paper in bits 5-3, and bit 6 if there is paper. */
    PINNED_CODE_PORT,
    PINNED_GLYPH,
    PINNED_GLYPH_BYTE,
    PINNED_FONT_PORT,
    PINNED_REGISTERS
};

enum { PINNED_COLS = 30, PINNED_ROWS = 10, PINNED_SLOTS = 64, PINNED_GLYPH_BYTES = 27 };

#endif

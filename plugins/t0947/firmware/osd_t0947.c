/* The T0947's driver. Every transfer ends at its data port, so that it does not matter whether the
 * sub-address steps on from there. */
#include "osd_chip.h"
#include "t0947-driver.h"
#include "t0947-regs.h"

#define next_row osd_link.cache[0]
#define next_word osd_link.cache[1] /* In that row; 0 while the display pointer is unknown. */
#define latch osd_link.cache[2]
#define latch_known osd_link.cache[3]
#define clut_pointer osd_link.kept[0]

#define WORDS_IN_A_PART 5
#define NOT_RESET 0xa5

void osd_chip_cells(void) {
    osd_u8 cell = (osd_u8)(osd_link.col + 1);
    if (next_word != cell || next_row != osd_link.row)
        osd_send_pair(osd_link.row < T0947_ROWS / 2 ? T0947_REG_OSDADL : T0947_REG_OSDADH,
                      (osd_u8)(osd_link.row << 5 | cell));
    next_row = osd_link.row;
    next_word = (osd_u8)(cell + osd_link.count);
    for (cell = 0; cell != osd_link.count; cell++) {
        if (latch_known && latch == osd_link.attribute) {
            osd_send_begin(T0947_REG_OSDDT);
        } else {
            osd_send_begin(T0947_REG_OSDAT);
            osd_send(osd_link.attribute);
        }
        osd_send(osd_link.codes[cell]);
        osd_send_end();
        latch = osd_link.attribute;
        latch_known = 1;
    }
}

/* The words above and below the glyph are blank. */
static osd_u8 low_byte(osd_u8 word) {
    return --word < T0947_GLYPH_HEIGHT ? osd_tables[osd_link.source + word] : 0;
}

static osd_u8 high_bits(osd_u8 word) {
    osd_u8 both;
    if (--word >= T0947_GLYPH_HEIGHT)
        return 0;
    both = osd_tables[osd_link.source + T0947_PACKED_HIGH + (word >> 1)];
    return word & 1 ? both >> 4 : both & T0947_FONT_HIGH_DOTS;
}

osd_u8 osd_chip_glyph(void) {
    osd_u8 left;
    for (left = WORDS_IN_A_PART; left != 0; left--, osd_link.part++) {
        if (osd_link.part == 0) {
            osd_send_begin(T0947_REG_FONT_SITE);
            osd_send(osd_link.codes[0] & T0947_FONT_SITE);
            osd_send(0);
        } else if (low_byte(osd_link.part) != low_byte((osd_u8)(osd_link.part - 1))) {
            osd_send_begin(T0947_REG_FONT_LOW);
            osd_send(low_byte(osd_link.part));
        } else {
            osd_send_begin(T0947_REG_FONT_HIGH);
        }
        osd_send(high_bits(osd_link.part));
        osd_send_end();
    }
    return osd_link.part == T0947_GLYPH_WORDS;
}

static void send_clut_byte(osd_u8 value) {
    osd_send_begin(T0947_REG_CLUT);
    osd_send(value);
    if (!osd_link.fault)
        clut_pointer = (clut_pointer + 1) & (T0947_CLUT_BYTES - 1);
    osd_send_end();
}

/* Only a reset rewinds the table's port. So a table that a fault cut short is filled up first,
 * unless the mark that was left in the display pointer is gone: then there was a reset. */
static void rewind_clut(void) {
    if (clut_pointer != 0 && osd_read_register(T0947_REG_OSDADL) != NOT_RESET && !osd_link.fault)
        clut_pointer = 0;
    while (clut_pointer != 0 && !osd_link.fault)
        send_clut_byte(0);
    osd_send_pair(T0947_REG_OSDADL, NOT_RESET);
}

void osd_chip_command(void) {
    osd_u8 left;
    if (osd_tables[osd_link.source] == 0)
        rewind_clut();
    for (left = T0947_CLUT_PART; left != 0; left--)
        send_clut_byte(osd_tables[++osd_link.source]);
}

void osd_chip_release(void) {}

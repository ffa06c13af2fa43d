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

#define WORDS_IN_A_PART 4 /* A power of two that divides T0947_GLYPH_WORDS. */
#define NOT_RESET 0xa5

static void point_at_run(void) {
    osd_u8 word = (osd_u8)(osd_link.col + 1);
    osd_u8 index = T0947_REG_OSDADL;
    osd_u8 has_moved = (osd_u8)(next_word ^ word) | (osd_u8)(next_row ^ osd_link.row);
    next_row = osd_link.row;
    next_word = (osd_u8)(word + osd_link.count);
    if (osd_link.row >= T0947_ROWS / 2)
        index = T0947_REG_OSDADH;
    if (has_moved)
        osd_send_pair(index, (osd_u8)(osd_link.row << 5) | word);
}

void osd_chip_cells(void) {
    osd_u8 cell;
    point_at_run();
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
    if (--word >= T0947_GLYPH_HEIGHT)
        return 0;
    return osd_source_byte((osd_u8)(word + (word >> 1)));
}

static osd_u8 high_bits(osd_u8 word) {
    osd_u8 both;
    if (--word >= T0947_GLYPH_HEIGHT)
        return 0;
    both = osd_source_byte((osd_u8)((word >> 1) * (osd_u8)T0947_PAIR_BYTES + T0947_PAIR_HIGH));
    if (word & 1)
        both >>= 4;
    return both & T0947_FONT_HIGH_DOTS;
}

osd_u8 osd_chip_glyph(void) {
    do {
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
    } while (++osd_link.part & (WORDS_IN_A_PART - 1));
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
    osd_u8 at;
    if (osd_source_byte(0) == 0)
        rewind_clut();
    for (at = 1; at != T0947_CLUT_PART + 1; at++)
        send_clut_byte(osd_source_byte(at));
}

void osd_chip_release(void) {}

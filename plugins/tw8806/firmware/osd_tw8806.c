/* The TW8806's driver. Register ff is shared with the board's code: each poll leaves it with HOLD
 * clear, page 0 chosen and its other bits as they were at the start, and expects to find it so. */
#include "osd_chip.h"
#include "tw8806-regs.h"

#define board_bits osd_link.kept[0]
#define holding osd_link.cache[0]
#define chip_flags osd_link.cache[1]
#define latch osd_link.cache[2]
#define latch_known osd_link.cache[3]

/* Setting HOLD and clearing it costs as much as this many codes sent one by one. */
#define SHORTEST_BURST 4

static void hold(void) {
    if (!holding)
        osd_send_pair(TW8806_REG_BUS, board_bits | TW8806_BUS_HOLD);
    holding = 1;
}

static void set_flags(osd_u8 flags) {
    if (chip_flags != flags)
        osd_send_pair(TW8806_REG_FLAGS, flags);
    chip_flags = flags;
}

/* A screen's one byte is its number of columns. Bank 1 is font RAM. */
void osd_chip_cells(void) {
    osd_u8 cell;
    set_flags(osd_link.bank ? TW8806_FLAGS_RAM | TW8806_MODE_TEXT : TW8806_MODE_TEXT);
    osd_send_pair(TW8806_REG_CELL,
                  (osd_u8)(osd_link.row * osd_tables[osd_link.screen] + osd_link.col));
    if (!latch_known || latch != osd_link.attribute)
        osd_send_pair(TW8806_REG_ATTRIBUTE, osd_link.attribute);
    latch = osd_link.attribute;
    latch_known = 1;
    if (osd_link.count >= SHORTEST_BURST)
        hold();
    for (cell = 0; cell != osd_link.count; cell++) {
        if (cell == 0 || !holding)
            osd_send_begin(TW8806_REG_CODE);
        osd_send(osd_link.codes[cell]);
        if (!holding)
            osd_send_end();
    }
    if (holding)
        osd_send_end();
}

osd_u8 osd_chip_glyph(void) {
    osd_u8 left;
    set_flags(TW8806_FLAGS_FONT);
    osd_send_pair(TW8806_REG_GLYPH, osd_link.codes[0]);
    hold();
    osd_send_begin(TW8806_REG_FONT_DATA);
    for (left = TW8806_GLYPH_BYTES; left != 0; left--)
        osd_send(osd_tables[osd_link.source++]);
    osd_send_end();
    return 1;
}

/* The only command, which comes before all else, learns the board's bits. */
void osd_chip_command(void) {
    board_bits = osd_read_register(TW8806_REG_BUS) & (osd_u8) ~(TW8806_BUS_HOLD | TW8806_BUS_PAGE);
    holding = 1;
}

void osd_chip_release(void) {
    if (holding)
        osd_send_pair(TW8806_REG_BUS, board_bits);
    holding = 0;
}

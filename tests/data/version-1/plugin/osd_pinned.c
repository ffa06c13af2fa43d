#include "osd_chip.h"
#include "pinned-regs.h"

void osd_chip_cells(void) {
    osd_u8 cell;
    osd_send_begin(PINNED_ROW);
    osd_send(osd_link.row);
    osd_send((osd_u8)(osd_link.col + osd_tables[osd_link.screen]));
    osd_send(osd_link.attribute);
    for (cell = 0; cell != osd_link.count; cell++)
        osd_send(osd_link.codes[cell]);
    osd_send_end();
}

/* A third of the glyph in each call. */
osd_u8 osd_chip_glyph(void) {
    osd_send_begin(PINNED_GLYPH);
    osd_send(osd_link.codes[0]);
    osd_send(osd_link.part);
    do
        osd_send(osd_tables[osd_link.source + osd_link.part]);
    while (++osd_link.part % 9 != 0);
    osd_send_end();
    return osd_link.part == PINNED_GLYPH_BYTES;
}

void osd_chip_command(void) {
    osd_link.kept[0] = osd_read_register(PINNED_CONTROL);
    osd_send_pair((osd_u8)osd_word(osd_link.source), osd_tables[osd_link.source + 1]);
}

void osd_chip_release(void) {}

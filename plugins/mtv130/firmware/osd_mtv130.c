/* The MTV130's driver. Its font is in ROM, and nothing of it is shared with the board's code. */
#include "mtv130-regs.h"
#include "osd_chip.h"

void osd_chip_cells(void) {
    osd_u8 cell;
    if (osd_link.changed & OSD_RUN_ATTRIBUTES) {
        osd_send_begin(MTV130_BUS_ATTRIBUTE_PLANE | osd_link.row);
        osd_send(MTV130_BUS_BURST | osd_link.col);
        for (cell = 0; cell != osd_link.count; cell++)
            osd_send(osd_link.attribute);
        osd_send_end();
    }
    if (osd_link.changed & OSD_RUN_CODES) {
        osd_send_begin(MTV130_BUS_ADDRESS_PLANE | osd_link.row);
        osd_send((osd_link.bank ? MTV130_BUS_BURST | MTV130_BUS_D8 : MTV130_BUS_BURST) |
                 osd_link.col);
        for (cell = 0; cell != osd_link.count; cell++)
            osd_send(osd_link.codes[cell]);
        osd_send_end();
    }
}

osd_u8 osd_chip_glyph(void) {
    return 1;
}

void osd_chip_command(void) {}

void osd_chip_release(void) {}

/* The MTV130's driver. Its font is in ROM, and nothing of it is shared with the board's code. */
#include "mtv130-driver.h"
#include "mtv130-regs.h"
#include "osd_chip.h"

static void send_plane(osd_u8 plane) {
    osd_u8 column = osd_link.col;
    osd_u8 cell;
#if OSD_DRIVER_PARTS & MTV130_PART_WIDE_ROWS
    /* A wide row shows its even columns. */
    osd_u8 is_wide = osd_tables[osd_link.screen + (osd_link.row >> 3)] >> (osd_link.row & 7) & 1;
    column <<= is_wide;
#endif
    if (plane == MTV130_BUS_ADDRESS_PLANE && osd_link.bank)
        column |= MTV130_BUS_D8;
    osd_send_begin(plane | osd_link.row);
    osd_send(MTV130_BUS_BURST | column);
    for (cell = 0; cell != osd_link.count; cell++) {
#if OSD_DRIVER_PARTS & MTV130_PART_WIDE_ROWS
        if (is_wide && cell != 0)
            osd_send(0);
#endif
        osd_send(plane == MTV130_BUS_ADDRESS_PLANE ? osd_link.codes[cell] : osd_link.attribute);
    }
    osd_send_end();
}

void osd_chip_cells(void) {
    if (osd_link.changed & OSD_RUN_ATTRIBUTES)
        send_plane(MTV130_BUS_ATTRIBUTE_PLANE);
    if (osd_link.changed & OSD_RUN_CODES)
        send_plane(MTV130_BUS_ADDRESS_PLANE);
}

osd_u8 osd_chip_glyph(void) {
    return 1;
}

void osd_chip_command(void) {}

void osd_chip_release(void) {}

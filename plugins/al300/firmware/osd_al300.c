/* The AL300's driver. The text is two-byte codes from the start of RAM. The datasheet shows only
 * one byte to a transfer, so bursts are used only if the project asks for them. */
#include "al300-driver.h"
#include "al300-regs.h"
#include "osd_chip.h"

/* The chip's RAM address, if KNOWN is in its high byte. */
#define address_low osd_link.cache[0]
#define address_high osd_link.cache[1]
#define KNOWN 0x80U

static void point_at(osd_u16 address) {
    osd_u8 high = (osd_u8)(address >> 8);
    if (address_high == 0 || address_low != (osd_u8)address)
        osd_send_pair(AL300_REG_OSDRAMWADDR, (osd_u8)address);
    if (address_high != (osd_u8)(high | KNOWN))
        osd_send_pair(AL300_REG_OSDRAMWADDR_HIGH, high);
    address += (osd_u8)(osd_link.count * 2);
    address_low = (osd_u8)address;
    address_high = (osd_u8)(address >> 8 | KNOWN);
}

void osd_chip_cells(void) {
    osd_u8 attribute = osd_link.attribute | osd_link.bank;
    osd_u8 cell;
    point_at((osd_u16)((osd_link.row * osd_tables[osd_link.screen + AL300_SCREEN_COLUMNS] +
                        osd_link.col) *
                       2));
    if (osd_tables[osd_link.screen + AL300_SCREEN_BURSTS]) {
        osd_send_begin(AL300_REG_OSDRAMWPORT);
        for (cell = 0; cell != osd_link.count; cell++) {
            osd_send(osd_link.codes[cell]);
            osd_send(attribute);
        }
        osd_send_end();
        return;
    }
    for (cell = 0; cell != osd_link.count; cell++) {
        osd_send_pair(AL300_REG_OSDRAMWPORT, osd_link.codes[cell]);
        osd_send_pair(AL300_REG_OSDRAMWPORT, attribute);
    }
}

osd_u8 osd_chip_glyph(void) {
    return 1;
}

void osd_chip_command(void) {
    osd_u8 index = osd_tables[osd_link.source + AL300_COMMAND_INDEX];
    osd_u8 count = osd_tables[osd_link.source + AL300_COMMAND_COUNT];
    for (osd_link.source += AL300_COMMAND_VALUES; count != 0; count--) {
        osd_send_pair(index, osd_tables[osd_link.source++]);
        if (index != AL300_REG_OSDRAMWPORT)
            index++;
    }
}

void osd_chip_release(void) {}

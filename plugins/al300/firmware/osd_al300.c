/* The AL300's driver. The text is two-byte codes from the start of RAM. The datasheet shows only
 * one byte to a transfer, so bursts are used only if the project asks for them. */
#include "al300-driver.h"
#include "al300-regs.h"
#include "osd_chip.h"

/* The chip's RAM address, if KNOWN is in its high byte. */
#define address_low osd_link.cache[0]
#define address_high osd_link.cache[1]
#define KNOWN 0x80U

#define TRANSFER_BYTES 3

#define SCREEN(at) osd_driver_byte(at)
#define HAS(part) (SCREEN(AL300_SCREEN_PARTS) & (part))

/* The high bits of a code of the 64 KB, and the blink bit above the one that a carry may reach. */
#define STYLED_BITS (AL300_ATTR_BLINK | 0x03U)

/* The chip will count on by `count`. */
static void point_at(osd_u16 address, osd_u8 count) {
    osd_u8 high = (osd_u8)(address >> 8);
    if (address_high == 0 || address_low != (osd_u8)address)
        osd_send_pair(AL300_REG_OSDRAMWADDR, (osd_u8)address);
    if (address_high != (osd_u8)(high | KNOWN))
        osd_send_pair(AL300_REG_OSDRAMWADDR_HIGH, high);
    address += count;
    address_low = (osd_u8)address;
    address_high = (osd_u8)(address >> 8 | KNOWN);
}

/* Byte `index` of the run: each cell's code, and then its attribute. */
static osd_u8 run_byte(osd_u8 index) {
#if OSD_DRIVER_PARTS & AL300_PART_STYLES
    if (HAS(AL300_PART_STYLES)) {
        osd_u16 word =
            osd_word((osd_u16)(osd_link.screen + AL300_SCREEN_STYLES + osd_link.attribute * 2));
        word += (osd_u16)(osd_link.bank << 8 | osd_link.codes[index >> 1]);
        return index & 1 ? (osd_u8)(word >> 8) & STYLED_BITS : (osd_u8)word;
    }
#endif
    return index & 1 ? osd_link.attribute | osd_link.bank : osd_link.codes[index >> 1];
}

void osd_chip_cells(void) {
    osd_u8 row = osd_link.row;
    osd_u8 next = 0;
    osd_u8 end = (osd_u8)(osd_link.count * 2);
#if OSD_DRIVER_PARTS & AL300_PART_TALL_ROWS
    if (HAS(AL300_PART_TALL_ROWS) && row >= SCREEN(AL300_SCREEN_AFTER_TALL_ROWS))
        row += SCREEN(AL300_SCREEN_HIDDEN_ROWS);
#endif
#if OSD_DRIVER_PARTS & AL300_PART_ONE_BANK
    if (HAS(AL300_PART_ONE_BANK) && osd_link.changed == OSD_RUN_CODES)
        end--;
#endif
    point_at((osd_u16)((row * SCREEN(AL300_SCREEN_COLUMNS) + osd_link.col) * 2), end);
#if OSD_DRIVER_PARTS & AL300_PART_BURSTS
    if (HAS(AL300_PART_BURSTS)) {
        osd_send_begin(AL300_REG_OSDRAMWPORT);
        for (; next != end; next++)
            osd_send(run_byte(next));
        osd_send_end();
    }
#endif
    for (; next != end; next++)
        osd_send_pair(AL300_REG_OSDRAMWPORT, run_byte(next));
}

/* A row of registers comes as a glyph, since only those can be sent in parts. */
osd_u8 osd_chip_glyph(void) {
    osd_u8 left = (osd_u8)(osd_link.count / (osd_u8)TRANSFER_BYTES);
    osd_u8 index;
    do {
        index = osd_source_byte(AL300_COMMAND_INDEX);
        if (index != AL300_REG_OSDRAMWPORT)
            index += osd_link.part;
        osd_send_pair(index, osd_source_byte((osd_u8)(AL300_COMMAND_VALUES + osd_link.part)));
        if (++osd_link.part == osd_source_byte(AL300_COMMAND_COUNT)) {
            osd_link.part = 0;
            return 1;
        }
    } while (left-- > 1);
    return 0;
}

void osd_chip_command(void) {}

void osd_chip_release(void) {}

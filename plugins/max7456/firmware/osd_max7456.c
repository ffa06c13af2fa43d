/* The MAX7456's driver. At the start it reads the font's stamp from the EEPROM. Only if that
 * differs does it read each glyph back, and only one that differs is stored, since the EEPROM
 * wears. */
#include "max7456-regs.h"
#include "osd_bus.h"
#include "osd_chip.h"

#define mode osd_link.cache[0]      /* DMM + 1, or 0 if that is not known. */
#define high_byte osd_link.cache[1] /* The same for DMAH. */
#define phase osd_link.kept[0]
#define busy_reads osd_link.screen /* No screen is up while the font is written. */

enum { FONT_IS_GOOD, TO_LOAD, TO_COMPARE, TO_WRITE, TO_FINISH };

#define SHORTEST_RUN 3
#define BYTES_IN_A_CALL 6
#define MOST_BUSY_READS 30000U /* The longest store, 39 ms, even on a bus of 10 MHz. */

static osd_u8 read_register(osd_u8 address) {
    osd_u8 value = 0xff;
    osd_send_begin(address);
    if (!osd_link.fault && !osd_bus_get(&value))
        osd_link.fault = 1;
    osd_send_end();
    return value;
}

static void send_alone(osd_u8 value) {
    osd_send_begin(value);
    osd_send_end();
}

static void point_at(osd_u16 address) {
    osd_u8 high = (osd_u8)(address >> 8);
    if (high_byte != (osd_u8)(high + 1))
        osd_send_pair(MAX7456_REG_DMAH, high);
    high_byte = (osd_u8)(high + 1);
    osd_send_pair(MAX7456_REG_DMAL, (osd_u8)address);
}

static osd_u8 can_run(void) {
    osd_u8 cell;
    for (cell = 0; cell != osd_link.count; cell++) {
        if (osd_link.codes[cell] == MAX7456_END_OF_RUN)
            return 0;
    }
    return cell >= SHORTEST_RUN;
}

/* A screen's two bytes are the address of its first cell. */
void osd_chip_cells(void) {
    osd_u16 address = (osd_u16)(osd_word(osd_link.screen) + osd_link.row * (osd_u8)MAX7456_COLUMNS +
                                osd_link.col);
    osd_u8 cell;
    if (can_run()) {
        /* The address goes first and DMM last, so that nothing assumed about a run matters. */
        point_at(address);
        osd_send_pair(MAX7456_REG_DMM, osd_link.attribute | MAX7456_DMM_RUN);
        for (cell = 0; cell != osd_link.count; cell++)
            send_alone(osd_link.codes[cell]);
        send_alone(MAX7456_END_OF_RUN);
        osd_send_pair(MAX7456_REG_DMM, osd_link.attribute);
        high_byte = 0;
    } else {
        if (mode != (osd_u8)(osd_link.attribute + 1))
            osd_send_pair(MAX7456_REG_DMM, osd_link.attribute);
        for (cell = 0; cell != osd_link.count; cell++) {
            point_at(address++);
            osd_send_pair(MAX7456_REG_DMDI, osd_link.codes[cell]);
        }
    }
    mode = (osd_u8)(osd_link.attribute + 1);
}

static void load_buffer(osd_u8 glyph) {
    osd_send_pair(MAX7456_REG_CMAH, glyph);
    osd_send_pair(MAX7456_REG_CMM, MAX7456_CMM_LOAD);
    osd_link.part = 0;
}

static osd_u8 is_busy(void) {
    if (!(read_register(MAX7456_REG_STAT) & MAX7456_STAT_BUSY)) {
        busy_reads = 0;
        return 0;
    }
    if (++busy_reads == MOST_BUSY_READS)
        osd_link.fault = 1;
    return !osd_link.fault;
}

/* Compares or writes the buffer's next bytes. Returns 0 at a difference. */
static osd_u8 go_on(void) {
    do {
        osd_u8 wanted = osd_tables[osd_link.source + osd_link.part];
        osd_send_pair(MAX7456_REG_CMAL, osd_link.part);
        if (phase == TO_WRITE)
            osd_send_pair(MAX7456_REG_CMDI, wanted);
        else if (read_register(MAX7456_REG_CMDO) != wanted)
            return 0;
    } while (++osd_link.part % BYTES_IN_A_CALL != 0);
    return 1;
}

/* The bytes are a glyph's code and its dots. */
osd_u8 osd_chip_glyph(void) {
    osd_u8 glyph = osd_tables[osd_link.source++];
    if (phase == FONT_IS_GOOD)
        return 1;
    if (is_busy())
        return 0;
    if (phase == TO_LOAD) {
        load_buffer(glyph);
        phase = TO_COMPARE;
    } else if (phase == TO_FINISH) {
        phase = TO_LOAD;
        return 1;
    } else if (!go_on()) {
        phase = TO_WRITE;
    } else if (osd_link.part == MAX7456_DOT_BYTES) {
        if (phase == TO_WRITE)
            osd_send_pair(MAX7456_REG_CMM, MAX7456_CMM_STORE);
        phase = TO_FINISH;
    }
    return 0;
}

/* The only command holds the stamp. A board that cannot read the chip leaves its font alone. */
void osd_chip_command(void) {
    phase = FONT_IS_GOOD;
    busy_reads = 0;
    if (read_register(MAX7456_READ | MAX7456_REG_OSDM) != MAX7456_OSDM_POWER_ON)
        return;
    load_buffer(MAX7456_STAMP_CODE);
    while (is_busy())
        continue;
    if (!go_on())
        phase = TO_LOAD;
}

void osd_chip_release(void) {}

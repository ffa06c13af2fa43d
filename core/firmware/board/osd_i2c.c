/* I2C on two port pins, as the bus's only master. Between transfers both lines are released. */
#include "osd_board.h"
#include "osd_bus.h"
#include "osd_config.h"

#if OSD_BUS == OSD_BUS_I2C
#include "osd_pause.h"

#define READ_BIT 0x01U

/* A chip may hold the clock low for a while, but not for ever. */
static osd_u8 await_clock(void) {
    osd_u8 patience = 0;
    while (!osd_scl) {
        if (--patience == 0)
            return 0;
    }
    return 1;
}

/* Returns whether the data line was high. */
static osd_u8 clock_in_bit(void) {
    osd_u8 level;
    osd_sda = 1;
    OSD_PAUSE();
    osd_scl = 1;
    level = !await_clock();
    OSD_PAUSE();
    if (osd_sda)
        level = 1;
    osd_scl = 0;
    return level;
}

osd_u8 osd_bus_put(osd_u8 value) {
    osd_u8 bits = 8;
    do {
        osd_sda = (value & 0x80U) != 0;
        OSD_PAUSE();
        osd_scl = 1;
        if (!osd_scl && !await_clock())
            return 0;
        value += value;
        OSD_PAUSE();
        osd_scl = 0;
    } while (--bits != 0);
#if OSD_I2C_CHECKS_ACKNOWLEDGE
    return !clock_in_bit();
#else
    clock_in_bit();
    return 1;
#endif
}

osd_u8 osd_bus_stop(void) {
    osd_scl = 0;
    osd_sda = 0;
    OSD_PAUSE();
    osd_scl = 1;
    await_clock();
    OSD_PAUSE();
    osd_sda = 1;
    OSD_PAUSE();
    /* A line that is stuck low would pass for an acknowledge of everything. */
    return osd_sda && osd_scl;
}

static osd_u8 address_chip(osd_u8 direction) {
    /* A chip that has lost count lets go of the data line within nine clocks. */
    osd_u8 clocks = 9;
    while (!osd_sda) {
        if (clocks-- == 0)
            return 0;
        osd_scl = 0;
        OSD_PAUSE();
        osd_scl = 1;
        OSD_PAUSE();
    }
    osd_sda = 0;
    OSD_PAUSE();
    osd_scl = 0;
    return osd_bus_put(OSD_I2C_ADDRESS << 1 | direction);
}

osd_u8 osd_bus_start(void) {
    return address_chip(0);
}

osd_u8 osd_bus_get(osd_u8 OSD_IDATA *value) {
    osd_u8 answered = address_chip(READ_BIT);
    osd_u8 bits;
    if (answered) {
        for (bits = 8; bits != 0; bits--)
            *value = (osd_u8)(*value << 1 | clock_in_bit());
        clock_in_bit();
    }
    return osd_bus_stop() && answered;
}
#endif

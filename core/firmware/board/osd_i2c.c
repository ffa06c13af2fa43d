/* I2C on two port pins, as the bus's only master. Between transfers both lines are released. */
#include "osd_board.h"
#include "osd_bus.h"
#include "osd_config.h"

#if OSD_BUS == OSD_BUS_I2C
#include "osd_pause.h"

#define READ_BIT 0x01U

/* A chip may hold the clock low for a while, but not for ever. A call would deepen the stack where
 * it is deepest. */
#define RAISE_CLOCK(patience)                                                                      \
    do {                                                                                           \
        osd_scl = 1;                                                                               \
        for ((patience) = 0; !osd_scl;) {                                                          \
            if (--(patience) == 0)                                                                 \
                return 0;                                                                          \
        }                                                                                          \
    } while (0)

osd_u8 osd_bus_put(osd_u8 value) {
    osd_u8 bits = 8;
    osd_u8 patience;
    do {
        if (value & 0x80U)
            osd_sda = 1;
        else
            osd_sda = 0;
        OSD_PAUSE();
        RAISE_CLOCK(patience);
        value += value;
        OSD_PAUSE();
        osd_scl = 0;
    } while (--bits != 0);
    osd_sda = 1;
    OSD_PAUSE();
    RAISE_CLOCK(patience);
    OSD_PAUSE();
#if OSD_I2C_CHECKS_ACKNOWLEDGE
    if (osd_sda) {
        osd_scl = 0;
        return 0;
    }
#endif
    osd_scl = 0;
    return 1;
}

osd_u8 osd_bus_stop(void) {
    osd_u8 patience = 0;
    osd_scl = 0;
    osd_sda = 0;
    OSD_PAUSE();
    osd_scl = 1;
    while (!osd_scl && --patience != 0)
        continue;
    OSD_PAUSE();
    osd_sda = 1;
    OSD_PAUSE();
    /* A line that is stuck low would pass for an acknowledge of everything. */
    if (osd_sda && osd_scl)
        return 1;
    return 0;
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

/* The ninth bit is the master's, and tells the chip that no more is wanted. */
static osd_u8 read_byte(osd_u8 OSD_IDATA *value) {
    osd_u8 bits = 9;
    osd_u8 patience;
    do {
        OSD_PAUSE();
        RAISE_CLOCK(patience);
        OSD_PAUSE();
        if (bits != 1)
            *value = (osd_u8)(*value << 1 | (osd_u8)osd_sda);
        osd_scl = 0;
    } while (--bits != 0);
    return 1;
}

osd_u8 osd_bus_get(osd_u8 OSD_IDATA *value) {
    if (address_chip(READ_BIT) && read_byte(value))
        return osd_bus_stop();
    osd_bus_stop();
    return 0;
}
#endif

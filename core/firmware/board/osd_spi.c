/* SPI on port pins: the top bit first, taken at the clock's rising edge. The clock rests low. */
#include "osd_board.h"
#include "osd_bus.h"
#include "osd_config.h"

#if OSD_BUS == OSD_BUS_SPI
#include "osd_pause.h"

osd_u8 osd_bus_start(void) {
    osd_sck = 0;
    OSD_PAUSE();
    osd_cs = 0;
    return 1;
}

osd_u8 osd_bus_put(osd_u8 value) {
    osd_u8 bits = 8;
    do {
        if (value & 0x80U)
            osd_mosi = 1;
        else
            osd_mosi = 0;
        OSD_PAUSE();
        osd_sck = 1;
        value += value;
        OSD_PAUSE();
        osd_sck = 0;
    } while (--bits != 0);
    return 1;
}

osd_u8 osd_bus_stop(void) {
    OSD_PAUSE();
    osd_cs = 1;
    return 1;
}

osd_u8 osd_bus_get(osd_u8 OSD_IDATA *value) {
    osd_u8 bits = 8;
    *value = 0xff;
    if (osd_cs)
        return 1;
    osd_mosi = 0;
    do {
        OSD_PAUSE();
        osd_sck = 1;
        OSD_PAUSE();
        *value += *value;
        if (osd_miso)
            ++*value;
        osd_sck = 0;
    } while (--bits != 0);
    return 1;
}
#endif

/* The driver's way to the bus. After a fault nothing more is sent, so that a driver
 * need not check each byte. */
#include "osd_bus.h"
#include "osd_state.h"

static void fail(void) {
    osd_bus_stop();
    osd_link.fault = 1;
}

void osd_send_begin(osd_u8 first) {
    OSD_SPEND(1);
    if (!osd_link.fault && !osd_bus_start())
        fail();
    osd_send(first);
}

void osd_send(osd_u8 value) {
    OSD_SPEND(1);
    if (!osd_link.fault && !osd_bus_put(value))
        fail();
}

void osd_send_end(void) {
    if (!osd_link.fault && !osd_bus_stop())
        osd_link.fault = 1;
}

void osd_send_pair(osd_u8 first, osd_u8 second) {
    osd_send_begin(first);
    osd_send(second);
    osd_send_end();
}

osd_u8 osd_read_register(osd_u8 index) {
    osd_send_begin(index);
    osd_send_end();
    OSD_SPEND(2);
    if (!osd_link.fault && !osd_bus_get(&index))
        osd_link.fault = 1;
    return index;
}

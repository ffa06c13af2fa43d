/* The board. This file is yours to edit; a later export leaves it alone once you have. */
#ifndef OSD_BOARD_H
#define OSD_BOARD_H

#include "osd_port.h"

#define OSD_CRYSTAL_HZ 12000000UL
#define OSD_CLOCKS_IN_A_CYCLE 12

/* OSD_BUS_I2C, OSD_BUS_SPI, or OSD_BUS_OWN for your own functions (see osd_bus.h). */
#define OSD_BUS OSD_BUS_I2C

#define OSD_I2C_ADDRESS 0x3d /* Seven bits. */
#define OSD_I2C_CHECKS_ACKNOWLEDGE 1
OSD_SBIT(osd_scl, OSD_P1 + 0);
OSD_SBIT(osd_sda, OSD_P1 + 1);

OSD_SBIT(osd_sck, OSD_P1 + 2);
OSD_SBIT(osd_mosi, OSD_P1 + 3);
OSD_SBIT(osd_cs, OSD_P1 + 4);
OSD_SBIT(osd_miso, OSD_P1 + 5);

/* The demo's keys, low when pressed. Bit n is key n of osd.h. */
OSD_SBIT(osd_pin_menu, OSD_P2 + 0);
OSD_SBIT(osd_pin_up, OSD_P2 + 1);
OSD_SBIT(osd_pin_down, OSD_P2 + 2);
OSD_SBIT(osd_pin_left, OSD_P2 + 3);
OSD_SBIT(osd_pin_right, OSD_P2 + 4);
OSD_SBIT(osd_pin_enter, OSD_P2 + 5);
OSD_SBIT(osd_pin_back, OSD_P2 + 6);
#define OSD_KEYS_DOWN() \
    ((osd_pin_menu ? 0 : 0x01) | \
     (osd_pin_up ? 0 : 0x02) | \
     (osd_pin_down ? 0 : 0x04) | \
     (osd_pin_left ? 0 : 0x08) | \
     (osd_pin_right ? 0 : 0x10) | \
     (osd_pin_enter ? 0 : 0x20) | \
     (osd_pin_back ? 0 : 0x40))

#endif

/* The bus to the chip. osd_i2c.c and osd_spi.c drive it on port pins. To use your own code, set
 * OSD_BUS to OSD_BUS_OWN in osd_board.h and define these four. Each returns 1, or 0 for a fault,
 * and none may wait without a limit. */
#ifndef OSD_BUS_H
#define OSD_BUS_H

#include "osd_port.h"

/* Begins a write. I2C: START and the chip's address. SPI: chip select low. */
osd_u8 osd_bus_start(void);

osd_u8 osd_bus_put(osd_u8 value);

/* Follows every osd_bus_start(), even one that failed. I2C: STOP. SPI: chip select high. */
osd_u8 osd_bus_stop(void);

/* I2C: a whole transfer that reads one byte. SPI: while the chip is selected, sends 00 and gives
 * the byte that comes back; else gives ff. */
osd_u8 osd_bus_get(osd_u8 OSD_IDATA *value);

#endif

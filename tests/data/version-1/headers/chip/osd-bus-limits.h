/* The shortest times that a chip's datasheet allows on its bus. */
#pragma once

#include "chip/osd-chip.h"

typedef enum { OSD_BUS_I2C = 1, OSD_BUS_SPI = 2 } OsdBusKind;

typedef enum {
    OSD_INTERVAL_CLOCK_PERIOD,
    OSD_INTERVAL_CLOCK_HIGH,
    OSD_INTERVAL_CLOCK_LOW,
    OSD_INTERVAL_DATA_SETUP,  /* Before the clock rises. */
    OSD_INTERVAL_DATA_HOLD,   /* After it falls on I²C, or rises on SPI. */
    OSD_INTERVAL_START_SETUP, /* From the clock's rise to a START. */
    OSD_INTERVAL_START_HOLD,  /* From a START to the clock's fall. */
    OSD_INTERVAL_STOP_SETUP,  /* From the clock's rise to a STOP. */
    OSD_INTERVAL_BUS_FREE,    /* From a STOP to the next START. */
    OSD_INTERVAL_SELECT_SETUP,
    OSD_INTERVAL_SELECT_HOLD,
    OSD_INTERVAL_COUNT,
} OsdBusInterval;

struct OsdBusLimit {
    OsdBusKind buses; /* One, or both. */
    OsdBusInterval interval;
    guint min_ns;
    const char *source; /* "§7, tSCKH"; it says so if the limit is assumed. */
};

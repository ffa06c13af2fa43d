/* A chip's I²C or SPI interface, at the level of its pins. */
#pragma once

#include "bench/osd-stopwatch.h"
#include "bus/osd-census.h"
#include "chip/osd-emulator.h"
#include "mcu/osd-mcu.h"
#include "project/osd-project.h"

typedef struct {
    OsdEmulator *emulator;
    OsdBusKind bus;
    OsdMcuPins clock, data, select, answer; /* On I²C, `answer` is `data`. */
    int address;                            /* Negative unless the board gives the chip another. */
    OsdStopwatch *stopwatch;
    OsdWire wire;
    OsdWire masters_wire; /* The levels without the chip's part in them. */

    /* The transfer at hand, or the last. Its address is the one that the emulator knows. */
    OsdTransfer transfer;
    GByteArray *bytes;
    guint64 start_cycle; /* Of its START, or its select. */
    guint64 cycles;      /* How long it took, once it has ended. */
    gboolean begun, for_chip;
    gboolean replayable; /* FALSE where a trace would reach the chip and the firmware did not. */
    gboolean sending;    /* The chip puts out `sent`. */
    guint8 sent;

    OsdMcuPins pulled_low;
    guint64 chip_bytes; /* Since power-on, addresses included. */
    guint64 cut_bytes;
    OsdCensus unanswered;
} OsdBusPort;

void osd_bus_port_init(OsdBusPort *self, OsdBusKind bus, const OsdWiring *wiring,
                       OsdEmulator *emulator);
void osd_bus_port_clear(OsdBusPort *self);

/* Follows the processor's latches, and updates `pulled_low`. Returns whether a transfer has just
 * ended; `transfer` then holds it until the next call. */
gboolean osd_bus_port_follow(OsdBusPort *self, OsdMcuPins latches, OsdMoment now);

/* Ends the transfer at hand as a STOP would, and returns whether there was one. */
gboolean osd_bus_port_end(OsdBusPort *self);

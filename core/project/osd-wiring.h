/* A board: which pins of its 8051 carry the chip's bus and the keys. */
#pragma once

#include "project/osd-document.h"

enum { OSD_BOARD_KEYS = 7 };

typedef struct {
    guint8 port, bit;
    gboolean present;
} OsdPin;

typedef struct {
    const OsdElement *element; /* May be NULL. */
    guint crystal_hz;
    gboolean spi, own_bus_code, ignores_acknowledge;
    int address; /* Negative for the chip's own. */
    OsdPin scl, sda, sck, mosi, cs, miso, keys[OSD_BOARD_KEYS];
    guint longest_call_ms; /* 0 if it does not ask for one. */
} OsdWiring;

/* The pins that have a job so far. Starts zeroed. */
typedef struct {
    guint32 taken;
    OsdPin clash; /* The last one that was given a second job, if any. */
} OsdPinClaims;

/* Bit 8 × port + bit; 0 for a pin that the board lacks. */
guint32 osd_pin_mask(OsdPin pin);

/* Gives the pin a job. FALSE if it had one. */
gboolean osd_pin_claim(OsdPinClaims *claims, OsdPin pin);

/* An 8052 at 12 MHz with the pins of the exported demo. */
OsdWiring osd_wiring_demo(void);

void osd_wiring_claim_keys(const OsdWiring *self, OsdPinClaims *claims);
void osd_wiring_claim_bus(const OsdWiring *self, gboolean spi, OsdPinClaims *claims);

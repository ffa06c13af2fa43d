/* Counts transfers by whom they are for, and finds the chip that they point to. */
#pragma once

#include "bus/osd-trace-line.h"
#include "chip/osd-chip.h"

typedef struct {
    guint64 i2c[OSD_I2C_ADDRESS_MAX + 1]; /* By address. */
    guint64 spi;
} OsdCensus;

/* Frames are not counted. */
void osd_census_add(OsdCensus *self, const OsdTransfer *transfer);

/* "1 to 37, 2 to 50, 3 on SPI", or an empty text. Free with g_free(). */
char *osd_census_to_text(const OsdCensus *self);

/* The one installed chip that answers at any of the addresses; NULL for none or several. */
const OsdChip *osd_census_only_chip(const OsdCensus *self);

/* "; try --chip a or b", with the installed chips other than `tried` that would answer some of it;
 * or an empty text. `tried` may be NULL. Free with g_free(). */
char *osd_census_advice(const OsdCensus *self, const OsdChip *tried);

/* Whether the chip's emulator acknowledges a write to this address. */
gboolean osd_chip_answers_at(const OsdChip *chip, guint8 address);

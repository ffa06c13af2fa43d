/* The pins that firmware moves in ucsim. It runs at 12 MHz, so that a cycle is a microsecond. */
#pragma once

#include "project/osd-wiring.h"

enum { UCSIM_VECTORING_CYCLES = 1 }; /* Of the call to a handler, where Intel gives 2. */

typedef struct {
    guint64 cycle;
    guint8 levels; /* A bit for each pin that was asked for. The others are set. */
} UcsimLevels;

/* UcsimLevels for each cycle, before `cycles`, in which one of `pins` is written. `firmware` is in
 * the scratch folder. `input` is the text of a VCD that pulls pins from outside, or NULL. */
GArray *ucsim_record_pins(const char *firmware, const OsdPin *pins, guint count, const char *input,
                          guint64 cycles);

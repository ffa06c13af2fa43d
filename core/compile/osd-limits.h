/* Holds a build against the limits of its chip and of the microcontroller. */
#pragma once

#include "compile/osd-build.h"

/* An 8052 with 64 KB of code and no external RAM. */
enum {
    OSD_MCU_CODE_BYTES = 65536,
    OSD_MCU_RAM_BYTES = 256,
};

/* The runtime keeps a bit for each slot of font RAM in use: how many it has room for beside the
 * settings, and the bytes that the build's take. */
guint osd_slots_affordable(const OsdBuild *build);
guint osd_loaded_bytes(const OsdBuild *build);

/* Adds to the build's budgets, and reports those that are exceeded. Where RAM is short, it first
 * makes the runs of cells shorter. */
void osd_check_limits(OsdBuild *build);

/* Holds a build against the limits of its chip and of the microcontroller. */
#pragma once

#include "compile/osd-build.h"

/* An 8052 with 64 KB of code and no external RAM. The runtime's own shares are upper bounds, which
 * a test holds against what SDCC and the simulator report. */
enum {
    OSD_MCU_CODE_BYTES = 65536,
    OSD_MCU_RAM_BYTES = 256,
    OSD_RUNTIME_CODE_BYTES = 10240,
    OSD_RUNTIME_RAM_BYTES = 212, /* With the demo, the registers and the stack. */
};

/* Adds to the build's budgets, and reports those that are exceeded. */
void osd_check_limits(OsdBuild *build);

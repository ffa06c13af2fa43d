/* Has the chip's compiler write its register sequences. */
#pragma once

#include "compile/glyphs/osd-allocation.h"

/* Gives each scene its scripts and its place, and returns the script for power-on. `assumptions`
 * gets the OsdAssumption that the design leans on. */
GBytes *osd_write_scripts(OsdJob *job, const GPtrArray *scenes, gboolean share_palette,
                          const OsdAllocation *allocation, GPtrArray *assumptions);

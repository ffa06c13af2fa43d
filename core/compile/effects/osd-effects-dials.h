/* The settings that drive the chip while the firmware runs, and a pop-up's wandering. */
#pragma once

#include "compile/scene/osd-scene.h"

/* Gives each scene's plan its dials, and returns the rasters of the input modes, which must outlast
 * the compiler's work. */
GPtrArray *osd_scenes_plan_dials(OsdJob *job, const GPtrArray *scenes);

/* After that work: warns of what will not move. */
void osd_scenes_report_dials(OsdJob *job, const GPtrArray *scenes);

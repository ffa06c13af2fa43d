/* What the AL300 has of the effects. */
#pragma once

#include "chip/osd-compiler.h"

extern const OsdEffectsClass al300_effects;

/* The one run of doubled rows that OSD1 shows over the rest; no rows if all are alike. */
OsdCellRect al300_find_band(const OsdGeometry *geometry);

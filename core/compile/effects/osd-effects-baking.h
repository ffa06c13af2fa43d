/* Glyphs with their colours and edges drawn in, for a chip whose windows show either glyphs of one
 * colour or glyphs of several, and which cannot add an edge. */
#pragma once

#include "compile/glyphs/osd-allocation.h"

/* In a multi-colour tile that is to be baked: a dot of each style's own paper. */
enum { OSD_BAKED_PAPER = 0x80 };

/* Adds them to the ROM for each scene that needs them, and raises the budget of glyphs. */
void osd_bake_glyphs(OsdJob *job, const GPtrArray *scenes, OsdAllocation *allocation,
                     GArray *budgets);

/* Cuts the scenes' pictures into tiles. Multi-colour glyphs are scarce, so they go to the cells
 * that gain most by them. */
#pragma once

#include "compile/scene/osd-scene.h"

/* The scenes have their palettes and pages. */
void osd_cut_pictures(OsdJob *job, const GPtrArray *scenes);

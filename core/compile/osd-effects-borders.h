/* Windows' borders drawn into the glyphs of their outermost cells, for a chip that has none. */
#pragma once

#include "compile/osd-scene.h"

/* Adds the OsdInking of each cell that a border will be drawn into. */
void osd_scene_add_border_inkings(const OsdScene *scene, GArray *inkings);

/* Gives those cells their tiles and attributes, once the scene has its palette. */
void osd_scene_draw_borders(OsdScene *scene, OsdJob *job);

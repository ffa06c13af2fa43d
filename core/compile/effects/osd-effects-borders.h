/* Windows' borders drawn into the glyphs of their outermost cells, for a chip that has none. */
#pragma once

#include "compile/effects/osd-effects-icons.h"

/* Adds the OsdInking of each cell that a border will be drawn into, and the colours of the
 * corners where a bevel's two sides meet. */
void osd_scene_add_border_colours(const OsdScene *scene, GArray *inkings, OsdPalette *corners);

gboolean osd_scene_draws_bevels(const OsdScene *scene);

/* Gives those cells their tiles and attributes, once the scene has its palette. */
void osd_scene_draw_borders(OsdScene *scene, OsdJob *job, OsdColourClaims *claims);

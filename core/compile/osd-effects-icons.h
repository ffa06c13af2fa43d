/* Icons whose glyphs have several colours. */
#pragma once

#include "compile/osd-scene.h"

/* Notes the scene's fields that show such, and adds their papers and colours to `colours`. */
void osd_scene_add_icon_colours(const OsdScene *scene, OsdPalette *colours);

/* Replaces their tiles by those in the colours of the scene's palette. `multicolour` holds the dots
 * of the multi-colour glyphs that are given out, and may grow to `room`. */
void osd_scene_colour_icons(OsdScene *scene, OsdJob *job, GHashTable *multicolour, guint room);

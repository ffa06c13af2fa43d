/* Fills each scene's colour table. */
#pragma once

#include "compile/scene/osd-scene.h"

/* Returns whether one table serves all `scenes`, so that it is sent only once. */
gboolean osd_choose_palettes(OsdJob *job, const GPtrArray *scenes);

/* How many different colours the scene's text and windows ask for, clear included. */
guint osd_scene_count_colours(const OsdScene *scene);

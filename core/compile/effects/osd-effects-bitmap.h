/* A screen as one bitmap, which needs no font. */
#pragma once

#include "compile/scene/osd-scene.h"

/* Warns if the chip has such a mode, but the scene cannot use it. */
gboolean osd_scene_can_be_bitmap(const OsdScene *scene, OsdJob *job);

/* The dots of its bounds, row by row, in the colours of its palette. Free with g_free(). */
OsdRgb *osd_scene_draw_bitmap(const OsdScene *scene, const OsdJob *job);

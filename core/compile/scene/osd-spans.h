/* Cuts a scene's rows into spans, and says where the chip's colours are not the design's. */
#pragma once

#include "compile/scene/osd-scene.h"

/* Whether a screen begins with all cells blank, so that the runtime need not write them. */
gboolean osd_job_clears(const OsdJob *job);

/* The scene has its palette, and its pictures are cut. */
void osd_scene_make_spans(OsdScene *scene, OsdJob *job);

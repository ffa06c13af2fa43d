/* Which of a screen's windows the hardware draws. */
#pragma once

#include "compile/scene/osd-scene.h"

/* Fills the scene's hardware windows, and each cell's `paper` and `behind`. */
void osd_scene_divide_windows(OsdScene *scene, OsdJob *job);

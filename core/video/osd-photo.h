/* A picture like a photograph, for judging a menu by eye: bright and dark, smooth and busy. */
#pragma once

#include "video/osd-frame.h"

/* A lake under mountains, stretched to the frame. Whole numbers make it the same on any machine. */
void osd_photo_draw(OsdFrame *frame);

/* Where two frames of one size differ. */
#pragma once

#include "video/osd-frame.h"

/* The least rectangle that holds every such pixel; empty if there is none. */
OsdRect osd_frame_difference(const OsdFrame *a, const OsdFrame *b);

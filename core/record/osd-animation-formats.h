/* What the writers of animations take. */
#pragma once

#include "video/osd-frame.h"

/* A change of the picture. The first is the whole frame. */
typedef struct {
    int x, y;
    OsdFrame *pixels; /* Those that are as before also have the bits of OSD_CLEAR. */
    guint ms;         /* Until the next: a multiple of ten, from 20 to 60,000. */
} OsdPatch;

/* `patches` is a GArray of OsdPatch, and not empty. */
GBytes *osd_patches_to_gif(const GArray *patches, GError **error);
GBytes *osd_patches_to_apng(const GArray *patches);

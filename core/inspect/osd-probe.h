/* What a pixel of the frame is made of. */
#pragma once

#include "inspect/osd-survey.h"

typedef enum {
    OSD_PIXEL_VIDEO,
    OSD_PIXEL_BACKDROP,
    OSD_PIXEL_WINDOW_SHADOW,
    OSD_PIXEL_WINDOW_BORDER,
    OSD_PIXEL_WINDOW_FILL,
    OSD_PIXEL_PAPER,
    OSD_PIXEL_EDGE,
    OSD_PIXEL_INK,
} OsdPixelRole;

/* Its pointers are the survey's. */
typedef struct {
    OsdPixelRole role; /* Of the foremost layer that is not clear there. */
    OsdTint tint;
    const OsdShownWindow *window; /* That layer, or the one that is under it; or NULL. */
    const OsdShownCell *cell;     /* The foremost there, even if it is clear; or NULL. */
    guint dot_x, dot_y;           /* Within that cell's glyph. */
} OsdProbe;

/* A cell that blinks is taken as it is while it shows, and an italic one as if upright. */
OsdProbe osd_probe(const OsdSurvey *survey, int x, int y);

/* A few lines that say it in words. Free with g_free(). */
char *osd_probe_to_text(const OsdProbe *self);

/* Fewer bits a channel. No datasheet here gives its pattern, so an ordered one stands in. */
#pragma once

#include "video/osd-rgb.h"

typedef struct {
    guint bits[3];    /* Of red, green and blue that are kept. The others become 0. */
    gboolean spreads; /* The dropped bits raise their share of each 4×4 pixels by a step. */
} OsdDither;

void osd_dither_row(const OsdDither *self, OsdRgb *row, guint width, guint y);

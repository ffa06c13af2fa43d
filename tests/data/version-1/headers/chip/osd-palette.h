/* Colour tables, and what the chips' compilers share to fill them. */
#pragma once

#include "video/osd-rgb.h"

enum { OSD_PALETTE_MAX = 64 };

typedef struct {
    guint count;
    OsdRgb entries[OSD_PALETTE_MAX]; /* OSD_CLEAR where the chip needs an entry for it. */
} OsdPalette;

/* The two colours of a cell. With clear paper, a hardware window or the video shows. */
typedef struct {
    OsdRgb ink, paper;
} OsdInking;

/* The index of exactly this colour, or -1. */
int osd_palette_find(const OsdPalette *self, OsdRgb colour);

/* Adds a colour that is not there yet. Returns FALSE if that would make more than `limit`. */
gboolean osd_palette_add(OsdPalette *self, OsdRgb colour, guint limit);

/* Adds the colours in their order. If they would make more than `limit`, it takes those that are
 * the least like the rest, so that what differed still differs, and returns FALSE. */
gboolean osd_palette_add_all(OsdPalette *self, const OsdPalette *wanted, guint limit);

static inline guint osd_palette_nearest(const OsdPalette *self, OsdRgb colour) {
    return osd_rgb_nearest(colour, self->entries, self->count);
}

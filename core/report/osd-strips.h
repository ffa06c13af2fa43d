/* Many pictures of one menu in little room: each is cut into strips, and equal strips are kept
 * once. */
#pragma once

#include "chip/osd-emulator.h"

#define OSD_REPORT_BACKDROP ((OsdRgb)0x606870)

enum { OSD_STRIP_LINES = 18 };

/* What a chip draws over the backdrop. */
typedef struct {
    OsdRect rect;
    GArray *strips; /* guint: numbers, from the top. Each but the last has OSD_STRIP_LINES. */
} OsdStripPicture;

typedef struct OsdStrips OsdStrips;

OsdStrips *osd_strips_new(const OsdModeline *raster);
void osd_strips_free(OsdStrips *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdStrips, osd_strips_free)

/* The caller frees the picture's `strips`. */
OsdStripPicture osd_strips_take(OsdStrips *self, const OsdEmulator *chip);

/* GBytes: each strip as a PNG. */
const GPtrArray *osd_strips_pngs(const OsdStrips *self);

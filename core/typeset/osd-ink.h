/* Dots on a plane with no edges, so that nothing is cut before it is measured. */
#pragma once

#include "font/osd-font.h"
#include "video/osd-rect.h"

typedef struct {
    int x, y; /* Right of the origin, and below the baseline: letters stand on row -1. */
} OsdDot;

typedef struct {
    GArray *dots; /* OsdDot */
    OsdRect bounds;
    int advance; /* Where the pen stands after it. */
} OsdInk;

OsdInk *osd_ink_new(void);
/* `font` tells ink from outline where it has several colours, and may be NULL. */
OsdInk *osd_ink_new_from_glyph(const OsdGlyph *glyph, const OsdFont *font);
void osd_ink_free(OsdInk *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdInk, osd_ink_free)

/* Adds the dots of `other`, with its origin at (x, y). The pen stays. */
void osd_ink_stamp(OsdInk *self, const OsdInk *other, int x, int y);

/* Whether that stamp would land on a dot, or directly above or below one. */
gboolean osd_ink_would_touch(const OsdInk *self, const OsdInk *other, int x, int y);

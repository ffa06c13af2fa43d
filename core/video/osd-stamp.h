/* Glyphs of 12×18 as ink indices, a whole line at a time, for osd-scan.h. */
#pragma once

#include "video/osd-glyph-line.h"

enum {
    OSD_STAMP_WIDTH = 12,
    OSD_STAMP_HEIGHT = 18,
    OSD_STAMP_BYTES = 16, /* Are written to each line, so cells are stamped from left to right. */
};

/* A bit a dot, with the rightmost in bit 0. */
typedef struct {
    guint16 lines[OSD_STAMP_HEIGHT];
} OsdStampShape;

typedef struct {
    guint8 *dots; /* The top left one. */
    gsize pitch;
} OsdStampPlace;

/* Ink, or else its edge, or else paper. `edge` may be NULL. */
void osd_stamp(OsdStampPlace place, const OsdStampShape *ink, const OsdStampShape *edge,
               guint8 ink_index, guint8 edge_index, guint8 paper_index);

void osd_stamp_blank(OsdStampPlace place, guint8 index);

/* Each dot's bits in the three planes, the first the highest, choose one of `indices`. */
void osd_stamp_planes(OsdStampPlace place, const OsdStampShape planes[3], const guint8 indices[8]);

/* Where ink casts an edge. `around` has a line and a dot more on each side than a glyph. */
void osd_stamp_cast(const guint16 around[OSD_STAMP_HEIGHT + 2], OsdEdge directions,
                    OsdStampShape *edge);

/* The same for a glyph that has nothing around it. */
void osd_stamp_cast_alone(const OsdStampShape *ink, OsdEdge directions, OsdStampShape *edge);

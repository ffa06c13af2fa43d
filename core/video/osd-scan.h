/* The fast way to a frame. A chip hands over its OSD a line of dots at a time, from the top; the
 * video is copied and the inks are mixed in one pass, with vectors. Its pixels are those that
 * osd-overlay.h would give. */
#pragma once

#include "video/osd-overlay.h"

enum {
    OSD_SCAN_INKS = 16,
    OSD_SCAN_MAX_DOT = 8, /* Pixels wide. */
    OSD_SCAN_SLACK = 16,  /* Bytes that may be read past the end of a line of dots. */
};

typedef struct OsdScan OsdScan;

/* `video` has the frame's size, and may be the frame itself. NULL on a processor that lacks the
 * vectors. */
OsdScan *osd_scan_new(const OsdFrame *video, OsdFrame *frame);
/* Draws what is left, down to the frame's end. */
void osd_scan_finish(OsdScan *self);
void osd_scan_free(OsdScan *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdScan, osd_scan_free)

OsdRect osd_scan_area(const OsdScan *self);

/* Before the first of several layers: the pixels where they may overlap. */
void osd_scan_expect_overlap(OsdScan *self, OsdRect pixels);

/* Begins a layer, with up to OSD_SCAN_INKS inks. On each row, it replaces the layers before it from
 * its first pixel to its last: where it has no ink between those, the video shows. */
void osd_scan_begin_layer(OsdScan *self, const OsdInk *inks, guint count);

/* A rectangle behind the layer's dots. They come from back to front, and before any dots. */
void osd_scan_add_ground(OsdScan *self, OsdRect pixels, guint8 index);

/* `count` dots like `first` side by side, below all those before them. OSD_NO_INK shows the ground.
 */
void osd_scan_paint_line(OsdScan *self, OsdRect first, const guint8 *indices, guint count);

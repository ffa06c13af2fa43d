/* The inner loops of the video path and the panel's look, each over one row of pixels. */
#pragma once

#include "video/osd-rgb.h"

enum {
    OSD_ROW_SHARES = 256, /* The whole, for a share of it. */
    OSD_ROW_PATTERN = 8,  /* Pixels. */
};

/* What each level of red, green and blue adds to a pixel. */
typedef struct {
    OsdRgb of[3][256];
} OsdRowTones;

/* `row` may be `source`. */
void osd_row_tone(OsdRgb *row, const OsdRgb *source, guint width, const OsdRowTones *tones);

/* Adds a repeating pattern, with each channel stopping at 255, and keeps the bits of `kept`. */
void osd_row_add_and_cut(OsdRgb *row, guint width, const OsdRgb added[OSD_ROW_PATTERN],
                         OsdRgb kept);

/* `share` is that of `second`. Each channel is rounded to the nearest. */
void osd_row_blend(OsdRgb *row, const OsdRgb *first, const OsdRgb *second, guint width,
                   guint share);

/* For each new pixel, the old one at its left, and the share of the next, in both halves of a word.
 * The last old pixel has no next, and so a share of 0. */
typedef struct {
    guint source_width;
    guint32 *lefts, *shares;
} OsdRowTaps;

void osd_row_stretch(OsdRgb *row, const OsdRgb *source, guint width, const OsdRowTaps *taps);

/* The share of the way to its target that a channel has yet to go. */
typedef struct {
    guint8 to_light, to_dark;
} OsdRowLag;

/* `row` holds the targets, and gets what is seen of them. `state` moves towards them. Returns
 * whether it had not reached them before. */
gboolean osd_row_follow(OsdRgb *row, OsdRgb *state, guint width, OsdRowLag seen, OsdRowLag left);

enum { OSD_ROW_LIGHT_BITS = 16 };

/* From a panel's levels to the viewer's. Each level gives off light in the viewer's red, green and
 * blue, packed from the top at OSD_ROW_LIGHT_BITS each; their sums index `levels`. */
typedef struct {
    guint64 light[3][256];
    guint8 levels[1 << OSD_ROW_LIGHT_BITS];
} OsdRowOptics;

void osd_row_shine(OsdRgb *row, guint width, const OsdRowOptics *optics);

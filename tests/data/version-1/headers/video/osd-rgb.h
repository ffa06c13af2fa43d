/* Colours of eight bits a channel. */
#pragma once

#include <glib.h>

typedef guint32 OsdRgb; /* 0x00RRGGBB */

/* No colour: what lies behind shows through. */
#define OSD_CLEAR ((OsdRgb)0xff000000)

static inline OsdRgb osd_rgb(guint red, guint green, guint blue) {
    return red << 16 | green << 8 | blue;
}
static inline guint osd_rgb_red(OsdRgb colour) {
    return colour >> 16 & 0xff;
}
static inline guint osd_rgb_green(OsdRgb colour) {
    return colour >> 8 & 0xff;
}
static inline guint osd_rgb_blue(OsdRgb colour) {
    return colour & 0xff;
}

/* Bits R = 4, G = 2 and B = 1, each channel 0 or 255. */
static inline OsdRgb osd_rgb_from_bits(guint bits) {
    return osd_rgb(bits & 4 ? 255 : 0, bits & 2 ? 255 : 0, bits & 1 ? 255 : 0);
}

/* Reads RRGGBB, with or without a leading '#' or "0x". */
gboolean osd_rgb_parse(const char *text, OsdRgb *colour);

/* How unlike two colours look, squared; 0 only for the same. */
guint osd_rgb_distance(OsdRgb a, OsdRgb b);

/* The index of the entry that looks most like `colour`, the first of equals. OSD_CLEAR is far from
 * all but itself. */
guint osd_rgb_nearest(OsdRgb colour, const OsdRgb *entries, guint count);

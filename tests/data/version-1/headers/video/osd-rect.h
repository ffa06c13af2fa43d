/* Rectangles of pixels or dots. */
#pragma once

#include <glib.h>

typedef struct {
    int x, y;
    int width, height; /* Empty unless both are positive. */
} OsdRect;

static inline gboolean osd_rect_is_empty(OsdRect rect) {
    return rect.width <= 0 || rect.height <= 0;
}

/* Where the two overlap; all zeros if nowhere. */
static inline OsdRect osd_rect_intersect(OsdRect a, OsdRect b) {
    const int x = MAX(a.x, b.x);
    const int y = MAX(a.y, b.y);
    const OsdRect both = {x, y, MIN(a.x + a.width, b.x + b.width) - x,
                          MIN(a.y + a.height, b.y + b.height) - y};
    return osd_rect_is_empty(both) ? (OsdRect){0} : both;
}

/* The least rectangle that holds both. */
static inline OsdRect osd_rect_union(OsdRect a, OsdRect b) {
    if (osd_rect_is_empty(a) || osd_rect_is_empty(b))
        return osd_rect_is_empty(a) ? b : a;
    const int x = MIN(a.x, b.x);
    const int y = MIN(a.y, b.y);
    return (OsdRect){x, y, MAX(a.x + a.width, b.x + b.width) - x,
                     MAX(a.y + a.height, b.y + b.height) - y};
}

static inline OsdRect osd_rect_move(OsdRect rect, int right, int down) {
    return (OsdRect){rect.x + right, rect.y + down, rect.width, rect.height};
}

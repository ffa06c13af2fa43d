/* Glyph lines as chips hold them, a bit a dot, and the borders and shadows that they cast. */
#pragma once

#include <glib.h>

/* The directions in which ink casts an edge, one dot far. */
typedef enum {
    OSD_EDGE_NONE = 0,
    OSD_EDGE_UP_LEFT = 1 << 0,
    OSD_EDGE_UP = 1 << 1,
    OSD_EDGE_UP_RIGHT = 1 << 2,
    OSD_EDGE_LEFT = 1 << 3,
    OSD_EDGE_RIGHT = 1 << 4,
    OSD_EDGE_DOWN_LEFT = 1 << 5,
    OSD_EDGE_DOWN = 1 << 6,
    OSD_EDGE_DOWN_RIGHT = 1 << 7,
    OSD_EDGE_SHADOW = OSD_EDGE_RIGHT | OSD_EDGE_DOWN | OSD_EDGE_DOWN_RIGHT,
    OSD_EDGE_BORDER = 0xff,
} OsdEdge;

/* The dots of line `y` that are not ink and that an edge falls on. `lines` holds the ink of `count`
 * lines from the top, a bit a dot, with the rightmost in bit 0. */
guint32 osd_edge_dots(const guint32 *lines, guint count, guint y, OsdEdge edge);

/* Dot `x`, from the left, of such a line of `width` dots. */
static inline guint osd_line_dot(guint32 line, guint width, guint x) {
    return line >> (width - 1 - x) & 1;
}

/* Such a line from `width` dots of a byte each, taking those that have a bit of `plane`. */
guint32 osd_line_pack(const guint8 *dots, guint width, guint8 plane);

/* The reverse: adds `plane` to the dots that are set in `line`. */
void osd_line_unpack(guint32 line, guint8 *dots, guint width, guint8 plane);

/* Gives those dots a value instead. */
void osd_line_paint(guint32 line, guint8 *dots, guint width, guint8 value);

#include "video/osd-glyph-line.h"

/* `sides` has three bits: to the left, straight on, and to the right. */
static guint32 cast(guint32 line, guint sides) {
    return (sides & 1 ? line << 1 : 0) | (sides & 2 ? line : 0) | (sides & 4 ? line >> 1 : 0);
}

guint32 osd_edge_dots(const guint32 *lines, guint count, guint y, OsdEdge edge) {
    const guint32 above = y > 0 ? lines[y - 1] : 0;
    const guint32 below = y + 1 < count ? lines[y + 1] : 0;
    const guint sideways = (edge & OSD_EDGE_LEFT ? 1 : 0) | (edge & OSD_EDGE_RIGHT ? 4 : 0);
    const guint32 reached = cast(below, edge / OSD_EDGE_UP_LEFT) | cast(lines[y], sideways) |
                            cast(above, edge / OSD_EDGE_DOWN_LEFT);
    return reached & ~lines[y];
}

guint32 osd_line_pack(const guint8 *dots, guint width, guint8 plane) {
    guint32 line = 0;
    for (guint x = 0; x < width; x++)
        line = line << 1 | ((dots[x] & plane) != 0);
    return line;
}

void osd_line_unpack(guint32 line, guint8 *dots, guint width, guint8 plane) {
    for (guint x = 0; x < width; x++)
        dots[x] |= osd_line_dot(line, width, x) ? plane : 0;
}

void osd_line_paint(guint32 line, guint8 *dots, guint width, guint8 value) {
    for (guint x = width; line != 0 && x-- > 0; line >>= 1)
        dots[x] = line & 1 ? value : dots[x];
}

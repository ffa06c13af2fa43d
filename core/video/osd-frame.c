#include "video/osd-frame.h"

static gsize byte_count(const OsdFrame *self) {
    return (gsize)self->width * self->height * sizeof(OsdRgb);
}

OsdFrame *osd_frame_new_undrawn(guint width, guint height) {
    OsdFrame *self = g_new(OsdFrame, 1);
    *self = (OsdFrame){width, height, g_new(OsdRgb, MAX((gsize)width * height, 1))};
    return self;
}

OsdFrame *osd_frame_new(guint width, guint height, OsdRgb colour) {
    OsdFrame *self = osd_frame_new_undrawn(width, height);
    osd_frame_fill(self, osd_frame_area(self), colour);
    return self;
}

OsdFrame *osd_frame_copy(const OsdFrame *self) {
    OsdFrame *copy = osd_frame_new_undrawn(self->width, self->height);
    memcpy(copy->pixels, self->pixels, byte_count(self));
    return copy;
}

void osd_frame_free(OsdFrame *self) {
    g_free(self->pixels);
    g_free(self);
}

void osd_frame_fill(OsdFrame *self, OsdRect rect, OsdRgb colour) {
    rect = osd_rect_intersect(rect, osd_frame_area(self));
    OsdRgb *first = osd_frame_row(self, rect.y) + rect.x;
    for (int x = 0; x < rect.width; x++)
        first[x] = colour;
    for (int y = 1; y < rect.height; y++)
        memcpy(osd_frame_row(self, rect.y + y) + rect.x, first, rect.width * sizeof(OsdRgb));
}

gboolean osd_frame_equal(const OsdFrame *a, const OsdFrame *b) {
    return a->width == b->width && a->height == b->height &&
           memcmp(a->pixels, b->pixels, byte_count(a)) == 0;
}

OsdFrame *osd_frame_crop(const OsdFrame *self, int x, int y, guint width, guint height) {
    const OsdRect wanted = {x, y, (int)MIN(width, G_MAXINT / 2), (int)MIN(height, G_MAXINT / 2)};
    const OsdRect rect = osd_rect_intersect(wanted, osd_frame_area(self));
    OsdFrame *part = osd_frame_new_undrawn(rect.width, rect.height);
    for (int row = 0; row < rect.height; row++)
        memcpy(osd_frame_row(part, row), osd_frame_row(self, rect.y + row) + rect.x,
               rect.width * sizeof(OsdRgb));
    return part;
}

#include "video/rows/osd-zoom.h"

#include "video/rows/osd-pixel-rows.h"

struct OsdZoom {
    const OsdFrame *source;
    guint width, height;
    OsdRowTaps taps;
    /* Source rows at the new width, the even one first; then their mix. */
    OsdFrame *rows;
    guint held[2];
};

/* Where the centre of a new pixel lies among the old ones' centres, in OSD_ROW_SHARES of one. */
static guint locate(guint index, guint count, guint source_count) {
    const gint64 place =
        ((2 * (gint64)index + 1) * source_count - count) * OSD_ROW_SHARES / (2 * (gint64)count);
    return CLAMP(place, 0, (gint64)(source_count - 1) * OSD_ROW_SHARES);
}

OsdZoom *osd_zoom_new(const OsdFrame *source, guint width, guint height) {
    OsdZoom *self = g_new(OsdZoom, 1);
    *self = (OsdZoom){source,
                      width,
                      height,
                      {source->width, g_new(guint32, width), g_new(guint32, width)},
                      osd_frame_new(width, 3, 0),
                      {G_MAXUINT, G_MAXUINT}};
    for (guint x = 0; x < width; x++) {
        const guint place = locate(x, width, source->width);
        self->taps.lefts[x] = place / OSD_ROW_SHARES;
        self->taps.shares[x] = place % OSD_ROW_SHARES * 0x10001;
    }
    return self;
}

void osd_zoom_free(OsdZoom *self) {
    g_free(self->taps.lefts);
    g_free(self->taps.shares);
    osd_frame_free(self->rows);
    g_free(self);
}

static const OsdRgb *widened(OsdZoom *self, guint y) {
    if (self->width == self->source->width)
        return osd_frame_row(self->source, y);
    OsdRgb *row = osd_frame_row(self->rows, y % 2);
    if (self->held[y % 2] != y)
        osd_row_stretch(row, osd_frame_row(self->source, y), self->width, &self->taps);
    self->held[y % 2] = y;
    return row;
}

const OsdRgb *osd_zoom_row(OsdZoom *self, guint y) {
    const guint place = locate(y, self->height, self->source->height);
    const OsdRgb *upper = widened(self, place / OSD_ROW_SHARES);
    if (place % OSD_ROW_SHARES == 0)
        return upper;
    OsdRgb *mixed = osd_frame_row(self->rows, 2);
    osd_row_blend(mixed, upper, widened(self, place / OSD_ROW_SHARES + 1), self->width,
                  place % OSD_ROW_SHARES);
    return mixed;
}

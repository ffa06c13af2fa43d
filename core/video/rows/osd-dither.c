#include "video/rows/osd-dither.h"

#include "video/rows/osd-pixel-rows.h"

/* From 0 up to, but not including, one step of what is kept. */
static guint threshold(const OsdDither *self, guint channel, guint x, guint y) {
    static const guint8 bayer[4][4] = {
        {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    const guint step = 256 >> self->bits[channel];
    return self->spreads ? bayer[y % 4][x % 4] * step / 16 : 0;
}

void osd_dither_row(const OsdDither *self, OsdRgb *row, guint width, guint y) {
    OsdRgb kept = 0;
    OsdRgb added[OSD_ROW_PATTERN] = {0};
    for (guint channel = 0; channel < 3; channel++)
        kept = kept << 8 | (0xff00 >> self->bits[channel] & 0xff);
    if (kept == 0xffffff)
        return;
    for (guint x = 0; x < OSD_ROW_PATTERN; x++)
        added[x] = x >= 4 ? added[x - 4]
                          : osd_rgb(threshold(self, 0, x, y), threshold(self, 1, x, y),
                                    threshold(self, 2, x, y));
    osd_row_add_and_cut(row, width, added, kept);
}

#include "video/osd-overlay.h"

OsdOverlay *osd_overlay_new(const OsdFrame *frame, OsdOrigin origin, OsdRect area) {
    /* With a dot to spare on each side, however the divisions round. */
    const OsdRect on_frame = {-origin.x / origin.dot_width - 1, -origin.y,
                              (int)frame->width / origin.dot_width + 4, (int)frame->height};
    OsdOverlay *self = g_new(OsdOverlay, 1);
    self->origin = origin;
    self->area = osd_rect_intersect(area, on_frame);
    const gsize count = (gsize)self->area.width * self->area.height;
    self->indices = memset(g_malloc(count + 1), OSD_NO_INK, count);
    return self;
}

void osd_overlay_free(OsdOverlay *self) {
    g_free(self->indices);
    g_free(self);
}

static guint8 *line_of(const OsdOverlay *self, int y) {
    return self->indices + (gsize)(y - self->area.y) * self->area.width;
}

void osd_overlay_fill(OsdOverlay *self, OsdRect dots, guint8 index) {
    dots = osd_rect_intersect(dots, self->area);
    for (int y = dots.y; y < dots.y + dots.height; y++)
        memset(line_of(self, y) + (dots.x - self->area.x), index, dots.width);
}

void osd_overlay_paint_line(OsdOverlay *self, OsdRect first, const guint8 *indices, guint count) {
    const OsdRect whole = {first.x, first.y, first.width * (int)count, first.height};
    const OsdRect dots = osd_rect_intersect(whole, self->area);
    for (int y = dots.y; y < dots.y + dots.height; y++) {
        guint8 *line = line_of(self, y);
        for (int x = dots.x; x < dots.x + dots.width; x++) {
            const guint8 index = indices[(x - first.x) / first.width];
            if (index != OSD_NO_INK)
                line[x - self->area.x] = index;
        }
    }
}

static OsdRgb combine(const OsdInk *ink, OsdRgb video) {
    switch (ink->logic) {
    case OSD_LOGIC_OR:
        return ink->colour | video;
    case OSD_LOGIC_AND:
        return ink->colour & video;
    case OSD_LOGIC_XOR:
        return ink->colour ^ video;
    case OSD_LOGIC_NONE:
        break;
    }
    return ink->colour;
}

static guint blend(guint video, guint osd, guint video_share) {
    return (video * video_share + osd * (OSD_INK_SHARES - video_share)) / OSD_INK_SHARES;
}

static OsdRgb mix(const OsdInk *ink, OsdRgb video) {
    const OsdRgb osd = combine(ink, video);
    if (ink->video_share == 0)
        return osd;
    return osd_rgb(blend(osd_rgb_red(video), osd_rgb_red(osd), ink->video_share),
                   blend(osd_rgb_green(video), osd_rgb_green(osd), ink->video_share),
                   blend(osd_rgb_blue(video), osd_rgb_blue(osd), ink->video_share));
}

static void mix_outside(const OsdInk *ink, OsdRect spared, OsdFrame *frame) {
    for (int y = 0; y < (int)frame->height; y++) {
        OsdRgb *pixels = osd_frame_row(frame, y);
        const gboolean beside = y >= spared.y && y < spared.y + spared.height;
        for (int x = 0; x < (int)frame->width; x++) {
            if (!beside || x < spared.x || x >= spared.x + spared.width)
                pixels[x] = mix(ink, pixels[x]);
        }
    }
}

void osd_overlay_mix(const OsdOverlay *self, const OsdInk *inks, guint8 backdrop, OsdFrame *frame) {
    const int dot_width = self->origin.dot_width;
    const OsdRect placed = osd_origin_place(self->origin, self->area);
    const OsdRect shown = osd_rect_intersect(placed, osd_frame_area(frame));
    g_autofree int *dot_of_pixel = g_new(int, shown.width);
    for (int x = 0; x < shown.width; x++)
        dot_of_pixel[x] = (shown.x + x - placed.x) / dot_width;

    for (int y = shown.y; y < shown.y + shown.height; y++) {
        const guint8 *indices = line_of(self, y - self->origin.y);
        OsdRgb *pixels = osd_frame_row(frame, y) + shown.x;
        for (int x = 0; x < shown.width; x++) {
            const guint8 painted = indices[dot_of_pixel[x]];
            const guint8 index = painted != OSD_NO_INK ? painted : backdrop;
            if (index != OSD_NO_INK)
                pixels[x] = mix(&inks[index], pixels[x]);
        }
    }
    if (backdrop != OSD_NO_INK)
        mix_outside(&inks[backdrop], shown, frame);
}

#include "video/osd-scan.h"

#include "video/rows/osd-scan-rows.h"

enum { MARGIN = 64 }; /* Of a line of indices, at each end. */

typedef struct {
    OsdRect pixels;
    guint8 index;
} Ground;

typedef struct {
    int from, to; /* `to` is not included. */
} Span;

struct OsdScan {
    const OsdFrame *video;
    OsdFrame *frame;
    gsize drawn; /* The pixels before this one, through the whole frame, hold the video or more. */
    /* When drawing in place, layers mix with a copy of this much of the video. */
    OsdFrame *kept;
    OsdRect kept_pixels;

    OsdScanInks inks;
    GArray *grounds;
    int next_row;   /* Of this layer. */
    int ground_end; /* The row up to which `ground` holds. */
    Span ground_span;
    guint8 *lines;         /* Holds both: */
    guint8 *ground, *line; /* An index for each pixel of a row. */
};

OsdScan *osd_scan_new(const OsdFrame *video, OsdFrame *frame) {
    if (!osd_scan_rows_can_run())
        return NULL;
    const gsize pitch = frame->width + 2 * MARGIN;
    OsdScan *self = g_new(OsdScan, 1);
    *self = (OsdScan){video, frame, video == frame ? (gsize)frame->width * frame->height : 0,
                      .grounds = g_array_new(FALSE, FALSE, sizeof(Ground)),
                      .lines = memset(g_malloc(2 * pitch), OSD_NO_INK, 2 * pitch)};
    self->ground = self->lines + MARGIN;
    self->line = self->ground + pitch;
    return self;
}

void osd_scan_free(OsdScan *self) {
    g_clear_pointer(&self->kept, osd_frame_free);
    g_array_unref(self->grounds);
    g_free(self->lines);
    g_free(self);
}

OsdRect osd_scan_area(const OsdScan *self) {
    return osd_frame_area(self->frame);
}

void osd_scan_expect_overlap(OsdScan *self, OsdRect pixels) {
    const OsdRect rows = {0, pixels.y, (int)self->frame->width, pixels.height};
    if (self->video != self->frame || osd_rect_is_empty(pixels))
        return;
    self->kept_pixels = osd_rect_intersect(rows, osd_scan_area(self));
    self->kept = osd_frame_crop(self->video, 0, self->kept_pixels.y, self->frame->width,
                                self->kept_pixels.height);
}

static const OsdRgb *video_row(const OsdScan *self, int y) {
    if (self->kept != NULL && (guint)(y - self->kept_pixels.y) < self->kept->height)
        return osd_frame_row(self->kept, y - self->kept_pixels.y);
    return osd_frame_row(self->video, y);
}

/* A row's end and the next one's start are one copy. */
static void copy_video_up_to(OsdScan *self, gsize end) {
    if (self->drawn >= end)
        return;
    osd_scan_rows_copy(self->frame->pixels + self->drawn, self->video->pixels + self->drawn,
                       end - self->drawn);
    self->drawn = end;
}

static void mix_rows(OsdScan *self, const guint8 *line, Span span, int y, int end) {
    const gsize width = self->frame->width;
    for (; y < end; y += OSD_SCAN_ROWS_AT_ONCE) {
        OsdScanRows rows = {.count = MIN(end - y, OSD_SCAN_ROWS_AT_ONCE)};
        rows.ahead = y + 2 * rows.count <= self->frame->height && self->kept == NULL
                         ? rows.count * width
                         : 0;
        for (int i = 0; i < (int)rows.count; i++) {
            rows.video[i] = video_row(self, y + i) + span.from;
            rows.out[i] = osd_frame_row(self->frame, y + i) + span.from;
            copy_video_up_to(self, (y + i) * width + span.from);
            self->drawn = MAX(self->drawn, (y + i) * width + span.to);
        }
        osd_scan_rows_mix(&rows, line + span.from, span.to - span.from, &self->inks);
    }
}

static Span join(Span a, Span b) {
    if (a.from >= a.to || b.from >= b.to)
        return a.from >= a.to ? b : a;
    return (Span){MIN(a.from, b.from), MAX(a.to, b.to)};
}

/* Makes `ground` that of the next row. */
static void survey_ground(OsdScan *self) {
    const int y = self->next_row;
    if (y < self->ground_end)
        return;
    memset(self->ground, OSD_NO_INK, self->frame->width);
    self->ground_span = (Span){0, 0};
    self->ground_end = (int)self->frame->height;
    for (guint i = 0; i < self->grounds->len; i++) {
        const Ground *ground = &g_array_index(self->grounds, Ground, i);
        const OsdRect rect = ground->pixels;
        if (y >= rect.y + rect.height)
            continue;
        self->ground_end = MIN(self->ground_end, y < rect.y ? rect.y : rect.y + rect.height);
        if (y < rect.y)
            continue;
        memset(self->ground + rect.x, ground->index, rect.width);
        self->ground_span = join(self->ground_span, (Span){rect.x, rect.x + rect.width});
    }
}

static void paint_ground(OsdScan *self, int end) {
    while (self->next_row < end) {
        survey_ground(self);
        const int stop = MIN(self->ground_end, end);
        if (self->ground_span.from < self->ground_span.to)
            mix_rows(self, self->ground, self->ground_span, self->next_row, stop);
        self->next_row = stop;
    }
}

void osd_scan_begin_layer(OsdScan *self, const OsdInk *inks, guint count) {
    paint_ground(self, (int)self->frame->height);
    g_array_set_size(self->grounds, 0);
    self->next_row = self->ground_end = 0;
    osd_scan_inks_init(&self->inks, inks, count);
}

void osd_scan_add_ground(OsdScan *self, OsdRect pixels, guint8 index) {
    const Ground ground = {osd_rect_intersect(pixels, osd_scan_area(self)), index};
    if (!osd_rect_is_empty(ground.pixels))
        g_array_append_val(self->grounds, ground);
}

/* `line` becomes the ground with these dots on it, over the span that is returned. */
static Span lay_dots(OsdScan *self, OsdRect first, const guint8 *indices, Span dots) {
    const int hidden = (dots.from - first.x) / first.width;
    const int start = first.x + hidden * first.width;
    const Span span = join(dots, self->ground_span);
    osd_scan_rows_widen(self->line + start, indices + hidden, first.width, dots.to - start,
                        self->ground + start);
    memcpy(self->line + span.from, self->ground + span.from, dots.from - span.from);
    memcpy(self->line + dots.to, self->ground + dots.to, span.to - dots.to);
    return span;
}

void osd_scan_paint_line(OsdScan *self, OsdRect first, const guint8 *indices, guint count) {
    const OsdRect shown = osd_rect_intersect(
        (OsdRect){first.x, first.y, first.width * (int)count, first.height}, osd_scan_area(self));
    if (osd_rect_is_empty(shown))
        return;
    g_return_if_fail(shown.y >= self->next_row && first.width <= OSD_SCAN_MAX_DOT);
    paint_ground(self, shown.y);
    while (self->next_row < shown.y + shown.height) {
        survey_ground(self);
        const int stop = MIN(self->ground_end, shown.y + shown.height);
        const Span span = lay_dots(self, first, indices, (Span){shown.x, shown.x + shown.width});
        mix_rows(self, self->line, span, self->next_row, stop);
        self->next_row = stop;
    }
}

void osd_scan_finish(OsdScan *self) {
    paint_ground(self, (int)self->frame->height);
    copy_video_up_to(self, (gsize)self->frame->width * self->frame->height);
}

#include "video/osd-video-path.h"

#include "video/rows/osd-dither.h"
#include "video/rows/osd-pixel-rows.h"
#include "video/rows/osd-zoom.h"

void osd_video_path_init(OsdVideoPath *self) {
    *self = (OsdVideoPath){.bits = {8, 8, 8}};
    for (guint level = 0; level < OSD_LEVELS; level++)
        self->tone[0][level] = self->tone[1][level] = self->tone[2][level] = level;
}

void osd_video_path_adjust(OsdVideoPath *self, guint channel, guint gain, int offset) {
    for (guint level = 0; level < OSD_LEVELS; level++) {
        const int adjusted = (int)(self->tone[channel][level] * gain / OSD_NEUTRAL_LEVEL) + offset;
        self->tone[channel][level] = CLAMP(adjusted, 0, OSD_LEVELS - 1);
    }
}

void osd_video_path_look_up(OsdVideoPath *self, guint channel, const guint8 table[OSD_LEVELS]) {
    for (guint level = 0; level < OSD_LEVELS; level++)
        self->tone[channel][level] = table[self->tone[channel][level]];
}

/* Each channel's levels in their place in a pixel. Returns whether they change any. */
static gboolean place_tones(const OsdVideoPath *self, OsdRowTones *tones) {
    gboolean changes = FALSE;
    for (guint channel = 0; channel < 3; channel++) {
        for (guint level = 0; level < OSD_LEVELS; level++) {
            tones->of[channel][level] = self->tone[channel][level] << (16 - 8 * channel);
            changes |= self->tone[channel][level] != level;
        }
    }
    return changes;
}

static OsdDither dither_of(const OsdVideoPath *self) {
    return (OsdDither){{self->bits[0], self->bits[1], self->bits[2]}, !self->truncates};
}

/* A row goes through every stage while it is in the cache. */
void osd_video_path_run(const OsdVideoPath *self, const OsdFrame *input, OsdFrame *frame) {
    OsdRowTones tones;
    const gboolean is_toned = place_tones(self, &tones);
    const OsdDither dither = dither_of(self);
    g_autoptr(OsdZoom) zoom = osd_zoom_new(input, frame->width, frame->height);
    for (guint y = 0; y < frame->height; y++) {
        OsdRgb *row = osd_frame_row(frame, y);
        const OsdRgb *source = osd_zoom_row(zoom, y);
        if (is_toned)
            osd_row_tone(row, source, frame->width, &tones);
        else if (source != row)
            memcpy(row, source, frame->width * sizeof *row);
        if (!self->cuts_the_osd)
            osd_dither_row(&dither, row, frame->width, y);
    }
}

void osd_video_path_finish(const OsdVideoPath *self, OsdFrame *frame) {
    const OsdDither dither = dither_of(self);
    for (guint y = 0; self->cuts_the_osd && y < frame->height; y++)
        osd_dither_row(&dither, osd_frame_row(frame, y), frame->width, y);
}

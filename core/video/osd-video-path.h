/* What a scaler does to the picture, as its registers have it at one moment. */
#pragma once

#include "video/osd-frame.h"

enum { OSD_LEVELS = 256, OSD_NEUTRAL_LEVEL = 128 };

/* The host hands this to a plugin, so it grows only at its end. */
typedef struct {
    guint8 tone[3][OSD_LEVELS]; /* Red, green and blue: contrast, brightness and gamma in one. */
    guint bits[3];              /* What is left of each channel. */
    gboolean truncates;         /* The rest is dropped, not dithered. */
    gboolean cuts_the_osd;      /* The bits are cut after the OSD's mixer, not before it. */
} OsdVideoPath;

/* A path that changes nothing. */
void osd_video_path_init(OsdVideoPath *self);

/* Each adds a stage to a channel's tone. `gain` is in 128ths. Results are rounded down, and stop at
 * 0 and 255. */
void osd_video_path_adjust(OsdVideoPath *self, guint channel, guint gain, int offset);
void osd_video_path_look_up(OsdVideoPath *self, guint channel, const guint8 table[OSD_LEVELS]);

/* Fills `frame` with what enters the mixer: `input` scaled to it, toned, and perhaps dithered.
 * They may be the same frame. */
void osd_video_path_run(const OsdVideoPath *self, const OsdFrame *input, OsdFrame *frame);

/* What comes after the mixer. */
void osd_video_path_finish(const OsdVideoPath *self, OsdFrame *frame);

/* A whole frame of 1280×1024: the scaler's video path, and the panel's look. */
#include "speed.h"

#include "video/osd-video-path.h"
#include "video/osd-video.h"
#include "video/panel/osd-panel-look.h"

enum { WIDTH = 1280, HEIGHT = 1024, ROUNDS = 101 };

typedef struct {
    OsdFrame *inputs[2]; /* In turn, so that the glass never comes to rest. */
    guint turn;
    OsdFrame *full_size, *frame;
    OsdVideoPath path;
    OsdPanelLook *look;
} Picture;

static void look_up(gpointer data) {
    const Picture *self = data;
    const OsdRgb *in = self->full_size->pixels;
    OsdRgb *out = self->frame->pixels;
    for (gsize i = 0; i < (gsize)WIDTH * HEIGHT; i++)
        out[i] = osd_rgb(self->path.tone[0][osd_rgb_red(in[i])],
                         self->path.tone[1][osd_rgb_green(in[i])],
                         self->path.tone[2][osd_rgb_blue(in[i])]);
}

static void run_path(gpointer data) {
    Picture *self = data;
    osd_video_path_run(&self->path, self->inputs[self->turn++ % 2], self->frame);
}

static void run_path_and_still(gpointer data) {
    Picture *self = data;
    run_path(self);
    osd_panel_look_still(self->look, self->frame);
}

static void run_path_and_motion(gpointer data) {
    Picture *self = data;
    run_path(self);
    osd_panel_look_moving(self->look, self->frame, 16666667);
}

static void time_video_path(void) {
    Picture picture = {
        .inputs = {osd_video_new(g_test_perf() ? "photo" : "ramp", 1024, 768, NULL),
                   osd_video_new("gradient", 1024, 768, NULL)},
        .full_size = osd_video_new(g_test_perf() ? "photo" : "ramp", WIDTH, HEIGHT, NULL),
        .frame = osd_frame_new(WIDTH, HEIGHT, 0),
        .look = osd_panel_look_new(osd_panel_find("ht17e12-200", NULL)),
    };
    osd_video_path_init(&picture.path);
    for (guint channel = 0; channel < 3; channel++) {
        osd_video_path_adjust(&picture.path, channel, 140 + channel, -9);
        picture.path.bits[channel] = 6;
    }
    const struct {
        const char *figure;
        void (*run)(gpointer data);
    } rows[] = {
        {"Video path: XGA scaled, toned and dithered", run_path},
        {"Video path and look", run_path_and_still},
        {"Video path and look, every pixel in motion", run_path_and_motion},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        speed_report(rows[i].figure, "look-ups",
                     speed_compare((SpeedWork){rows[i].run, &picture},
                                   (SpeedWork){look_up, &picture}, ROUNDS),
                     SPEED_AT_MOST, 4);
    OsdFrame *frames[] = {picture.inputs[0], picture.inputs[1], picture.full_size, picture.frame};
    for (gsize i = 0; i < G_N_ELEMENTS(frames); i++)
        osd_frame_free(frames[i]);
    osd_panel_look_free(picture.look);
}

void speed_add_video(void) {
    g_test_add_func("/speed/video-path", time_video_path);
}

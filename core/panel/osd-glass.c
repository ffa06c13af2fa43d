#include "panel/osd-glass.h"

#include "panel/osd-scaler-program.h"
#include "video/osd-panel-look.h"

#include <math.h>

struct OsdGlass {
    const OsdDisplay *display;
    OsdScalerProgram *program; /* NULL for a chip without a scaler, or with one left alone. */
    OsdPanelLook *look;        /* May be NULL. */
    gboolean is_settling;

    gboolean has_paths; /* For these values of the controls' settings: */
    int values[OSD_CONTROLS];
    OsdVideoPath path, backlight;
};

OsdGlass *osd_glass_new(const OsdDisplay *display, gboolean with_look) {
    OsdGlass *self = g_new0(OsdGlass, 1);
    self->display = display;
    if (osd_display_programs_scaler(display) || (with_look && !osd_display_follows_input(display)))
        self->program = osd_scaler_program_new(display, with_look, NULL);
    self->look = with_look ? osd_panel_look_new(display->panel) : NULL;
    return self;
}

void osd_glass_free(OsdGlass *self) {
    g_clear_pointer(&self->program, osd_scaler_program_free);
    g_clear_pointer(&self->look, osd_panel_look_free);
    g_free(self);
}

static guint level_of(const OsdGlass *self, OsdControl control) {
    return osd_bindings_level(&self->display->bindings, control, self->values[control]);
}

static void read_path(const OsdEmulator *emulator, OsdVideoPath *path) {
    const OsdScalerClass *scaler = osd_chip_scaler(osd_emulator_chip(emulator));
    osd_video_path_init(path);
    if (scaler != NULL)
        scaler->video_path(osd_emulator_state(emulator), path);
}

/* The exported code sets up a chip of its own, so that the OSD's traffic stays apart. */
static void follow_scaler(OsdGlass *self) {
    const OsdDisplay *display = self->display;
    g_autoptr(OsdEmulator) emulator = osd_emulator_new(display->chip, &display->modeline, NULL);
    osd_scaler_program_run(self->program, self->values, NULL, emulator, NULL);
    read_path(emulator, &self->path);
}

/* A stand-in for the video amplifier of a board whose chip has no controls. */
static void follow_amplifier(OsdGlass *self) {
    const double gamma = self->display->bindings.gammas[level_of(self, OSD_CONTROL_GAMMA)];
    guint8 curve[OSD_LEVELS];
    for (guint level = 0; level < OSD_LEVELS; level++)
        curve[level] = osd_gamma_entry(level, gamma, self->display->panel->gamma, 8);
    osd_video_path_init(&self->path);
    for (guint channel = 0; channel < 3; channel++) {
        const guint gain = level_of(self, OSD_CONTROL_CONTRAST) *
                           level_of(self, OSD_CONTROL_RED + channel) / OSD_NEUTRAL_LEVEL;
        osd_video_path_adjust(&self->path, channel, MIN(gain, OSD_LEVELS - 1),
                              (int)level_of(self, OSD_CONTROL_BRIGHTNESS) - OSD_NEUTRAL_LEVEL);
        osd_video_path_look_up(&self->path, channel, curve);
    }
}

/* Its level is a share of the light, which the viewer's screen gets by its own gamma. */
static void follow_backlight(OsdGlass *self) {
    const double light = (double)level_of(self, OSD_CONTROL_BACKLIGHT) / OSD_NEUTRAL_LEVEL;
    osd_video_path_init(&self->backlight);
    for (guint channel = 0; channel < 3; channel++)
        osd_video_path_adjust(&self->backlight, channel,
                              lround(OSD_NEUTRAL_LEVEL * pow(light, 1 / 2.2)), 0);
}

static void follow_settings(OsdGlass *self, OsdPreview *preview) {
    int values[OSD_CONTROLS];
    for (OsdControl control = 0; control < OSD_CONTROLS; control++) {
        const OsdSetting *setting = self->display->bindings.of[control].setting;
        values[control] = setting != NULL ? osd_preview_get(preview, setting) : 0;
    }
    if (self->has_paths && memcmp(values, self->values, sizeof values) == 0)
        return;
    memcpy(self->values, values, sizeof values);
    self->has_paths = TRUE;
    if (self->program != NULL)
        follow_scaler(self);
    else
        follow_amplifier(self);
    follow_backlight(self);
}

static OsdFrame *feed_mixer(const OsdVideoPath *path, const OsdEmulator *emulator,
                            const OsdFrame *input) {
    const OsdModeline *raster = &osd_emulator_board(emulator)->modeline;
    OsdFrame *frame = osd_frame_new_undrawn(raster->h.active, raster->v.active);
    osd_video_path_run(path, input, frame);
    return frame;
}

OsdFrame *osd_glass_mixer_input(OsdGlass *self, OsdPreview *preview, const OsdFrame *input) {
    follow_settings(self, preview);
    return feed_mixer(&self->path, osd_preview_emulator(preview), input);
}

/* A still for 0 nanoseconds. */
static OsdFrame *show(OsdGlass *self, OsdPreview *preview, const OsdFrame *input,
                      guint64 elapsed_ns) {
    OsdFrame *frame = osd_glass_mixer_input(self, preview, input);
    osd_preview_draw(preview, frame);
    if (self->look != NULL) {
        osd_video_path_finish(&self->path, frame);
        if (elapsed_ns > 0)
            self->is_settling = osd_panel_look_moving(self->look, frame, elapsed_ns);
        else
            osd_panel_look_still(self->look, frame);
    }
    if (self->display->bindings.of[OSD_CONTROL_BACKLIGHT].setting != NULL)
        osd_video_path_run(&self->backlight, frame, frame);
    return frame;
}

OsdFrame *osd_glass_still(OsdGlass *self, OsdPreview *preview, const OsdFrame *input) {
    return show(self, preview, input, 0);
}

OsdFrame *osd_glass_moving(OsdGlass *self, OsdPreview *preview, const OsdFrame *input,
                           guint64 elapsed_ns) {
    /* A change that ends a rest has stood for one frame, however long the rest was. */
    const guint64 frame_ns = MAX(osd_modeline_frame_ns(&self->display->modeline), 1);
    return show(self, preview, input, self->is_settling ? MAX(elapsed_ns, 1) : frame_ns);
}

gboolean osd_glass_is_settling(const OsdGlass *self) {
    return self->is_settling;
}

OsdFrame *osd_glass_of_emulator(OsdEmulator *emulator, const OsdFrame *input,
                                const OsdPanel *look) {
    OsdVideoPath path;
    read_path(emulator, &path);
    OsdFrame *frame = feed_mixer(&path, emulator, input);
    osd_emulator_draw(emulator, frame);
    if (look != NULL) {
        g_autoptr(OsdPanelLook) glass = osd_panel_look_new(look);
        osd_video_path_finish(&path, frame);
        osd_panel_look_still(glass, frame);
    }
    return frame;
}

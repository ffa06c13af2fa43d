#include "panel/osd-glass.h"

#include "panel/osd-scaler-program.h"
#include "video/panel/osd-panel-look.h"

#include <math.h>

struct OsdGlass {
    const OsdDisplay *display;
    OsdScalerProgram *program; /* NULL for a chip without a scaler, or with one left alone. */
    OsdPanelLook *look;        /* May be NULL. */
    gboolean is_settling;

    int values[OSD_CONTROLS]; /* Of the controls' settings. */
    OsdVideoPath path, backlight;
};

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
    const double share = (double)level_of(self, OSD_CONTROL_BACKLIGHT) / OSD_NEUTRAL_LEVEL;
    osd_video_path_init(&self->backlight);
    for (guint channel = 0; channel < 3; channel++)
        osd_video_path_adjust(&self->backlight, channel,
                              lround(OSD_NEUTRAL_LEVEL * pow(share, 1 / 2.2)), 0);
}

static void follow_values(OsdGlass *self) {
    if (self->program != NULL)
        follow_scaler(self);
    else
        follow_amplifier(self);
    follow_backlight(self);
}

OsdGlass *osd_glass_new(const OsdDisplay *display, gboolean with_look) {
    OsdGlass *self = g_new0(OsdGlass, 1);
    self->display = display;
    if (osd_display_programs_scaler(display) || (with_look && !osd_display_follows_input(display)))
        self->program = osd_scaler_program_new(display, with_look, NULL);
    self->look = with_look ? osd_panel_look_new(display->panel) : NULL;
    for (OsdControl control = 0; control < OSD_CONTROLS; control++) {
        const OsdSetting *setting = display->bindings.of[control].setting;
        self->values[control] = setting != NULL ? setting->initial : 0;
    }
    follow_values(self);
    return self;
}

void osd_glass_free(OsdGlass *self) {
    g_clear_pointer(&self->program, osd_scaler_program_free);
    g_clear_pointer(&self->look, osd_panel_look_free);
    g_free(self);
}

void osd_glass_follow(OsdGlass *self, OsdPreview *preview) {
    gboolean changed = FALSE;
    for (OsdControl control = 0; control < OSD_CONTROLS; control++) {
        const OsdSetting *setting = self->display->bindings.of[control].setting;
        const int value = setting != NULL ? osd_preview_get(preview, setting) : 0;
        changed |= value != self->values[control];
        self->values[control] = value;
    }
    if (changed)
        follow_values(self);
}

static OsdFrame *feed_mixer(const OsdVideoPath *path, const OsdEmulator *chip,
                            const OsdFrame *input) {
    const OsdModeline *raster = &osd_emulator_board(chip)->modeline;
    OsdFrame *frame = osd_frame_new_undrawn(raster->h.active, raster->v.active);
    osd_video_path_run(path, input, frame);
    return frame;
}

OsdFrame *osd_glass_mixer_input(const OsdGlass *self, const OsdEmulator *chip,
                                const OsdFrame *input) {
    return feed_mixer(&self->path, chip, input);
}

/* What the mixer puts out, or with `for_panel` what leaves the chip. */
static OsdFrame *mix(const OsdVideoPath *path, const OsdEmulator *chip, const OsdFrame *input,
                     gboolean for_panel) {
    OsdFrame *frame = feed_mixer(path, chip, input);
    osd_emulator_compose(chip, frame, frame);
    if (for_panel)
        osd_video_path_finish(path, frame);
    return frame;
}

static OsdFrame *light(const OsdGlass *self, OsdFrame *frame) {
    if (self->display->bindings.of[OSD_CONTROL_BACKLIGHT].setting != NULL)
        osd_video_path_run(&self->backlight, frame, frame);
    return frame;
}

OsdFrame *osd_glass_still(const OsdGlass *self, const OsdEmulator *chip, const OsdFrame *input) {
    OsdFrame *frame = mix(&self->path, chip, input, self->look != NULL);
    if (self->look != NULL)
        osd_panel_look_still(self->look, frame);
    return light(self, frame);
}

OsdFrame *osd_glass_moving(OsdGlass *self, const OsdEmulator *chip, const OsdFrame *input,
                           double elapsed_ms) {
    OsdFrame *frame = mix(&self->path, chip, input, self->look != NULL);
    /* A change that ends a rest has stood for one frame, however long the rest was. */
    const guint64 elapsed_ns = self->is_settling ? (guint64)(elapsed_ms * 1e6)
                                                 : osd_modeline_frame_ns(&self->display->modeline);
    if (self->look != NULL)
        self->is_settling = osd_panel_look_moving(self->look, frame, elapsed_ns);
    return light(self, frame);
}

gboolean osd_glass_is_settling(const OsdGlass *self) {
    return self->is_settling;
}

OsdFrame *osd_glass_of_emulator(const OsdEmulator *chip, const OsdFrame *input,
                                const OsdPanel *look) {
    OsdVideoPath path;
    read_path(chip, &path);
    OsdFrame *frame = mix(&path, chip, input, look != NULL);
    if (look != NULL) {
        g_autoptr(OsdPanelLook) glass = osd_panel_look_new(look);
        osd_panel_look_still(glass, frame);
    }
    return frame;
}

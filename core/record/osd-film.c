#include "record/osd-film.h"

#include "base/osd-error.h"

enum {
    FIRST_MS = 1000,
    KEY_MS = 700,
    REPEAT_MS = 120, /* Between the presses of "right*10". */
    LAST_MS = 1000,  /* On top of the last key's. */
    EXPOSURE_MS = 20,
};

/* The preview settles at once, so a second chip plays its traffic again, frame by frame. */
typedef struct {
    OsdRecording *traffic;
    OsdPreview *preview;
    OsdEmulator *chip;
    double frame_ms, length_ms;
    OsdCamera *camera;
    gpointer camera_data;
    OsdAnimation *animation;
    /* Is left out until the OSD shows: a viewer that cannot animate has only the first frame. */
    OsdFrame *blank;
    GError *fault;
} Film;

static gboolean check_length(double ms, GError **error) {
    return ms <= OSD_FILM_MAX_SECONDS * 1000 ||
           osd_fail(error, "the recording would last more than %d s", OSD_FILM_MAX_SECONDS);
}

static void take(Film *self, OsdEmulator *chip, double ms) {
    self->length_ms += ms;
    if (self->fault != NULL || !check_length(self->length_ms, &self->fault))
        return;
    g_autoptr(OsdFrame) frame = self->camera(chip, self->preview, ms, self->camera_data);
    if (self->blank != NULL && osd_frame_equal(frame, self->blank))
        return;
    g_clear_pointer(&self->blank, osd_frame_free);
    osd_animation_add(self->animation, frame, ms, &self->fault);
}

static void roll(Film *self, OsdEmulator *chip, guint64 frames) {
    const guint64 an_exposure = (guint64)(EXPOSURE_MS / self->frame_ms) + 1;
    while (frames > 0 && self->fault == NULL) {
        const guint64 some = MIN(frames, an_exposure);
        take(self, chip, (double)some * self->frame_ms);
        osd_emulator_pass_frames(chip, some);
        frames -= some;
    }
}

static void catch_up(Film *self) {
    for (guint i = 0; i < osd_recording_length(self->traffic); i++) {
        const OsdTransfer step = osd_recording_get(self->traffic, i);
        if (step.kind == OSD_TRANSFER_FRAMES)
            roll(self, self->chip, step.count);
        else
            osd_emulator_transfer(self->chip, &step, NULL);
    }
    osd_recording_clear(self->traffic);
}

/* A copy of the chip goes on blinking, and the chip itself stays in step with the preview. */
static void linger(Film *self, guint ms) {
    catch_up(self);
    g_autoptr(OsdEmulator) copy = osd_emulator_copy(self->chip);
    roll(self, copy, (guint64)(ms / self->frame_ms));
}

static void play_step(Film *self, OsdPreview *preview, const OsdKeyStep *step) {
    g_autoptr(GArray) once = g_array_new(FALSE, FALSE, sizeof *step);
    g_array_index(g_array_append_vals(once, step, 1), OsdKeyStep, 0).repeats = 1;
    for (guint left = step->repeats; left > 0 && self->fault == NULL; left--) {
        osd_key_list_play(once, preview);
        if (step->kind == OSD_KEY_STEP_WAIT)
            catch_up(self);
        else
            linger(self, left > 1 ? REPEAT_MS : KEY_MS);
    }
}

static double least_ms(const GArray *keys, double frame_ms) {
    double ms = FIRST_MS + LAST_MS;
    for (guint i = 0; keys != NULL && i < keys->len; i++) {
        const OsdKeyStep *step = &g_array_index(keys, OsdKeyStep, i);
        const double length = (double)step->length;
        ms += step->repeats *
              (step->kind == OSD_KEY_STEP_WAIT ? length * frame_ms : length + REPEAT_MS);
    }
    return ms;
}

OsdAnimation *osd_film(OsdBuild *build, const OsdShot *shot, OsdCamera *camera, gpointer user_data,
                       GError **error) {
    g_autoptr(OsdRecording) traffic = osd_recording_new();
    g_autoptr(OsdPreview) preview = osd_preview_new(build, traffic);
    g_autoptr(OsdEmulator) chip = osd_emulator_copy(osd_preview_emulator(preview));
    g_autoptr(OsdAnimation) animation = osd_animation_new();
    Film self = {.traffic = traffic,
                 .preview = preview,
                 .chip = chip,
                 .frame_ms = (double)MAX(osd_modeline_frame_ns(&build->job->modeline), 1) / 1e6,
                 .camera = camera,
                 .camera_data = user_data,
                 .animation = animation};
    OsdShot opening = *shot;
    opening.keys = NULL;
    if (!check_length(least_ms(shot->keys, self.frame_ms), error) ||
        !osd_shot_play(&opening, build->project, preview, error))
        return NULL;
    self.blank = camera(chip, preview, 0, user_data);
    linger(&self, FIRST_MS);
    g_clear_pointer(&self.blank, osd_frame_free);
    for (guint i = 0; shot->keys != NULL && i < shot->keys->len; i++)
        play_step(&self, preview, &g_array_index(shot->keys, OsdKeyStep, i));
    take(&self, chip, LAST_MS);
    if (self.fault == NULL)
        return g_steal_pointer(&animation);
    g_propagate_error(error, self.fault);
    return NULL;
}

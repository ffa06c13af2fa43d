#include "preview/osd-preview.h"

#include "osd.h"
#include "preview/osd-hosted.h"
#include "preview/osd-reach.h"

#define NS_IN_A_MS G_GUINT64_CONSTANT(1000000)

enum { DEBOUNCE_SAMPLES = 3, MOST_FAULTS = 100000 };
enum { MOST_TIMED_SECONDS = 2 * G_MAXUINT16 }; /* A pop-up, and then the menu under it. */

struct OsdPreview {
    OsdBuild *build;
    OsdMachine *machine;
    OsdMachineWires wires;
    guint64 frame_ns;
    guint64 unticked_ns; /* Time that the runtime has not been told of. */
    guint64 unsynced_ns; /* In real time: since the last vertical sync. */
    gboolean is_drawing; /* In real time: the last poll had more to do. */
};

void osd_preview_reset_chip(OsdPreview *self) {
    const OsdJob *job = self->build->job;
    g_clear_pointer(&self->wires.emulator, osd_emulator_free);
    self->wires.emulator =
        osd_emulator_new(job->chip, &job->modeline, self->build->allocation->rom);
}

OsdPreview *osd_preview_new(OsdBuild *build, OsdRecording *recording) {
    OsdPreview *self = g_new0(OsdPreview, 1);
    self->build = osd_build_ref(build);
    osd_preview_reset_chip(self);
    self->wires.recording = recording;
    self->machine = osd_machine_new(build, &self->wires);
    self->frame_ns = MAX(osd_modeline_frame_ns(&build->job->modeline), 1);
    osd_preview_make_current(self);
    osd_start();
    return self;
}

OsdPreview *osd_preview_copy(const OsdPreview *self) {
    OsdPreview *copy = g_memdup2(self, sizeof *self);
    osd_build_ref(copy->build);
    copy->wires = (OsdMachineWires){.emulator = osd_emulator_copy(self->wires.emulator),
                                    .bus_bytes = self->wires.bus_bytes};
    copy->machine = osd_machine_copy(self->machine, &copy->wires);
    return copy;
}

void osd_preview_free(OsdPreview *self) {
    osd_machine_free(self->machine);
    osd_emulator_free(self->wires.emulator);
    osd_build_unref(self->build);
    g_free(self);
}

void osd_preview_listen(OsdPreview *self, const OsdPreviewListener *listener) {
    self->wires.listener = *listener;
}

void osd_preview_break_bus(OsdPreview *self, OsdBusFaults faults) {
    self->wires.faults = faults;
}

void osd_preview_make_current(OsdPreview *self) {
    osd_machine_make_current(self->machine);
}

/* Its number in the build, whose project may be another reading of the file; or OSD_NONE. */
static guint number_in(const GPtrArray *own, const OsdNamed *named) {
    const OsdNamed *found = named->index < own->len && own->pdata[named->index] == named
                                ? named
                                : osd_named_find(own, "", named->id, NULL);
    return found != NULL ? found->index : OSD_NONE;
}

void osd_preview_open(OsdPreview *self, const OsdScreen *screen) {
    const OsdProject *project = self->build->project;
    const guint number = screen != NULL ? number_in(project->screens, &screen->named) : OSD_NONE;
    osd_preview_make_current(self);
    if (screen == NULL) {
        osd_close();
    } else if (number != OSD_NONE) {
        osd_preview_allow(self, project, project->screens->pdata[number]);
        osd_open(number);
    }
}

void osd_preview_set(OsdPreview *self, const OsdSetting *setting, int value) {
    osd_preview_make_current(self);
    osd_set(number_in(self->build->project->settings, &setting->named),
            (osd_s16)CLAMP(value, G_MININT16, G_MAXINT16));
}

gboolean osd_preview_set_text(OsdPreview *self, const OsdSetting *setting, const char *text) {
    osd_preview_make_current(self);
    return osd_set_text(number_in(self->build->project->settings, &setting->named), text);
}

char *osd_preview_get_text(OsdPreview *self, const OsdSetting *setting) {
    char text[G_MAXUINT8];
    osd_preview_make_current(self);
    osd_get_text(number_in(self->build->project->settings, &setting->named), text, sizeof text);
    return g_strdup(text);
}

void osd_preview_set_language(OsdPreview *self, const OsdLanguage *language) {
    osd_preview_make_current(self);
    osd_set_language(number_in(self->build->project->languages, &language->named));
}

static void pass_frames(OsdPreview *self, guint64 frames) {
    const OsdTransfer transfer = {.kind = OSD_TRANSFER_FRAMES, .count = frames};
    if (frames == 0)
        return;
    osd_emulator_transfer(self->wires.emulator, &transfer, NULL);
    if (self->wires.recording != NULL)
        osd_recording_add(self->wires.recording, &transfer);
}

guint osd_preview_settle(OsdPreview *self) {
    osd_preview_make_current(self);
    guint faults = 0;
    for (osd_u8 answer; faults < MOST_FAULTS && (answer = osd_poll()) != OSD_IDLE;) {
        const guint pause_ms = osd_machine_pause_ms();
        faults += answer == OSD_BUS_FAULT;
        if (pause_ms > 0) {
            pass_frames(self, MAX(pause_ms * NS_IN_A_MS / self->frame_ns, 1));
            osd_tick(pause_ms);
        }
    }
    pass_frames(self, osd_emulator_frames_to_settle(self->wires.emulator));
    return faults;
}

void osd_preview_press(OsdPreview *self, guint key) {
    osd_preview_settle(self);
    osd_key(key);
    osd_preview_settle(self);
}

static void sample_keypad(OsdPreview *self, guint keys_down) {
    osd_keypad(keys_down);
    osd_preview_settle(self);
}

void osd_preview_hold(OsdPreview *self, guint key, guint milliseconds) {
    const guint keys_down = osd_project_key_mask(self->build->project, key);
    if (keys_down == 0)
        osd_preview_press(self, key);
    osd_preview_settle(self);
    guint64 elapsed_ns = 0;
    for (guint i = 0; i < MAX(milliseconds / OSD_KEYPAD_MS, DEBOUNCE_SAMPLES); i++) {
        osd_tick(OSD_KEYPAD_MS);
        elapsed_ns += OSD_KEYPAD_MS * NS_IN_A_MS;
        pass_frames(self, elapsed_ns / self->frame_ns);
        elapsed_ns %= self->frame_ns;
        sample_keypad(self, keys_down);
    }
    for (guint i = 0; i < DEBOUNCE_SAMPLES; i++)
        sample_keypad(self, 0);
}

void osd_preview_wait(OsdPreview *self, guint64 frames) {
    osd_preview_settle(self);
    /* A second at a time while that matters, so that a timeout falls near its frame. */
    for (guint left = MOST_TIMED_SECONDS; left > 0 && frames > 0 && osd_machine_can_time_out();
         left--) {
        const guint64 some = MIN(frames, 1000 * NS_IN_A_MS / self->frame_ns + 1);
        frames -= some;
        pass_frames(self, some);
        self->unticked_ns += some * self->frame_ns;
        osd_tick(MIN(self->unticked_ns / NS_IN_A_MS, G_MAXUINT16));
        self->unticked_ns %= NS_IN_A_MS;
        osd_preview_settle(self);
    }
    pass_frames(self, frames);
}

void osd_preview_focus_on(OsdPreview *self, guint item) {
    osd_preview_settle(self);
    osd_machine_focus_on(item);
    osd_preview_settle(self);
}

const OsdScreen *osd_preview_screen(OsdPreview *self) {
    osd_preview_make_current(self);
    return osd_screen() != OSD_NONE ? self->build->project->screens->pdata[osd_screen()] : NULL;
}

const OsdLanguage *osd_preview_language(OsdPreview *self) {
    osd_preview_make_current(self);
    return self->build->project->languages->pdata[osd_language()];
}

guint osd_preview_focus(OsdPreview *self) {
    osd_preview_make_current(self);
    return osd_machine_focus();
}

guint osd_preview_list_top(OsdPreview *self) {
    osd_preview_make_current(self);
    return osd_machine_list_top();
}

gboolean osd_preview_is_adjusting(OsdPreview *self) {
    osd_preview_make_current(self);
    return osd_machine_is_adjusting();
}

int osd_preview_get(OsdPreview *self, const OsdSetting *setting) {
    osd_preview_make_current(self);
    return osd_get(number_in(self->build->project->settings, &setting->named));
}

GBytes *osd_preview_menu_state(OsdPreview *self) {
    osd_preview_make_current(self);
    return osd_machine_menu_state();
}

guint64 osd_preview_bus_bytes(const OsdPreview *self) {
    return self->wires.bus_bytes;
}

void osd_preview_draw(OsdPreview *self, OsdFrame *frame) {
    osd_emulator_draw(self->wires.emulator, frame);
}

void osd_preview_run_chip(OsdPreview *self, guint milliseconds) {
    self->unsynced_ns += milliseconds * NS_IN_A_MS;
    pass_frames(self, self->unsynced_ns / self->frame_ns);
    self->unsynced_ns %= self->frame_ns;
}

void osd_preview_run(OsdPreview *self, guint milliseconds, guint keys_down) {
    osd_preview_run_chip(self, milliseconds);
    osd_preview_make_current(self);
    osd_tick(milliseconds);
    osd_keypad(keys_down);
    do
        self->is_drawing = osd_poll() == OSD_BUSY;
    while (self->is_drawing && osd_machine_pause_ms() == 0);
}

gboolean osd_preview_is_busy(const OsdPreview *self) {
    return self->is_drawing || osd_emulator_frames_to_settle(self->wires.emulator) > 0;
}

gboolean osd_preview_is_timed(OsdPreview *self) {
    osd_preview_make_current(self);
    return osd_machine_can_time_out();
}

const OsdEmulator *osd_preview_emulator(const OsdPreview *self) {
    return self->wires.emulator;
}

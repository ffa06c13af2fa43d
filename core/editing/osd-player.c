#include "editing/osd-player.h"

#include "osd.h"

enum {
    DEBOUNCE_SAMPLES = 4,
    TIMER_REST_MS = 200,
    /* A stall of this program is not the user holding a key. */
    LONGEST_HELD_STEP_MS = 50,
    /* Blinking is looked for this far ahead, in steps shorter than any chip's phases. */
    BLINK_FRAMES = 72,
    BLINK_STEP_FRAMES = 7,
};

typedef enum { BLINK_UNKNOWN, BLINK_NO, BLINK_YES } Blink;

struct OsdPlayer {
    OsdBuild *build;
    OsdPreview *preview;
    guint keys_down;
    gboolean has_begun;
    guint unsampled_ms;
    Blink blink;
    guint64 blink_bus_bytes; /* When that was found. */
};

static void take_settings(OsdPlayer *self, OsdPlayer *before) {
    OSD_EACH (const OsdSetting, setting, self->build->project->settings) {
        const OsdSetting *old = (const OsdSetting *)osd_named_find(
            before->build->project->settings, "setting", setting->named.id, NULL);
        if (old != NULL && osd_preview_get(before->preview, old) != old->initial)
            osd_preview_set(self->preview, setting, osd_preview_get(before->preview, old));
    }
}

OsdPlayer *osd_player_new(OsdBuild *build, const OsdScreen *screen, const OsdLanguage *language,
                          OsdPlayer *before) {
    OsdPlayer *self = g_new0(OsdPlayer, 1);
    self->build = osd_build_ref(build);
    self->preview = osd_preview_new(build, NULL);
    if (before != NULL)
        take_settings(self, before);
    osd_preview_set_language(self->preview, language);
    osd_preview_open(self->preview, screen);
    osd_preview_settle(self->preview);
    const OsdScreen *old = before != NULL ? osd_preview_screen(before->preview) : NULL;
    if (old != NULL && screen != NULL && g_str_equal(old->named.id, screen->named.id))
        osd_preview_move_focus(self->preview, osd_preview_focus(before->preview));
    return self;
}

void osd_player_free(OsdPlayer *self) {
    osd_preview_free(self->preview);
    osd_build_unref(self->build);
    g_free(self);
}

OsdPreview *osd_player_preview(OsdPlayer *self) {
    return self->preview;
}

OsdBuild *osd_player_build(OsdPlayer *self) {
    return self->build;
}

static void set_keys(OsdPlayer *self, guint keys_down) {
    if (keys_down == self->keys_down)
        return;
    self->keys_down = keys_down;
    self->has_begun = TRUE;
    for (guint i = 0; i < DEBOUNCE_SAMPLES; i++)
        osd_preview_run(self->preview, OSD_KEYPAD_MS, keys_down);
}

void osd_player_set_key(OsdPlayer *self, guint key, gboolean down) {
    set_keys(self, down ? self->keys_down | 1U << key : self->keys_down & ~(1U << key));
}

void osd_player_release_keys(OsdPlayer *self) {
    set_keys(self, 0);
}

void osd_player_advance(OsdPlayer *self, guint milliseconds) {
    if (!self->has_begun) {
        osd_preview_run_chip(self->preview, milliseconds);
        return;
    }
    self->unsampled_ms += self->keys_down != 0 ? MIN(milliseconds, LONGEST_HELD_STEP_MS)
                                               : MIN(milliseconds, G_MAXUINT16);
    for (; self->unsampled_ms >= OSD_KEYPAD_MS; self->unsampled_ms -= OSD_KEYPAD_MS)
        osd_preview_run(self->preview, OSD_KEYPAD_MS, self->keys_down);
}

/* Lets a copy of the chip run ahead. */
static gboolean will_blink(const OsdPlayer *self) {
    const OsdEmulator *emulator = osd_preview_emulator(self->preview);
    const OsdEmulatorClass *chip = osd_emulator_chip(emulator)->emulator;
    g_autofree OsdChipState *state = g_memdup2(osd_emulator_state(emulator), chip->state_size);
    g_autoptr(OsdFrame) first = NULL;
    for (guint frames = 0; frames < BLINK_FRAMES; frames += BLINK_STEP_FRAMES) {
        g_autoptr(OsdFrame) frame = osd_build_video(self->build, "406080");
        chip->draw(state, osd_emulator_board(emulator), frame);
        if (first == NULL)
            first = g_steal_pointer(&frame);
        else if (!osd_frame_equal(first, frame))
            return TRUE;
        chip->advance(state, BLINK_STEP_FRAMES);
    }
    return FALSE;
}

guint osd_player_rest_ms(OsdPlayer *self) {
    const guint frame_ms = MAX(osd_modeline_frame_ns(osd_build_modeline(self->build)) / 1000000, 1);
    if (self->keys_down != 0 || osd_preview_is_busy(self->preview))
        return frame_ms;
    const guint64 bus_bytes = osd_preview_bus_bytes(self->preview);
    if (self->blink == BLINK_UNKNOWN || self->blink_bus_bytes != bus_bytes) {
        self->blink = will_blink(self) ? BLINK_YES : BLINK_NO;
        self->blink_bus_bytes = bus_bytes;
    }
    if (self->blink == BLINK_YES)
        return frame_ms;
    return self->has_begun && osd_preview_is_timed(self->preview) ? TIMER_REST_MS : 0;
}

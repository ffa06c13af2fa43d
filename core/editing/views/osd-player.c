#include "editing/views/osd-player.h"

#include "editing/views/osd-pose.h"
#include "osd.h"
#include "panel/osd-glass.h"

enum {
    NS_IN_A_MS = 1000000,
    DEBOUNCE_SAMPLES = 4,
    TIMER_REST_MS = 50,
    /* A stall of this program is not the user holding a key. */
    LONGEST_HELD_STEP_MS = 50,
    /* Looking for blinks takes time, so it waits until the keys have had this rest. */
    BLINK_DELAY_MS = 120,
    /* Blinking is looked for this far ahead, in steps shorter than any chip's phases. */
    BLINK_FRAMES = 72,
    BLINK_STEP_FRAMES = 7,
};

typedef enum { BLINK_UNKNOWN, BLINK_DUE, BLINK_NO, BLINK_YES } Blink;

struct OsdPlayer {
    OsdBuild *build;
    OsdPreview *preview;
    guint keys_down;
    gboolean has_begun;
    guint unsampled_ms;
    Blink blink;
    guint64 blink_bus_bytes; /* When that was found. */
    OsdGlass *glass;
    guint undrawn_ms;
    guint64 drawn_bus_bytes;
    gboolean has_moved; /* By itself, since it was drawn. */
};

static gboolean is_as_at_first(OsdPreview *preview, const OsdSetting *setting) {
    if (!osd_setting_is_text(setting))
        return osd_preview_get(preview, setting) == setting->initial;
    OSD_EACH (const OsdSetting, character, setting->characters) {
        if (!is_as_at_first(preview, character))
            return FALSE;
    }
    return TRUE;
}

/* What was left alone takes its new default. */
static void take_settings(OsdPlayer *self, OsdPlayer *before) {
    OSD_EACH (const OsdSetting, setting, self->build->project->settings) {
        const OsdSetting *old = (const OsdSetting *)osd_named_find(
            before->build->project->settings, "setting", setting->named.id, NULL);
        if (old == NULL || osd_setting_is_text(old) != osd_setting_is_text(setting) ||
            is_as_at_first(before->preview, old))
            continue;
        g_autofree char *text = osd_player_value_text(before, old);
        const OsdNamed *option = setting->options != NULL
                                     ? osd_named_find(setting->options, "option", text, NULL)
                                     : NULL;
        if (osd_setting_is_text(setting))
            osd_preview_set_text(self->preview, setting, text);
        else if (option != NULL)
            osd_preview_set(self->preview, setting, (int)option->index);
        else if (setting->options == NULL)
            osd_preview_set(self->preview, setting, osd_preview_get(before->preview, old));
    }
}

/* A tab or a pop-up may show only under a condition. */
static void open_screen(OsdPlayer *self, const OsdScreen *screen) {
    if (screen != NULL)
        osd_pose_conditions(self->preview, self->build->project, screen->named.element);
    osd_preview_open(self->preview, screen);
}

OsdPlayer *osd_player_new(OsdBuild *build, const OsdScreen *screen, const OsdLanguage *language,
                          OsdPlayer *before) {
    OsdPlayer *self = g_new0(OsdPlayer, 1);
    self->build = osd_build_ref(build);
    self->preview = osd_preview_new(build, NULL);
    self->glass = osd_glass_new(build->job->display, FALSE);
    if (before != NULL)
        take_settings(self, before);
    if (language != NULL)
        osd_preview_set_language(self->preview, language);
    open_screen(self, screen);
    osd_preview_settle(self->preview);
    const OsdScreen *old = before != NULL ? osd_preview_screen(before->preview) : NULL;
    if (old != NULL && screen != NULL && g_str_equal(old->named.id, screen->named.id))
        osd_preview_move_focus(self->preview, osd_preview_focus(before->preview));
    self->has_begun = screen != NULL && screen->wander_ms > 0;
    return self;
}

void osd_player_free(OsdPlayer *self) {
    osd_glass_free(self->glass);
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

void osd_player_poll(OsdPlayer *self) {
    self->has_begun = TRUE;
    osd_preview_run(self->preview, 0, self->keys_down);
}

void osd_player_open(OsdPlayer *self, const OsdScreen *screen) {
    open_screen(self, screen);
    osd_player_poll(self);
}

void osd_player_set_language(OsdPlayer *self, const char *code) {
    const OsdLanguage *language = osd_project_find_language(self->build->project, code, NULL);
    if (language == NULL || language == osd_preview_language(self->preview))
        return;
    osd_preview_set_language(self->preview, language);
    osd_preview_settle(self->preview);
}

void osd_player_set_theme(OsdPlayer *self, const char *id) {
    osd_pose_theme(self->preview, self->build->project, id);
    osd_preview_settle(self->preview);
}

char *osd_player_value_text(OsdPlayer *self, const OsdSetting *setting) {
    if (osd_setting_is_text(setting))
        return osd_preview_get_text(self->preview, setting);
    const int value = osd_preview_get(self->preview, setting);
    if (setting->options != NULL && (guint)value < setting->options->len)
        return g_strdup(((const OsdNamed *)setting->options->pdata[value])->id);
    return g_strdup_printf("%d", value);
}

void osd_player_set_look(OsdPlayer *self, gboolean shows_look) {
    osd_glass_free(self->glass);
    self->glass = osd_glass_new(self->build->job->display, shows_look);
}

static guint frame_ms_of(const OsdPlayer *self) {
    return MAX(osd_modeline_frame_ns(osd_build_modeline(self->build)) / NS_IN_A_MS, 1);
}

OsdFrame *osd_player_draw(OsdPlayer *self, const OsdFrame *video) {
    /* A change after a rest has only just begun. */
    const guint stood_ms =
        MAX(osd_glass_is_settling(self->glass) ? self->undrawn_ms : 0, frame_ms_of(self));
    self->undrawn_ms = 0;
    self->drawn_bus_bytes = osd_preview_bus_bytes(self->preview);
    self->has_moved = FALSE;
    osd_glass_follow(self->glass, self->preview);
    return osd_glass_moving(self->glass, osd_preview_emulator(self->preview), video, stood_ms);
}

gboolean osd_player_has_moved(OsdPlayer *self) {
    return self->has_moved || self->drawn_bus_bytes != osd_preview_bus_bytes(self->preview);
}

OsdRect osd_player_subject(OsdPlayer *self) {
    const OsdScreen *screen = osd_preview_screen(self->preview);
    const OsdModeline *raster = osd_build_modeline(self->build);
    if (screen != NULL && screen->wander_ms > 0)
        return (OsdRect){0, 0, (int)raster->h.active, (int)raster->v.active};
    return osd_build_screen_area(self->build, screen, osd_preview_language(self->preview));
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
    if (key < OSD_PIN_KEYS && osd_project_key_mask(self->build->project, key) == 1U << key) {
        set_keys(self, down ? self->keys_down | 1U << key : self->keys_down & ~(1U << key));
    } else if (down) {
        osd_preview_make_current(self->preview);
        osd_key(key);
        osd_player_poll(self);
    }
}

static gboolean is_moving(const OsdPlayer *self) {
    return self->keys_down != 0 || osd_glass_is_settling(self->glass) ||
           osd_preview_is_busy(self->preview);
}

void osd_player_advance(OsdPlayer *self, guint milliseconds) {
    self->has_moved |= is_moving(self) || self->blink == BLINK_YES;
    self->undrawn_ms += milliseconds;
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
    const guint frame_ms = frame_ms_of(self);
    if (is_moving(self))
        return frame_ms;
    const guint64 bus_bytes = osd_preview_bus_bytes(self->preview);
    if (self->blink == BLINK_UNKNOWN || self->blink_bus_bytes != bus_bytes) {
        self->blink = BLINK_DUE;
        self->blink_bus_bytes = bus_bytes;
        return BLINK_DELAY_MS;
    }
    if (self->blink == BLINK_DUE)
        self->blink = will_blink(self) ? BLINK_YES : BLINK_NO;
    if (self->blink == BLINK_YES)
        return frame_ms;
    return self->has_begun && osd_preview_is_timed(self->preview) ? TIMER_REST_MS : 0;
}

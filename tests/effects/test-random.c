/* Random mixes of effects over several screens. */
#include "bus/osd-replay.h"
#include "chip/osd-chip-host.h"
#include "design.h"
#include "osd-test-frames.h"
#include "osd-test.h"

enum { SCREENS = 3, MOVES = 4 };

typedef struct {
    GRand *rand;
    const OsdChip *chip;
    gboolean is_wild; /* Else it keeps to what the chip has, and the painter knows. */
} Dice;

static guint roll(const Dice *self, guint sides) {
    return g_rand_int_range(self->rand, 0, (int)sides);
}

/* A value from 1 to `most` one time in `odds`, and else 0. */
static guint ask(const Dice *self, OsdFeatureId id, guint odds, guint most) {
    const guint value = roll(self, odds) == 0 ? 1 + roll(self, most) : 0;
    return self->is_wild || value == 0 ? value : osd_chip_feature_nearest(self->chip, id, value);
}

static const char *ask_word(const Dice *self, OsdFeatureId id, guint odds) {
    const char *const *words = osd_feature_get(id)->words;
    const guint value = ask(self, id, odds, g_strv_length((char **)words) - 1);
    return value != 0 ? words[value] : NULL;
}

static Window roll_window(const Dice *self, OsdCellRect room) {
    Window window = {.col = room.col,
                     .row = room.row,
                     .cols = room.cols,
                     .rows = room.rows,
                     .fill = self->is_wild ? BLUE + roll(self, FLIP - BLUE + 1) : BLUE};
    window.shadow = MIN(ask(self, OSD_FEATURE_SHADOW_Y, 2, 8), self->is_wild ? 8 : 4);
    if (self->is_wild || osd_chip_feature(self->chip, OSD_FEATURE_BORDER)->support == OSD_NATIVE) {
        window.border = ask(self, OSD_FEATURE_BORDER, 2, 5);
        window.bevel = window.border > 0 ? ask_word(self, OSD_FEATURE_BEVEL, 2) : NULL;
        window.padding = ask(self, OSD_FEATURE_PADDING_X, 3, 2) * 2;
    }
    return window;
}

static void roll_windows(const Dice *self, Design *design) {
    const guint count = roll(self, self->is_wild ? G_N_ELEMENTS(design->windows) : 3);
    for (guint i = 0; i < count; i++) {
        OsdCellRect room = {roll(self, design->cols), roll(self, design->rows), 0, 0};
        room.cols = 1 + roll(self, design->cols - room.col);
        room.rows = 1 + roll(self, design->rows - room.row);
        if (!self->is_wild)
            room = (OsdCellRect){i * (design->cols - 4), 0, count == 1 ? design->cols : 4,
                                 design->rows};
        design->windows[i] = roll_window(self, room);
    }
}

static Design roll_design(const Dice *self) {
    Design design = {.cols = self->is_wild ? 12 + roll(self, 6) : 12 + 2 * roll(self, 3),
                     .rows = 5 + roll(self, 3)};
    design.zoom_x = ask(self, OSD_FEATURE_ZOOM_X, 2, 2);
    design.zoom_y = ask(self, OSD_FEATURE_ZOOM_Y, 2, self->is_wild ? 4 : 2);
    design.wide_rows = roll(self, 3) == 0 ? self->is_wild ? roll(self, 128) : 0x3 : 0;
    design.tall_rows = roll(self, 3) == 0 ? self->is_wild ? roll(self, 128) : 0x3 : 0;
    design.char_height = ask(self, OSD_FEATURE_CHAR_HEIGHT, 4, 30);
    design.row_spacing = ask(self, OSD_FEATURE_ROW_SPACING, 3, 8);
    design.column_spacing = ask(self, OSD_FEATURE_COLUMN_SPACING, 4, 4);
    design.extend = self->is_wild && roll(self, 4) == 0;
    design.edge = ask_word(self, OSD_FEATURE_EDGE, 2);
    design.transition = ask_word(self, OSD_FEATURE_TRANSITION, 2);
    design.window_mode = self->is_wild ? ask_word(self, OSD_FEATURE_WINDOW_MODE, 5) : NULL;
    design.backdrop = ask(self, OSD_FEATURE_BACKDROP, 5, 1) ? BLUE : NO_COLOUR;
    if ((self->is_wild || design.backdrop == NO_COLOUR) && roll(self, 3) == 0)
        design.opacity =
            osd_chip_feature_nearest(self->chip, OSD_FEATURE_OPACITY, 25 + 25 * roll(self, 3));
    roll_windows(self, &design);
    /* The painter keeps an edge in its cell, and lays all text over all frames. */
    const gboolean is_free = self->is_wild || design.edge == NULL;
    for (guint i = 0; i < 3; i++)
        design.texts[i] = (Text){.col = self->is_wild ? roll(self, 3) : 0,
                                 .row = i,
                                 .text = &"HELO"[self->is_wild ? roll(self, 4) : 2],
                                 .underline = is_free && roll(self, 4) == 0,
                                 .italic = is_free && roll(self, 4) == 0};
    return design;
}

typedef struct {
    Design designs[SCREENS];
    OsdBuild *build;
    char *name, *messages;
} Trial;

static void end_trial(Trial *self) {
    osd_build_unref(self->build);
    g_free(self->name);
    g_free(self->messages);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, end_trial)

static void begin_trial(Trial *self, const Dice *dice, guint seed) {
    static const char items[] =
        "<item row='3' setting='n' focus-colour='yellow'><bar cols='3'/><value col='3'/></item>"
        "<item row='4' action='a' focus-colour='yellow'><label col='2' text='OK'/></item>";
    g_autoptr(GString) body =
        g_string_new("<settings><number id='n' step='9' default='91'/></settings>\n");
    for (guint i = 0; i < SCREENS; i++) {
        self->designs[i] = roll_design(dice);
        design_append_screen(body, &self->designs[i], (char[]){(char)('a' + i), 0},
                             dice->is_wild ? items : "");
    }
    self->name = g_strdup_printf("effects-%s-%u", dice->chip->id, seed);
    g_test_message("%s", self->name);
    self->build = design_build(dice->chip->id, "svga", body->str, &self->messages);
}

static void open_any(const Dice *dice, OsdPreview *preview, const OsdBuild *build) {
    if (roll(dice, 3) == 0) {
        osd_preview_open(preview, NULL);
        osd_preview_settle(preview);
        g_autofree char *text = osd_test_read_screen(preview, build);
        g_assert_cmpstr(text, ==, "closed");
    }
    osd_preview_open(preview, build->project->screens->pdata[roll(dice, SCREENS)]);
    osd_preview_settle(preview);
}

static void test_painted(gconstpointer chip) {
    for (guint seed = 0, left = osd_test_long() ? 150 : 12; left > 0; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        const Dice dice = {rand, osd_chip_find(chip, NULL), FALSE};
        g_auto(Trial) trial = {0};
        begin_trial(&trial, &dice, seed);
        if (*trial.messages != '\0')
            continue;
        left--;
        g_autoptr(OsdPreview) preview = osd_preview_new(trial.build, NULL);
        for (guint i = 0; i < MOVES; i++) {
            open_any(&dice, preview, trial.build);
            design_assert_shows(&trial.designs[osd_preview_screen(preview)->named.index], preview,
                                trial.build, FALSE, trial.name);
        }
    }
}

static void assert_as_fresh(const Trial *trial, OsdPreview *preview) {
    const OsdSetting *setting = osd_test_setting(trial->build, "n");
    const int value = osd_preview_get(preview, setting);
    const OsdScreen *screen = osd_preview_screen(preview);
    const guint focus = osd_preview_focus(preview);
    g_autoptr(OsdPreview) fresh = osd_preview_new(trial->build, NULL);
    osd_preview_set(fresh, setting, value);
    osd_preview_open(fresh, screen);
    osd_test_press(fresh, trial->build, focus == 1 ? "down" : "wait:1");
    g_autoptr(OsdFrame) actual = osd_test_frame(preview, trial->build);
    g_autoptr(OsdFrame) expected = osd_test_frame(fresh, trial->build);
    osd_test_assert_frames_equal(actual, expected, trial->name);
}

static void assert_traffic_is_allowed(const Trial *trial, OsdPreview *preview,
                                      const OsdRecording *recording) {
    const char *path = osd_test_scratch("t.bus");
    g_assert_true(osd_shot_save_trace(trial->build, recording, "336699", path, NULL));
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    const OsdReplayOptions options = {.playback.explain = TRUE};
    g_autoptr(OsdFrame) replayed = osd_replay(path, &options, diagnostics);
    g_autoptr(OsdFrame) shown = osd_test_frame(preview, trial->build);
    osd_test_assert_frames_equal(replayed, shown, trial->name);
    g_autofree char *review = osd_diagnostics_to_text(diagnostics);
    if (strstr(review, "forbid") != NULL)
        g_error("%s: %s", trial->name, review);
}

static void test_wild(gconstpointer chip) {
    static const char *const keys[] = {"left", "right", "right,down", "left*2,up"};
    for (guint seed = 1000, left = osd_test_long() ? 150 : 12; left > 0; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        const Dice dice = {rand, osd_chip_find(chip, NULL), TRUE};
        g_auto(Trial) trial = {0};
        begin_trial(&trial, &dice, seed);
        g_assert_null(strstr(trial.messages, "reaches to column"));
        if (strstr(trial.messages, "error:") != NULL &&
            strstr(trial.messages, "cannot be seen") == NULL)
            continue;
        left--;
        g_autoptr(OsdRecording) recording = osd_recording_new();
        g_autoptr(OsdPreview) preview = osd_preview_new(trial.build, recording);
        for (guint i = 0; i < MOVES; i++) {
            open_any(&dice, preview, trial.build);
            osd_test_press(preview, trial.build, keys[roll(&dice, G_N_ELEMENTS(keys))]);
            assert_as_fresh(&trial, preview);
        }
        assert_traffic_is_allowed(&trial, preview, recording);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/random/painted", test_painted);
    osd_test_add_for_chips("/random/wild", test_wild);
    return g_test_run();
}

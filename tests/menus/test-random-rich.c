/* Random projects with the whole vocabulary of menus, on every chip, against a plain model. */
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test.h"
#include "osd.h"
#include "rich/rich.h"

enum { STEPS = 120 };

typedef struct {
    GRand *rand;
    RichProject *project;
    OsdBuild *build;
    OsdPreview *preview;
    RichState state;
    char *name;
} Trial;

/* FALSE if a screen has more glyphs than the chip's font RAM, which is all that may go wrong. */
static gboolean begin(Trial *self, const char *chip, guint seed) {
    self->rand = g_rand_new_with_seed(seed);
    self->name = g_strdup_printf("rich-%s-%u", chip, seed);
    self->project = rich_project_new(self->rand);
    g_autofree char *xml = rich_project_to_xml(self->project, chip);
    g_autofree char *messages = NULL;
    self->build = osd_test_build(xml, chip, &messages);
    self->preview = osd_test_play(self->build, NULL);
    self->state = rich_state_new(self->project);
    if (strstr(messages, "glyphs at once") != NULL)
        return FALSE;
    g_assert_cmpstr(messages, ==, "");
    return TRUE;
}

static void end(Trial *self) {
    osd_preview_free(self->preview);
    osd_build_unref(self->build);
    g_rand_free(self->rand);
    g_free(self->project);
    g_free(self->name);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trial, end)

static void compare(const Trial *self) {
    osd_preview_settle(self->preview);
    if (osd_screen() != (self->state.at.screen & 0xff))
        g_error("%s: the screen is %d, not %d", self->name, osd_screen(), self->state.at.screen);
    for (int setting = 0; setting < RICH_TEXT; setting++) {
        if (osd_get(setting) != rich_state_get(&self->state, setting))
            g_error("%s: setting %d is %d, not %d", self->name, setting, osd_get(setting),
                    rich_state_get(&self->state, setting));
    }
    g_autoptr(OsdFrame) actual = osd_test_frame(self->preview, self->build);
    g_autoptr(OsdFrame) expected = osd_frame_new(actual->width, actual->height, OSD_TEST_VIDEO);
    if (self->state.at.screen >= 0) {
        const OsdRect screen = osd_test_screen_rect(self->preview, self->build);
        rich_state_paint(&self->state, expected, screen.x, screen.y);
    }
    osd_test_assert_frames_equal(actual, expected, self->name);
}

static int roll(const Trial *self, int end) {
    return g_rand_int_range(self->rand, 0, end);
}

static void press_random_key(Trial *self) {
    static const guint8 keys[] = {OSD_KEY_UP,    OSD_KEY_DOWN,  OSD_KEY_DOWN,  OSD_KEY_DOWN,
                                  OSD_KEY_LEFT,  OSD_KEY_RIGHT, OSD_KEY_RIGHT, OSD_KEY_ENTER,
                                  OSD_KEY_ENTER, OSD_KEY_ENTER, OSD_KEY_ENTER, OSD_KEY_BACK,
                                  RICH_KEY_NEXT, RICH_KEY_FOUR, RICH_KEY_FOUR, RICH_KEY_PREVIOUS,
                                  RICH_KEY_HOT};
    const gboolean is_idle = self->state.at.screen < 0 || self->state.at.screen >= RICH_VOLUME;
    const int key =
        roll(self, is_idle ? 3 : 60) == 0 ? OSD_KEY_MENU : keys[roll(self, sizeof keys)];
    rich_state_press(&self->state, key);
    osd_key(key);
}

static void set_random_value(Trial *self) {
    const RichSetting setting = roll(self, RICH_TEXT);
    int min;
    int max;
    rich_state_range(&self->state, setting, &min, &max);
    const int value = min + roll(self, roll(self, 2) ? max - min + 1 : MIN(max - min + 1, 3));
    rich_state_set(&self->state, setting, value);
    osd_set(setting, (osd_s16)value);
}

static void act(Trial *self) {
    static const guint8 screens[] = {RICH_GRID, RICH_TABS_HOLDER, RICH_PAGE + 2, RICH_BANNER};
    const int dice = roll(self, 30);
    if (dice < 5) {
        set_random_value(self);
    } else if (dice == 5) {
        const int screen = screens[roll(self, sizeof screens)];
        rich_state_open(&self->state, screen);
        osd_open(screen);
    } else {
        press_random_key(self);
    }
    osd_poll();
}

/* Keys, the firmware's own changes and bus faults all arrive while it is still drawing. */
static void interrupt(Trial *self) {
    for (int i = roll(self, 4); i >= 0; i--) {
        if (roll(self, 30) == 0)
            osd_preview_break_bus(
                self->preview,
                (OsdBusFaults){osd_preview_bus_bytes(self->preview) + roll(self, 60), 2});
        act(self);
        for (int polls = roll(self, 1 << roll(self, 7)); polls > 0; polls--) {
            osd_poll();
            osd_tick(1);
        }
    }
}

static void run_trials(const char *chip, guint first_seed, void (*step)(Trial *)) {
    const guint count = osd_test_long() ? 300 : 8;
    guint valid = 0;
    for (guint seed = first_seed; seed < first_seed + count; seed++) {
        g_auto(Trial) trial = {0};
        if (!begin(&trial, chip, seed + g_str_hash(chip) % 1000))
            continue;
        valid++;
        for (guint i = 0; i < STEPS; i++) {
            compare(&trial);
            step(&trial);
        }
    }
    g_assert_cmpuint(valid, >, count / 2);
}

static void test_keys(gconstpointer chip) {
    run_trials(chip, 0, act);
}

static void test_interruptions(gconstpointer chip) {
    run_trials(chip, 10000, interrupt);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/random-rich/keys", test_keys);
    osd_test_add_for_chips("/random-rich/interruptions", test_interruptions);
    return g_test_run();
}

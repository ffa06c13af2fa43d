/* Random projects with the whole vocabulary of menus, on every chip, against a plain model. */
#include "osd-test-frames.h"
#include "osd-test.h"
#include "osd.h"
#include "rich/rich.h"
#include "trial.h"

enum { STEPS = 120 };

typedef struct {
    Trial *trial;
    RichState state;
} Model;

static void compare(const Model *self) {
    osd_preview_settle(self->trial->preview);
    if (osd_screen() != (self->state.at.screen & 0xff))
        g_error("%s: the screen is %d, not %d", self->trial->name, osd_screen(),
                self->state.at.screen);
    for (int setting = 0; setting < RICH_TEXT; setting++) {
        if (osd_get(setting) != rich_state_get(&self->state, setting))
            g_error("%s: setting %d is %d, not %d", self->trial->name, setting, osd_get(setting),
                    rich_state_get(&self->state, setting));
    }
    g_autoptr(OsdFrame) actual = osd_test_frame(self->trial->preview, self->trial->build);
    g_autoptr(OsdFrame) expected = osd_frame_new(actual->width, actual->height, OSD_TEST_VIDEO);
    if (self->state.at.screen >= 0) {
        const OsdRect screen = osd_test_screen_rect(self->trial->preview, self->trial->build);
        rich_state_paint(&self->state, expected, screen.x, screen.y);
    }
    osd_test_assert_frames_equal(actual, expected, self->trial->name);
}

static void press_random_key(Model *self) {
    static const guint8 keys[] = {OSD_KEY_UP,    OSD_KEY_DOWN,  OSD_KEY_DOWN,  OSD_KEY_DOWN,
                                  OSD_KEY_LEFT,  OSD_KEY_RIGHT, OSD_KEY_RIGHT, OSD_KEY_ENTER,
                                  OSD_KEY_ENTER, OSD_KEY_ENTER, OSD_KEY_ENTER, OSD_KEY_BACK,
                                  RICH_KEY_NEXT, RICH_KEY_FOUR, RICH_KEY_FOUR, RICH_KEY_PREVIOUS,
                                  RICH_KEY_HOT};
    const gboolean is_idle = self->state.at.screen < 0 || self->state.at.screen >= RICH_VOLUME;
    const int key = trial_roll(self->trial, is_idle ? 3 : 60) == 0
                        ? OSD_KEY_MENU
                        : keys[trial_roll(self->trial, sizeof keys)];
    rich_state_press(&self->state, key);
    osd_key(key);
}

static void set_random_value(Model *self) {
    const RichSetting setting = trial_roll(self->trial, RICH_TEXT);
    int min;
    int max;
    rich_state_range(&self->state, setting, &min, &max);
    const int value =
        min +
        trial_roll(self->trial, trial_roll(self->trial, 2) ? max - min + 1 : MIN(max - min + 1, 3));
    rich_state_set(&self->state, setting, value);
    osd_set(setting, (osd_s16)value);
}

static void act(Model *self) {
    static const guint8 screens[] = {RICH_GRID, RICH_TABS_HOLDER, RICH_PAGE + 2, RICH_BANNER};
    const int dice = trial_roll(self->trial, 30);
    if (dice < 5) {
        set_random_value(self);
    } else if (dice == 5) {
        const int screen = screens[trial_roll(self->trial, sizeof screens)];
        rich_state_open(&self->state, screen);
        osd_open(screen);
    } else {
        press_random_key(self);
    }
    osd_poll();
}

/* Keys, the firmware's own changes and bus faults all arrive while it is still drawing. */
static void interrupt(Model *self) {
    for (int i = trial_roll(self->trial, 4); i >= 0; i--) {
        if (trial_roll(self->trial, 30) == 0)
            osd_preview_break_bus(self->trial->preview,
                                  (OsdBusFaults){osd_preview_bus_bytes(self->trial->preview) +
                                                     trial_roll(self->trial, 60),
                                                 2});
        act(self);
        for (int polls = trial_roll(self->trial, 1 << trial_roll(self->trial, 7)); polls > 0;
             polls--) {
            osd_poll();
            osd_tick(1);
        }
    }
}

static gboolean play(Trial *trial) {
    g_autofree RichProject *project = rich_project_new(trial->rand);
    g_autofree char *xml = rich_project_to_xml(project, trial->chip);
    if (!trial_start(trial, xml))
        return FALSE;
    Model model = {trial, rich_state_new(project)};
    for (guint i = 0; i < STEPS; i++) {
        compare(&model);
        (trial->interrupts ? interrupt : act)(&model);
    }
    return TRUE;
}

static void run_trials(const char *chip, gboolean interrupts) {
    const guint count = osd_test_long() ? 300 : 8;
    g_assert_cmpuint(trials_run("rich", chip, interrupts, count, play), >, count / 2);
}

static void test_keys(gconstpointer chip) {
    run_trials(chip, FALSE);
}

static void test_interruptions(gconstpointer chip) {
    run_trials(chip, TRUE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/random-rich/keys", test_keys);
    osd_test_add_for_chips("/random-rich/interruptions", test_interruptions);
    return g_test_run();
}

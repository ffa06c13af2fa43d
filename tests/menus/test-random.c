/* Random projects and keys on every chip, against a plain model of the menu. */
#include "osd-test-frames.h"
#include "osd-test-random.h"
#include "osd-test.h"
#include "osd.h"
#include "trial.h"

enum { KEYS = 40 };

typedef struct {
    Trial *trial;
    OsdRandomProject *project;
    OsdRandomState state;
} Model;

static void compare(const Model *self) {
    g_autoptr(OsdFrame) actual = osd_test_frame(self->trial->preview, self->trial->build);
    g_autoptr(OsdFrame) expected = osd_frame_new(actual->width, actual->height, OSD_TEST_VIDEO);
    g_assert_cmpint(osd_screen(), ==, self->state.screen & 0xff);
    if (self->state.screen >= 0) {
        const OsdRect screen = osd_test_screen_rect(self->trial->preview, self->trial->build);
        g_assert_cmpint(ABS(2 * screen.x + screen.width - (int)actual->width), <=, 12);
        g_assert_cmpint(ABS(2 * screen.y + screen.height - (int)actual->height), <=, 12);
        osd_random_state_paint(&self->state, self->project, expected, screen.x, screen.y);
    }
    osd_test_assert_frames_equal(actual, expected, self->trial->name);
}

static guint random_key(Model *self) {
    static const guint8 keys[] = {OSD_KEY_UP,    OSD_KEY_DOWN,  OSD_KEY_DOWN,  OSD_KEY_LEFT,
                                  OSD_KEY_LEFT,  OSD_KEY_RIGHT, OSD_KEY_RIGHT, OSD_KEY_RIGHT,
                                  OSD_KEY_ENTER, OSD_KEY_ENTER, OSD_KEY_BACK};
    const guint key = self->state.screen < 0 || trial_roll(self->trial, 40) == 0
                          ? OSD_KEY_MENU
                          : keys[trial_roll(self->trial, G_N_ELEMENTS(keys))];
    osd_random_state_press(&self->state, self->project, key);
    return key;
}

static void press_one(Model *self) {
    osd_preview_press(self->trial->preview, random_key(self));
}

/* Keys, the firmware's own changes and bus faults all arrive while it is still drawing. */
static void interrupt(Model *self) {
    for (int i = g_rand_int_range(self->trial->rand, 1, 6); i > 0; i--) {
        const int dice = trial_roll(self->trial, 20);
        const int index = trial_roll(self->trial, OSD_RANDOM_SETTINGS);
        const OsdRandomSetting *setting = &self->project->settings[index];
        if (dice < 5) {
            self->state.values[index] =
                g_rand_int_range(self->trial->rand, setting->min, setting->max + 1);
            osd_set(index, (osd_s16)self->state.values[index]);
        } else if (dice == 5) {
            const guint64 soon = osd_preview_bus_bytes(self->trial->preview) + (guint64)index * 7;
            osd_preview_break_bus(self->trial->preview, (OsdBusFaults){soon, 1 + index});
        } else {
            osd_key(random_key(self));
            osd_poll();
        }
        for (int polls = trial_roll(self->trial, 12); polls > 0; polls--) {
            osd_poll();
            osd_tick(4);
        }
    }
    osd_preview_settle(self->trial->preview);
}

static gboolean play(Trial *trial) {
    g_autofree OsdRandomProject *project = osd_random_project_new(trial->rand);
    g_autofree char *target = g_strdup_printf("<target chip='%s' panel='vga'/>", trial->chip);
    g_autofree char *xml = osd_random_project_to_xml(project, target);
    if (!trial_start(trial, xml))
        return FALSE;
    Model model = {trial, project, osd_random_state_new(project)};
    compare(&model);
    for (guint i = 0; i < KEYS; i++) {
        (trial->interrupts ? interrupt : press_one)(&model);
        compare(&model);
    }
    return TRUE;
}

static void run_trials(const char *chip, gboolean interrupts) {
    const guint count = osd_test_long() ? 1500 : 40;
    g_assert_cmpuint(trials_run("random", chip, interrupts, count, play), >, count * 3 / 4);
}

static void test_keys(gconstpointer chip) {
    run_trials(chip, FALSE);
}

static void test_interruptions(gconstpointer chip) {
    run_trials(chip, TRUE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/random/keys", test_keys);
    osd_test_add_for_chips("/random/interruptions", test_interruptions);
    return g_test_run();
}

/* Random projects and keys on every chip, against a plain model of design.md. */
#include "osd-test-design.h"
#include "osd-test-frames.h"
#include "osd-test-random.h"
#include "osd-test.h"
#include "osd.h"

enum { KEYS = 40 };

typedef struct {
    GRand *rand;
    OsdRandomProject *project;
    OsdBuild *build;
    OsdPreview *preview;
    OsdRandomState state;
    char *name;
} Trial;

/* FALSE if a screen has more glyphs than the chip's font RAM, which is all that may go wrong. */
static gboolean begin(Trial *self, const char *chip, guint seed) {
    self->rand = g_rand_new_with_seed(seed);
    self->name = g_strdup_printf("random-%s-%u", chip, seed);
    self->project = osd_random_project_new(self->rand);
    g_autofree char *target = g_strdup_printf("<target chip='%s' panel='vga'/>", chip);
    g_autofree char *xml = osd_random_project_to_xml(self->project, target);
    g_autofree char *messages = NULL;
    self->build = osd_test_build(xml, chip, &messages);
    self->preview = osd_test_play(self->build, NULL);
    self->state = osd_random_state_new(self->project);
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
    g_autoptr(OsdFrame) actual = osd_test_frame(self->preview, self->build);
    g_autoptr(OsdFrame) expected = osd_frame_new(actual->width, actual->height, OSD_TEST_VIDEO);
    g_assert_cmpint(osd_screen(), ==, self->state.screen & 0xff);
    if (self->state.screen >= 0) {
        const OsdRect screen = osd_test_screen_rect(self->preview, self->build);
        g_assert_cmpint(ABS(2 * screen.x + screen.width - (int)actual->width), <=, 12);
        g_assert_cmpint(ABS(2 * screen.y + screen.height - (int)actual->height), <=, 12);
        osd_random_state_paint(&self->state, self->project, expected, screen.x, screen.y);
    }
    osd_test_assert_frames_equal(actual, expected, self->name);
}

static guint random_key(Trial *self) {
    static const guint8 keys[] = {OSD_KEY_UP,    OSD_KEY_DOWN,  OSD_KEY_DOWN,  OSD_KEY_LEFT,
                                  OSD_KEY_LEFT,  OSD_KEY_RIGHT, OSD_KEY_RIGHT, OSD_KEY_RIGHT,
                                  OSD_KEY_ENTER, OSD_KEY_ENTER, OSD_KEY_BACK};
    const guint key = self->state.screen < 0 || g_rand_int_range(self->rand, 0, 40) == 0
                          ? OSD_KEY_MENU
                          : keys[g_rand_int_range(self->rand, 0, G_N_ELEMENTS(keys))];
    osd_random_state_press(&self->state, self->project, key);
    return key;
}

static void run_trials(const char *chip, guint first_seed, void (*act)(Trial *)) {
    const guint count = osd_test_long() ? 1500 : 40;
    guint valid = 0;
    for (guint seed = first_seed; seed < first_seed + count; seed++) {
        g_auto(Trial) trial = {0};
        if (!begin(&trial, chip, seed))
            continue;
        valid++;
        compare(&trial);
        for (guint i = 0; i < KEYS; i++) {
            act(&trial);
            compare(&trial);
        }
    }
    g_assert_cmpuint(valid, >, count * 3 / 4);
}

static void press_one(Trial *self) {
    osd_preview_press(self->preview, random_key(self));
}

static void test_keys(gconstpointer chip) {
    run_trials(chip, 0, press_one);
}

/* Keys, the firmware's own changes and bus faults all arrive while it is still drawing. */
static void interrupt(Trial *self) {
    for (int i = g_rand_int_range(self->rand, 1, 6); i > 0; i--) {
        const int dice = g_rand_int_range(self->rand, 0, 20);
        const int index = g_rand_int_range(self->rand, 0, OSD_RANDOM_SETTINGS);
        const OsdRandomSetting *setting = &self->project->settings[index];
        if (dice < 5) {
            self->state.values[index] =
                g_rand_int_range(self->rand, setting->min, setting->max + 1);
            osd_set(index, (osd_s16)self->state.values[index]);
        } else if (dice == 5) {
            const guint64 soon = osd_preview_bus_bytes(self->preview) + (guint64)index * 7;
            osd_preview_break_bus(self->preview, (OsdBusFaults){soon, 1 + index});
        } else {
            osd_key(random_key(self));
            osd_poll();
        }
        for (int polls = g_rand_int_range(self->rand, 0, 12); polls > 0; polls--) {
            osd_poll();
            osd_tick(4);
        }
    }
    osd_preview_settle(self->preview);
}

static void test_interruptions(gconstpointer chip) {
    run_trials(chip, 10000, interrupt);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/random/keys", test_keys);
    osd_test_add_for_chips("/random/interruptions", test_interruptions);
    return g_test_run();
}

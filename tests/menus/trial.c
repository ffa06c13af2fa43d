#include "trial.h"

guint trials_run(const char *kind, const char *chip, gboolean interrupts, guint count,
                 gboolean (*play)(Trial *)) {
    const guint first_seed = (interrupts ? 10000 : 0) + g_str_hash(chip) % 1000;
    guint played = 0;
    for (guint seed = first_seed; seed < first_seed + count; seed++) {
        g_autofree char *name = g_strdup_printf("%s-%s-%u", kind, chip, seed);
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        Trial trial = {.chip = chip, .name = name, .interrupts = interrupts, .rand = rand};
        played += play(&trial);
        osd_preview_free(trial.preview);
        osd_build_unref(trial.build);
    }
    return played;
}

gboolean trial_start(Trial *self, const char *xml) {
    g_autofree char *messages = NULL;
    self->build = osd_test_build(xml, self->chip, &messages);
    self->preview = osd_test_play(self->build, NULL);
    if (strstr(messages, "glyphs at once") != NULL)
        return FALSE;
    g_assert_cmpstr(messages, ==, "");
    return TRUE;
}

/* One random project on one chip, built and running. */
#pragma once

#include "osd-test-design.h"

typedef struct {
    const char *chip;
    const char *name;    /* With the seed, for a failure's message and pictures. */
    gboolean interrupts; /* Whether things are to happen while it is still drawing. */
    GRand *rand;
    OsdBuild *build;
    OsdPreview *preview;
} Trial;

/* Calls `play` for `count` seeds, which differ by chip, and returns how many calls gave TRUE. */
guint trials_run(const char *kind, const char *chip, gboolean interrupts, guint count,
                 gboolean (*play)(Trial *));

/* Opens the start screen. FALSE if a screen has more glyphs than the chip's font RAM; any other
 * message fails the test. */
gboolean trial_start(Trial *self, const char *xml);

/* From 0 to `end` - 1. */
static inline int trial_roll(const Trial *self, int end) {
    return g_rand_int_range(self->rand, 0, end);
}

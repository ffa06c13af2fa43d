/* What a design uses of something that is limited. */
#pragma once

#include "project/osd-project.h"

typedef struct {
    const char *id;        /* For programs: "glyphs". */
    const char *name;      /* For people: "Glyphs in the ROM". */
    guint used, available; /* The latter is 0 for a figure that has no limit of its own. */
    /* Where most is used. Either may be NULL. */
    const OsdScreen *screen;
    const OsdLanguage *language;
} OsdBudget;

/* Raises `used` if this is more, and notes where. */
static inline void osd_budget_raise(OsdBudget *self, guint used, const OsdScreen *screen,
                                    const OsdLanguage *language) {
    if (used > self->used) {
        self->used = used;
        self->screen = screen;
        self->language = language;
    }
}

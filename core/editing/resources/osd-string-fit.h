/* How each string fits its places in each language, on one target. */
#pragma once

#include "project/osd-project.h"

typedef struct {
    guint cells, room; /* In its tightest place; 0 if no screen shows it. */
    gboolean is_too_long;
    gunichar lacking; /* The first character that its fonts cannot show, or 0. */
} OsdStringFit;

typedef struct OsdStringFits OsdStringFits;

/* It keeps nothing of the project. `target` and `variant` may be NULL. */
OsdStringFits *osd_string_fits_new(OsdProject *project, const OsdTarget *target,
                                   const char *variant);
void osd_string_fits_free(OsdStringFits *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdStringFits, osd_string_fits_free)

/* All zeros if `self` is NULL. */
OsdStringFit osd_string_fits_get(const OsdStringFits *self, const char *id, const char *language);

/* Warnings about traffic: what a datasheet forbids, and what rests on an assumption. Each is given
 * once, at the first line that earns it. */
#pragma once

#include "base/osd-diagnostics.h"
#include "chip/osd-registers.h"

/* Adds to `diagnostics`, which must outlast it, as must `path`. */
OsdReview *osd_review_new(const OsdChip *chip, const char *path, OsdDiagnostics *diagnostics);
void osd_review_free(OsdReview *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdReview, osd_review_free)

/* The line that warnings are put down to from now on; 0 for the whole file. */
void osd_review_move_to(OsdReview *self, guint line);

/* Each does nothing unless `happens`. `what` is a clause: "a window ends beyond the grid". */
void osd_review_forbid(OsdReview *self, gboolean happens, const char *what);
void osd_review_assume(OsdReview *self, gboolean happens, const char *id, const char *what);

/* Judges a write by the register's row of the map. */
void osd_review_write(OsdReview *self, const OsdRegister *reg, guint8 byte);

/* Judges the frame that the emulator would draw now. */
void osd_review_frame(OsdReview *self, const OsdEmulator *emulator);

/* What a transfer does, in the words of the chip's register map. */
#pragma once

#include "chip/osd-registers.h"

typedef struct OsdExplanation OsdExplanation;

/* Does what osd_emulator_transfer() does, and notes where each byte goes: that depends on all the
 * traffic before. `reply` and `review` may be NULL. */
OsdExplanation *osd_explain(OsdEmulator *emulator, const OsdTransfer *transfer, guint8 *reply,
                            OsdReview *review);
void osd_explanation_free(OsdExplanation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdExplanation, osd_explanation_free)

/* Whether the transfer was for this chip. */
gboolean osd_explanation_is_for_chip(const OsdExplanation *self);

/* One line that names the registers: "VERTD, HORD", "CODE row 2 column 0 (5 bytes)". It is empty
 * for frames. Free with g_free(). */
char *osd_explanation_summary(const OsdExplanation *self);

/* A line for each byte of data, after `prefix`: its register, its fields and their meaning. Free
 * with g_free(). */
char *osd_explanation_details(const OsdExplanation *self, const char *prefix);

/* Does osd_explain(), and appends the transfer's line of a trace, with the summary as its comment.
 */
void osd_explain_as_line(GString *text, OsdEmulator *emulator, const OsdTransfer *transfer);

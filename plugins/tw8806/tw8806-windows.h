/* A screen's panes as the registers of the TW8806's four windows. */
#pragma once

#include "tw8806-panes.h"

/* Whether any screen needs more of a window than its place, size, colour and EFFECTS. Then each
 * writes all of its windows' registers, ALPHA among them. */
gboolean tw8806_varies_shape(const OsdTargetPlan *target);

/* Writes the registers that no screen changes. */
void tw8806_start_windows(const OsdTargetPlan *target, OsdSequence *sequence);

/* Places the screen, and writes the rest. */
void tw8806_write_windows(OsdScreenPlan *plan, const Tw8806Panes *panes);

/* Cuts the windows off above the screen's row `end`. */
void tw8806_write_rows(const OsdScreenPlan *plan, const Tw8806Panes *panes, OsdSequence *sequence,
                       guint end);

/* The words that give each of the T0947's rows its size, edge and boxes. */
#pragma once

#include "chip/osd-compiler.h"

/* The effects' fit(). */
void t0947_fit_rows(OsdGeometry *geometry);

/* What the rows ask of registers that serve the whole screen. */
typedef struct {
    guint8 word_colour; /* Of SPDEF. */
    guint8 control;     /* Of CTRL. */
} T0947RowNeeds;

/* The rows' attributes go to `setup`. The spaces that begin and end boxes go to `boxes`, to be sent
 * after the cells. */
T0947RowNeeds t0947_write_rows(const OsdScreenPlan *plan, OsdSequence *boxes);

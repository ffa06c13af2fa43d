/* Where `col` and `row` put an element. Cells count from the top left of the screen, as they stand
 * before any mirroring. */
#pragma once

#include "editing/elements/osd-change.h"

typedef struct {
    int col, row;
} OsdSpot;

/* Whether a list, a grid or a row of tabs places it. */
gboolean osd_place_is_slot(const OsdElement *element);
/* Whether it has a `col` and a `row` to change. */
gboolean osd_place_is_free(const OsdElement *element);

OsdSpot osd_place_of(const OsdElement *element);

/* The size of each of the slots that `holder` has, and the index of the one at a cell. */
OsdSpot osd_place_slot_size(const OsdElement *holder);
int osd_place_slot_at(const OsdElement *holder, OsdSpot cell);

/* How far left and up it can go before a `col` or a `row` is negative. */
OsdSpot osd_place_slack(const OsdElement *element);

/* Moves it with all that it holds, and its overrides; no further than its slack allows. */
void osd_place_shift(OsdChange *change, const OsdElement *element, OsdSpot by);

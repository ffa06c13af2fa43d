/* Moving and sizing the subjects of a change, which begins at the stage's document. */
#pragma once

#include "editing/views/osd-stage.h"

/* Together, and no further out of the screen than they are. One in a slot changes slots. The keys
 * go through items in the file's order, so items that were in the order of their rows stay so. */
void osd_arrange_move(OsdChange *change, const OsdStage *stage, OsdSpot by);

typedef enum {
    OSD_SIDE_LEFT = 1 << 0,
    OSD_SIDE_RIGHT = 1 << 1,
    OSD_SIDE_TOP = 1 << 2,
    OSD_SIDE_BOTTOM = 1 << 3,
} OsdSides;

/* Left and right change places in a mirrored language. */
OsdSides osd_sides_as_seen(const OsdStage *stage, OsdSides sides);

OsdSides osd_arrange_resizable_sides(const OsdElement *element);
/* Moves some sides of the one subject. */
void osd_arrange_resize(OsdChange *change, const OsdStage *stage, OsdSides sides, OsdSpot by);

/* To a side, or with both opposite sides to the middle: of all of them, or for one of the screen.
 */
void osd_arrange_align(OsdChange *change, const OsdStage *stage, OsdSides sides);
/* Makes the gaps between three or more the same. */
void osd_arrange_distribute(OsdChange *change, const OsdStage *stage, gboolean vertically);

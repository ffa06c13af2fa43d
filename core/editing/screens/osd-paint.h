/* Painting free cells. */
#pragma once

#include "editing/views/osd-stage.h"

/* The attributes of a <cell>; each may be NULL. */
typedef struct {
    const char *character, *icon, *colour, *paper;
} OsdCellBrush;

/* `stroke` holds OsdSpots. Cells that another kind of element has are left alone, and neighbours
 * that are alike become one element. A NULL brush erases. */
void osd_paint(OsdChange *change, const OsdStage *stage, const GArray *stroke,
               const OsdCellBrush *brush);

/* Adds the cells of a straight line from the stroke's last one. */
void osd_paint_extend_stroke(GArray *stroke, OsdSpot to);

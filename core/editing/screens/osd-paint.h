/* Painting free cells. */
#pragma once

#include "editing/osd-workbench.h"
#include "editing/screens/osd-stage.h"

/* The attributes of a <cell>; each may be NULL. */
typedef struct {
    const char *character, *icon, *colour, *paper;
} OsdBrush;

/* `stroke` holds OsdSpots. Cells that another kind of element has are left alone, and neighbours
 * that are alike become one element. A NULL brush erases. */
void osd_paint(OsdChange *change, const OsdStage *stage, const GArray *stroke,
               const OsdBrush *brush);

/* Adds the cells of a straight line from the stroke's last one. */
void osd_stroke_extend(GArray *stroke, OsdSpot to);

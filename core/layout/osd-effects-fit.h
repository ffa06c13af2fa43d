/* Fits the effects that shape a screen to its chip, and says where that changes them. */
#pragma once

#include "layout/osd-grid.h"

/* Warns of each member in which two structs of a level differ. */
void osd_report_effects(OsdJob *job, const OsdElement *element, OsdLevel level,
                        gconstpointer wanted, gconstpointer shown);

/* The sizes of the screen as the chip shows them, cut to the chip's columns and rows. */
void osd_geometry_fit(OsdGeometry *self, OsdJob *job, const OsdScreen *screen);

/* A field's rectangle, ready to be placed and mirrored as in any other row. Reports if it reaches
 * beyond the half as many cells that a wide row has. */
OsdCellRect osd_grid_fit_wide_rows(const OsdGrid *self, OsdJob *job, const OsdField *field,
                                   OsdCellRect rect);

/* Gives each cell of a wide row the window that lies behind its left half. Those past the
 * row's end repeat its last, so that they ask for no other colour. */
void osd_grid_widen_rows(OsdGrid *self);

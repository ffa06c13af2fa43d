/* What a list whose items move asks of the cells under it. */
#pragma once

#include "layout/osd-grid.h"

/* The list's cells in a grid that has all its fields. Reports whatever would keep an item from
 * looking the same in each place. Empty if the list leaves the grid. */
OsdCellRect osd_grid_place_list(const OsdGrid *grid, OsdJob *job);

/* Reads the attributes that chip/osd-feature.h lists. */
#pragma once

#include "project/osd-reader.h"

OsdCellDress osd_read_cell_dress(OsdReader *self, const OsdElement *element,
                                 OsdCellDress inherited);
OsdWindowDress osd_read_window_dress(OsdReader *self, const OsdElement *element);

/* With its <row> elements. */
OsdScreenDress osd_read_screen_dress(OsdReader *self, const OsdElement *element, guint rows);

/* `rgb` with the opacity or the mix of a <colour>, as osd_rgb_blended() keeps them. */
OsdRgb osd_read_blend(OsdReader *self, const OsdElement *element, OsdRgb rgb);

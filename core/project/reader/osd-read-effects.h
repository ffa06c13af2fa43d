/* Reads the attributes that chip/osd-feature.h lists. */
#pragma once

#include "project/reader/osd-reader.h"

OsdCellDress osd_read_cell_dress(OsdReader *self, const OsdElement *element,
                                 OsdCellDress inherited);
OsdWindowDress osd_read_window_dress(OsdReader *self, const OsdElement *element);

/* With its <row> elements. */
OsdScreenDress osd_read_screen_dress(OsdReader *self, const OsdElement *element, guint rows);

/* The opacity or the mix of a <colour>. */
OsdBlend osd_read_blend(OsdReader *self, const OsdElement *element);

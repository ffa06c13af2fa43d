/* One whole frame to scale, from the leading edges of its syncs: sync, blanking, the active area
 * with its picture, and the OSD in it. The signals run along its top and its left. */
#pragma once

#include "video/osd-frame.h"
#include "video/osd-modeline.h"

#include <gtk/gtk.h>

#define OSD_TYPE_RASTER_DIAGRAM (osd_raster_diagram_get_type())
G_DECLARE_FINAL_TYPE(OsdRasterDiagram, osd_raster_diagram, OSD, RASTER_DIAGRAM, GtkBox)

GtkWidget *osd_raster_diagram_new(void);

/* `picture` fills the active area. `osd` is in its pixels, and may be empty. */
void osd_raster_diagram_show(OsdRasterDiagram *self, const OsdModeline *raster,
                             const OsdFrame *picture, OsdRect osd);

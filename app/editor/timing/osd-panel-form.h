/* The present target's panel, and how the firmware sets its scaler up. Both follow the workbench.
 */
#pragma once

#include "osd-editor-page.h"
#include "panel/osd-display.h"

GtkWidget *osd_panel_form_new(OsdWorkbench *bench);
GtkWidget *osd_scaler_form_new(OsdWorkbench *bench);

/* Gives the present target, which there must be, a panel or else an EDID, in place of any raster.
 */
void osd_editor_use_panel(GtkWidget *widget, const char *panel, const char *edid);

/* NULL without a build. */
const OsdDisplay *osd_workbench_display(OsdWorkbench *bench);

/* "800×600 at 60 Hz". Free with g_free(). */
char *osd_raster_title(const OsdModeline *raster);

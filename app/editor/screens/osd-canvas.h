/* The emulator's frame of the screen that is looked at, where its elements are selected, moved,
 * sized, typed into and painted.
 *
 * It starts the page's actions "screens.NAME". Its signal "menu" asks for the context menu. */
#pragma once

#include "editing/osd-workbench.h"
#include "editing/screens/osd-paint.h"
#include "editing/screens/osd-stencil.h"

#include <gtk/gtk.h>

/* The source of a drag of this target has its OsdStencil as data of the same name. */
#define OSD_STENCIL_TARGET "application/x-osdsmith-stencil"

#define OSD_TYPE_CANVAS (osd_canvas_get_type())
G_DECLARE_FINAL_TYPE(OsdCanvas, osd_canvas, OSD, CANVAS, GtkGrid)

GtkWidget *osd_canvas_new(OsdWorkbench *bench);
void osd_canvas_focus(OsdCanvas *self);
void osd_canvas_show_grid(OsdCanvas *self, gboolean is_shown);

/* The pointer paints with `brush`, which has to last; for NULL, it selects. */
void osd_canvas_set_brush(OsdCanvas *self, const OsdCellBrush *brush);

/* Adds it where there is room. */
void osd_canvas_add(OsdCanvas *self, const OsdStencil *stencil);

/* Lets the user type the text of what is selected. FALSE if that has none. */
gboolean osd_canvas_begin_typing(OsdCanvas *self);

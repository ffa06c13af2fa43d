/* What free cells are painted with: a character or an icon, its colour and its background. */
#pragma once

#include "editing/osd-workbench.h"
#include "editing/screens/osd-paint.h"

#include <gtk/gtk.h>

GtkWidget *osd_brush_bar_new(OsdWorkbench *bench);

/* It lasts as long as the bar, and follows it. */
const OsdCellBrush *osd_brush_bar_brush(GtkWidget *bar);

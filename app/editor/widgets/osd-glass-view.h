/* What only the editor shows of a panel: its stripes from close by, and its true size. */
#pragma once

#include "video/osd-rect.h"
#include "video/panel/osd-panel.h"

#include <gtk/gtk.h>

/* Splits the pixels that are painted at `pixels` into their stripes, once each is `dots` of the
 * monitor's wide enough to tell them apart. A unit of `cr` is one pixel. */
void osd_paint_stripes(cairo_t *cr, OsdRect pixels, OsdStripes stripes, double dots);

/* The widget's units in a millimetre, by its monitor's own word, or else at 96 an inch. */
double osd_monitor_dots_per_mm(GtkWidget *widget);

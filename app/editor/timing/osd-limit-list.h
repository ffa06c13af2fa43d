/* The Timing page's findings: each limit with the raster's figure, and the scaler's registers. */
#pragma once

#include "panel/osd-display.h"

#include <gtk/gtk.h>

/* Fills a box anew. `mode` may be NULL. */
void osd_limit_list_fill(GtkWidget *box, const OsdDisplay *display, const OsdInputMode *mode);

/* A tick, or a warning if the mode breaks a limit. */
GtkWidget *osd_limits_icon_new(const OsdDisplay *display, const OsdInputMode *mode);

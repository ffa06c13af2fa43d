/* The elements to drag onto the canvas. A click starts "screens.add" with the stencil's id. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *osd_stencil_palette_new(void);

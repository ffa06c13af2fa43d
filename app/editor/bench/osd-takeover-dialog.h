/* From traffic to a new project, which opens in a window. */
#pragma once

#include "inspect/osd-inspection.h"

#include <gtk/gtk.h>

/* Asks for the project's name, and tells what was carried over. `source` is the traffic's file. */
void osd_editor_take_over(GtkWidget *parent, const OsdInspection *inspection, guint position,
                          const char *source);

/* The same, after asking for a trace or capture. */
void osd_editor_take_over_file(GtkWidget *parent);

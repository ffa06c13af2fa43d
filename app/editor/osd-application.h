/* The editor's application: its style, its shortcuts, and a window for each project. */
#pragma once

#include <gtk/gtk.h>

GtkApplication *osd_application_new(void);

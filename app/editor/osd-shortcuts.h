/* The keyboard shortcuts, and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

void osd_shortcuts_install(GtkApplication *application);
void osd_shortcuts_show(GtkWindow *parent);

/* The projects that were open lately, in the desktop's list of recent files. */
#pragma once

#include <gtk/gtk.h>

void osd_recent_add(const char *path);

/* The paths of those that still exist, the latest first. Free with g_strfreev(). */
GStrv osd_recent_list(void);

/* Keeps a menu of them on the button. Its rows start "win.open-file". */
void osd_recent_attach_menu(GtkMenuButton *button);

/* Files that are dropped on a page. */
#pragma once

#include <gtk/gtk.h>

typedef void (*OsdFileDropped)(GtkWidget *widget, const char *path);

/* Calls `dropped` for a file that is dropped on the widget, but opens a project. */
void osd_accept_files(GtkWidget *widget, OsdFileDropped dropped);

/* Makes that call once the drag is over, if the widget is still shown. */
void osd_deliver_file(GtkWidget *widget, OsdFileDropped dropped, const char *path);

/* The first of the files, or NULL if it is not a local one. Free with g_free(). */
char *osd_dropped_path(GtkSelectionData *selection);

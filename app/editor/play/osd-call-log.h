/* The last calls that the firmware would get, the newest on top. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *osd_call_log_new(void);
void osd_call_log_add(GtkWidget *log, const char *format, ...) G_GNUC_PRINTF(2, 3);

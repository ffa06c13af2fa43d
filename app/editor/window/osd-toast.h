/* A line of text over the window's content, which goes away by itself. */
#pragma once

#include <gtk/gtk.h>

#define OSD_TYPE_TOAST (osd_toast_get_type())
G_DECLARE_FINAL_TYPE(OsdToast, osd_toast, OSD, TOAST, GtkRevealer)

GtkWidget *osd_toast_new(void);
void osd_toast_show(OsdToast *self, const char *text);

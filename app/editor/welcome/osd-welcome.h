/* What a window shows without a project: the templates as pictures, and the user's recent work. */
#pragma once

#include <gtk/gtk.h>

#define OSD_TYPE_WELCOME (osd_welcome_get_type())
G_DECLARE_FINAL_TYPE(OsdWelcome, osd_welcome, OSD, WELCOME, GtkBox)

GtkWidget *osd_welcome_new(void);

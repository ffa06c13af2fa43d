/* A button that records what plays, and saves it as an animated GIF or PNG. */
#pragma once

#include "video/osd-frame.h"

#include <gtk/gtk.h>

#define OSD_TYPE_RECORDER (osd_recorder_get_type())
G_DECLARE_FINAL_TYPE(OsdRecorder, osd_recorder, OSD, RECORDER, GtkToggleButton)

GtkWidget *osd_recorder_new(void);

/* This frame shows from now on. Give it one when the button is toggled, too. */
void osd_recorder_take(OsdRecorder *self, const OsdFrame *frame);

/* Asks where, and saves one frame. */
void osd_save_picture(GtkWidget *widget, const OsdFrame *frame);

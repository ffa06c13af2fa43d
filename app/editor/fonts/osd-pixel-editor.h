/* The canvas of dots with its tools. Its commands are the action group "dots". */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

#define OSD_TYPE_PIXEL_EDITOR (osd_pixel_editor_get_type())
G_DECLARE_FINAL_TYPE(OsdPixelEditor, osd_pixel_editor, OSD, PIXEL_EDITOR, GtkBox)

GtkWidget *osd_pixel_editor_new(OsdFontDesk *desk);

/* Carries out the command of a key, and tells whether it has one. */
gboolean osd_pixel_editor_take_key(OsdPixelEditor *self, const GdkEventKey *event);
void osd_pixel_editor_focus(OsdPixelEditor *self);

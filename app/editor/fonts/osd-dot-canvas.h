/* The glyph that is being drawn, enlarged. It goes in a scrolled window. Its signal "pointed" gives
 * the place of the dot under the pointer, as text. */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

#define OSD_TYPE_DOT_CANVAS (osd_dot_canvas_get_type())
G_DECLARE_FINAL_TYPE(OsdDotCanvas, osd_dot_canvas, OSD, DOT_CANVAS, GtkDrawingArea)

GtkWidget *osd_dot_canvas_new(OsdFontDesk *desk);
void osd_dot_canvas_show_guides(OsdDotCanvas *self, gboolean shown);
/* In or out by a step; with 0, it fits the glyph again. */
void osd_dot_canvas_zoom(OsdDotCanvas *self, int direction);

/* osd_font_desk_commit(), telling the user if it fails. */
void osd_editor_commit_sketch(GtkWidget *widget, OsdFontDesk *desk, const char *title);

/* The colours to draw with: the text's, the glyph's own, the project's, and any other. */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

#define OSD_TYPE_PEN_COLOURS (osd_pen_colours_get_type())
G_DECLARE_FINAL_TYPE(OsdPenColours, osd_pen_colours, OSD, PEN_COLOURS, GtkBox)

GtkWidget *osd_pen_colours_new(OsdFontDesk *desk);

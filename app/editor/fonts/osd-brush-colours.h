/* The colours to draw with: the text's, the glyph's own, the project's, and any other. */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

#define OSD_TYPE_BRUSH_COLOURS (osd_brush_colours_get_type())
G_DECLARE_FINAL_TYPE(OsdBrushColours, osd_brush_colours, OSD, BRUSH_COLOURS, GtkBox)

GtkWidget *osd_brush_colours_new(OsdFontDesk *desk);

/* Beside the pixel editor: a glyph's size, how it comes out, and where it is used. */
#pragma once

#include "editing/glyphs/osd-font-desk.h"

#include <gtk/gtk.h>

#define OSD_TYPE_GLYPH_PANE (osd_glyph_pane_get_type())
G_DECLARE_FINAL_TYPE(OsdGlyphPane, osd_glyph_pane, OSD, GLYPH_PANE, GtkBox)

GtkWidget *osd_glyph_pane_new(OsdFontDesk *desk);

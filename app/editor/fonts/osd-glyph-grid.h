/* A table of glyphs, of which it draws only those in sight. It scrolls by itself. Its signal
 * "chosen" gives the key of a glyph that the user clicks or moves to. */
#pragma once

#include "editing/glyphs/osd-glyph-table.h"

#include <gtk/gtk.h>

#define OSD_TYPE_GLYPH_GRID (osd_glyph_grid_get_type())
G_DECLARE_FINAL_TYPE(OsdGlyphGrid, osd_glyph_grid, OSD, GLYPH_GRID, GtkBox)

GtkWidget *osd_glyph_grid_new(void);

/* Takes `entries`, of OsdGlyphEntry. The table must last until the next call. `selected` may be
 * NULL; if it is another than before, it is scrolled to. */
void osd_glyph_grid_show(OsdGlyphGrid *self, const OsdGlyphTable *table, GPtrArray *entries,
                         const OsdGlyphEntry *selected);

/* "U+0041 · Changed in this project". Free with g_free(). */
char *osd_glyph_entry_describe(const OsdGlyphEntry *entry);

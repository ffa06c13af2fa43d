/* Writing a font's own glyphs. Each function gives the edited document, or fails. */
#pragma once

#include "editing/glyphs/osd-glyph-table.h"
#include "project/osd-edit.h"

/* Gives the glyph of that meaning these dots, which are whole cells. Of an own glyph, only the rows
 * that differ change. Fails with OSD_ERROR_INVALID past the limits of a <glyph>. */
OsdDocument *osd_glyph_write(const OsdGlyphTable *table, const OsdGlyphMeaning *meaning,
                             const OsdPicture *dots, GError **error);

/* The same with another size in cells. Its dots stay at the top left. */
OsdDocument *osd_glyph_resize(const OsdGlyphTable *table, const OsdGlyphEntry *entry, guint cols,
                              guint rows, GError **error);

/* The same with another width in typeset text; 0 lets its ink decide. */
OsdDocument *osd_glyph_set_advance(const OsdGlyphTable *table, const OsdGlyphEntry *entry,
                                   guint advance, GError **error);
guint osd_glyph_advance(const OsdGlyphEntry *entry);

/* A new <glyph>, as osd_edit_append() takes it. Free with g_free(). */
char *osd_glyph_compose(const OsdEdit *edit, const OsdGlyphTable *table,
                        const OsdGlyphMeaning *meaning, const OsdPicture *dots);

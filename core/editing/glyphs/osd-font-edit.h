/* Changes to a font as a whole. Each function gives the edited document, or fails. */
#pragma once

#include "editing/glyphs/osd-glyph-edit.h"

/* Adds a font; `source` may be NULL. `choices` are more attributes: names and values, then NULL. */
OsdDocument *osd_font_declare(OsdProject *project, const char *id, const char *source,
                              const char *const *choices, GError **error);

/* Puts what the project shows of the font's source into the project, and drops the source. The
 * screens stay the same on the table's target. `count` gets the number of glyphs written. */
OsdDocument *osd_font_store(const OsdGlyphTable *table, guint *count, GError **error);

/* Makes all that has the font `old_id` have the table's, which falls back on the old one. */
OsdDocument *osd_font_take_over(const OsdGlyphTable *table, const char *old_id);

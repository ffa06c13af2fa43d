/* Where glyphs go in a file whose only codes are its positions. Private to core/font. */
#pragma once

#include "font/osd-font-format.h"

#define OSD_SLOT_EMPTY G_MAXUINT

/* For each slot up to the last that is used, a glyph's position in the font, or OSD_SLOT_EMPTY.
 * A glyph goes to each of its codes that is below `count`; failing that to a free slot, which for
 * a coloured one is sought first from `first_colour` on. Reports those, and any without room. */
GArray *osd_font_assign_slots(const OsdFont *font, guint count, guint first_colour,
                              const OsdFontOutput *output);

/* Warns that a cleared screen will show the glyph in slot 0. */
void osd_font_report_inked_first(const OsdFontOutput *output);

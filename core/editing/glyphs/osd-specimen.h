/* A picture of a font, from the emulator. Free it with osd_frame_free(). */
#pragma once

#include "editing/glyphs/osd-glyph-table.h"
#include "video/osd-frame.h"

enum { OSD_SPECIMEN_COLS = 20 };

/* `text` at a letter a cell, and under it typeset; or else an icon. White on black. NULL if the
 * chip cannot show it at all. */
OsdFrame *osd_specimen_draw(const OsdGlyphTable *table, const char *text, const char *icon);

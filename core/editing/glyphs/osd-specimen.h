/* A picture of a font, from the emulator. Free it with osd_frame_free(). */
#pragma once

#include "editing/glyphs/osd-glyph-table.h"
#include "video/osd-frame.h"

enum { OSD_SPECIMEN_COLS = 20, OSD_SPECIMEN_ROWS = 2, OSD_SPECIMEN_VIDEO = 0x303440 };

/* `text` at a letter a cell, and under it typeset; or else an icon. White, over the video. NULL if
 * the chip cannot show it at all. */
OsdFrame *osd_specimen_draw(const OsdGlyphTable *table, const char *text, const char *icon);

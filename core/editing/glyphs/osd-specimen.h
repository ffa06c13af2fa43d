/* Pictures of a font and of a screen, from the emulator. Free them with osd_frame_free(). */
#pragma once

#include "editing/glyphs/osd-glyph-table.h"
#include "editing/osd-build-view.h"

enum { OSD_SPECIMEN_COLS = 20 };

/* `text` at a letter a cell, and under it typeset; or else an icon. White on black. NULL if the
 * chip cannot show it at all. */
OsdFrame *osd_specimen_draw(const OsdGlyphTable *table, const char *text, const char *icon);

/* The screen that shows `element`, or else NULL. */
const OsdScreen *osd_project_screen_showing(const OsdProject *project, const OsdElement *element);

/* A screen as it opens, cut out of `video`; with the focus on the item that holds `element`, which
 * may be NULL. */
OsdFrame *osd_specimen_of_screen(OsdBuild *build, const char *screen, const char *language,
                                 const OsdElement *element, const OsdFrame *video);

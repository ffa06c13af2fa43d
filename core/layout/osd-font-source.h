/* Reading a <font>'s source. An editor builds on every edit, so recent fonts are kept. */
#pragma once

#include "font/osd-font.h"
#include "project/osd-project.h"

/* The source as its element says to read it, for a cell. `chars` is as in OsdFontRequest. The font
 * is shared, and must not be changed. Safe in any thread. */
OsdFont *osd_font_source_load(const OsdFontSource *source, guint cell_width, guint cell_height,
                              const char *chars, GError **error);

/* The same for "builtin:NAME", which must exist. */
OsdFont *osd_font_load_builtin(const char *source);

/* Which font of its file the element picks, from 1; 0 if it does not say. */
guint osd_font_source_face(const OsdFontSource *source);

/* What the views of the Fonts page share: the font and the glyph that are being worked on.
 *
 * Signals: "changed" when the table or the glyph is another; "sketched" when the sketch may be. */
#pragma once

#include "editing/glyphs/osd-font-edit.h"
#include "editing/glyphs/osd-sketch.h"
#include "editing/osd-workbench.h"

#define OSD_TYPE_FONT_DESK (osd_font_desk_get_type())
G_DECLARE_FINAL_TYPE(OsdFontDesk, osd_font_desk, OSD, FONT_DESK, GObject)

/* It holds no reference to `bench`, which must outlast it. */
OsdFontDesk *osd_font_desk_new(OsdWorkbench *bench);
OsdWorkbench *osd_font_desk_bench(OsdFontDesk *self);

/* Catches up with the workbench. Until then, the desk tells of the project as it was. */
void osd_font_desk_update(OsdFontDesk *self);

/* Both are NULL without a chip. They last until the next "changed". */
const OsdGlyphTable *osd_font_desk_table(OsdFontDesk *self);
const OsdGlyphEntry *osd_font_desk_entry(OsdFontDesk *self);

/* By a font's id, and a key of osd_glyph_meaning_key(). NULL keeps the present one. */
void osd_font_desk_choose(OsdFontDesk *self, const char *font, const char *key);

/* Takes `edited`, and makes it the project as an undo step. With NULL it returns FALSE. */
gboolean osd_font_desk_apply(OsdFontDesk *self, OsdDocument *edited, const char *title,
                             const char *gesture);

OsdSketch *osd_font_desk_sketch(OsdFontDesk *self);
/* Writes the sketch into the project, if it differs. All of one stroke is one undo step. If that
 * fails, the sketch goes back. */
gboolean osd_font_desk_commit(OsdFontDesk *self, const char *title, GError **error);

/* What a file cannot keep of a font. Private to core/font. */
#pragma once

#include "font/osd-font-format.h"
#include "font/osd-glyph-list.h"

typedef enum {
    OSD_LOSES_SEQUENCES = 1 << 0,
    OSD_LOSES_NAMES = 1 << 1,
    OSD_LOSES_SPARE_BYTES = 1 << 2,
} OsdFontLoss;

/* Warns of each of these things that the font has. `title` names the format: "BDF". */
void osd_font_report_loss(const OsdFont *font, const OsdFontOutput *output, const char *title,
                          guint losses);

/* Fills `dots`, of the glyph's size, with 1 for ink and 0 for none. FALSE if that loses a colour.
 */
gboolean osd_font_draw_ink(const OsdFont *font, const OsdGlyph *glyph, guint8 *dots);
void osd_font_report_ink_only(const OsdGlyphList *glyphs, const OsdFontOutput *output,
                              const char *title);

/* The font in one colour. Names the glyphs that had more. */
OsdFont *osd_font_to_ink(const OsdFont *font, const OsdFontOutput *output, const char *title);

/* osd_font_bounds(), for a file that gives every glyph that box. Fails past the limits. */
gboolean osd_font_common_box(const OsdFont *font, OsdBox *box, GError **error);

/* Our own text format. Without its rows of dots it is a description, which sheets and C tables
 * carry so that they read back whole. */
#pragma once

#include "font/osd-font-format.h"

/* The marks of a one-colour font's dots. */
#define OSD_FONT_TEXT_CLEAR '.'
#define OSD_FONT_TEXT_INK '#'

GBytes *osd_font_text_write(const OsdFont *font, const OsdFontOutput *output, GError **error);

/* A description's lines up to its glyphs, which all have `box`; and one glyph's line, with no
 * newline. Both are safe inside a C comment. */
void osd_font_describe(const OsdFont *font, OsdBox box, GString *out);
void osd_font_describe_glyph(const OsdFont *font, const OsdGlyph *glyph, GString *out);

/* A font of clear glyphs, each with that box. Cuts up `text`. */
OsdFont *osd_font_from_description(const char *path, char *text, GError **error);

/* The TW8806's palette. A cell's two colours share a half of it; pictures use the upper half. */
#pragma once

#include "chip/osd-compiler.h"

/* These are the compiler's callbacks. */
gboolean tw8806_choose_palette(const OsdColourNeeds *needs, OsdPalette *palette);
guint8 tw8806_attribute(const OsdPalette *palette, OsdInking *inking);
guint8 tw8806_glyph_colours(const OsdPalette *palette, OsdPalette *colours);
guint8 tw8806_colour_attribute(const OsdPalette *palette, OsdRgb paper);

/* The nearest entry. */
guint tw8806_entry(const OsdPalette *palette, OsdRgb colour);

/* Whether anything can name the entry. */
gboolean tw8806_entry_is_used(const OsdPalette *palette, guint entry, gboolean has_colour_glyphs);

/* A colour as RRRGGGBB, and the video's share in it. */
guint8 tw8806_colour_byte(OsdRgb colour);
guint tw8806_alpha(OsdRgb colour);

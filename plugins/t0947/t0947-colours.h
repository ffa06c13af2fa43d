/* The T0947's colour table. Cells' backgrounds can use only its odd entries from 3 on, and pictures
 * and windows' shadows only even ones. All translucent entries share one factor. */
#pragma once

#include "chip/osd-compiler.h"

enum { T0947_BLEND_STEPS = 8 };

/* These are the compiler's callbacks. */
gboolean t0947_choose_palette(const OsdColourNeeds *needs, OsdPalette *palette);
OsdRgb t0947_fill(const OsdPalette *palette, OsdRgb wanted);
guint8 t0947_attribute(const OsdPalette *palette, OsdInking *inking);
guint8 t0947_glyph_colours(const OsdPalette *palette, OsdPalette *colours);
guint8 t0947_colour_attribute(const OsdPalette *palette, OsdRgb paper);

/* The nearest entry; and the nearest even one, as a shadow's RGB bits. */
guint t0947_entry(const OsdPalette *palette, OsdRgb colour);
guint t0947_shadow_rgb(const OsdPalette *palette, OsdRgb colour);

/* The video's share in the translucent entries; 0 if there is none, and the table is RGB565. */
guint t0947_palette_share(const OsdPalette *palette);

void t0947_write_palette(OsdSequence *sequence, const OsdPalette *palette);

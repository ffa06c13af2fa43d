/* The hinted glyphs of an outline font, from FreeType. */
#pragma once

#include "typeset/osd-ink.h"
#include "typeset/osd-typesetter.h"

typedef struct OsdHinter OsdHinter;

/* Opens the face that the typeface picks, or else that nearest to its weight. NULL if the file is
 * not a TrueType or OpenType font with outlines. */
OsdHinter *osd_hinter_new(const OsdTypeface *typeface);
void osd_hinter_free(OsdHinter *self);

/* Which face of a collection it is. */
int osd_hinter_face_index(const OsdHinter *self);

/* The value of a variable font's weight axis; 0 if the font is as it comes. */
guint osd_hinter_variable_weight(const OsdHinter *self);

gboolean osd_hinter_has(const OsdHinter *self, gunichar character);

/* A font that is made of square dots takes the nearest size below that keeps them square. */
void osd_hinter_resize(OsdHinter *self, guint size_px, gboolean exactly);
guint osd_hinter_size(const OsdHinter *self);

/* A glyph by its number in the font, until the size changes. NULL if it is damaged. */
const OsdInk *osd_hinter_glyph(OsdHinter *self, guint index);

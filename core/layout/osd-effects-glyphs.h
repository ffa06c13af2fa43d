/* Effects that are in the glyphs: colours, and italic and underline where a chip cannot add them.
 */
#pragma once

#include "font/osd-font.h"
#include "layout/osd-phrase.h"

/* Replaces the wording's tiles, if the phrase's field asks for that. Returns `wording`. */
OsdWording *osd_wording_dress(OsdWording *wording, OsdJob *job, const OsdPhrase *phrase);

/* Appends the cells of a glyph that has several colours, or returns FALSE for any other. Until the
 * pictures are cut, the dots of these multi-colour tiles are indexes into job->icon_colours. */
gboolean osd_add_colour_icon(OsdJob *job, const OsdFont *font, const OsdGlyph *glyph,
                             OsdWording *wording);

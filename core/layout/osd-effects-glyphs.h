/* Italic and underline, drawn into the glyphs for a chip that cannot add them. */
#pragma once

#include "layout/osd-phrase.h"

/* Replaces the wording's tiles, if the phrase's field asks for that. Returns `wording`. */
OsdWording *osd_wording_dress(OsdWording *wording, OsdJob *job, const OsdPhrase *phrase);

/* Text at one letter a cell, icons, and bars: the glyphs that a character map can name. */
#pragma once

#include "layout/osd-phrase.h"

/* `faces` are OsdTypeface. Adds the cause of each fault to `faults`, and puts a placeholder there.
 */
OsdWording *osd_letter_tiles(OsdJob *job, const OsdPhrase *phrase, const GArray *faces,
                             GPtrArray *faults);

/* A bar's cell filled by 0, 1, 2... dots, up to the whole. Reports what a stock ROM lacks. */
OsdWording *osd_bar_tiles(OsdJob *job, const OsdField *bar, gboolean from_right);

/* An empty box, or with a stock ROM the best that it has. */
const OsdTile *osd_placeholder_tile(OsdJob *job);

/* "U+53C2 '参' and U+6570 '数'", from a GArray of gunichar. Free with g_free(). */
char *osd_characters_describe(const GArray *characters);

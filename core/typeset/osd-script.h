/* What the writing system of a text asks for. */
#pragma once

#include <glib.h>

/* Whether it cannot be shown one letter a cell: it has letters that run from right to left, join,
 * change places or are twice as wide, or marks that do not compose with their letter. */
gboolean osd_text_needs_shaping(const char *text);

/* Whether its first letter is written from right to left. */
gboolean osd_text_is_right_to_left(const char *text);

/* Whether only the tables of an outline font can put the letters of this script together. */
gboolean osd_script_needs_outlines(GUnicodeScript script);

/* Whether it steers joining or direction, or picks a variant, and has no shape of its own. */
gboolean osd_character_is_invisible(gunichar character);

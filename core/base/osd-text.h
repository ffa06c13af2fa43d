/* Text files as people save them. */
#pragma once

#include <glib.h>

/* The iconv name of the encoding that `bytes` are in: UTF-8 or UTF-16 by their byte order mark or
 * their zeros, else UTF-8 if valid, else Windows-1252. `mark_length` gets the mark's length. */
const char *osd_text_detect_encoding(GBytes *bytes, gsize *mark_length);

/* The text as UTF-8, with no byte order mark and every line ending in LF. Fails with
 * OSD_ERROR_INVALID if it is not text. Free with g_free(). */
char *osd_text_decode(GBytes *bytes, GError **error);

/* Cuts the next line out of `*cursor` in place and moves past it; NULL at the end. */
char *osd_text_next_line(char **cursor);

/* Appends to an array of gunichar, unless it is there. */
void osd_characters_add_once(GArray *characters, gunichar character);

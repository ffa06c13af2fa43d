/* Pieces of generated C and assembler. */
#pragma once

#include <glib.h>

/* A user's text as printable ASCII that cannot end a comment, join two lines or make a trigraph.
 * Free with g_free(). */
char *osd_comment_safe(const char *text);

/* Lines of "    0x12, 0x34,". */
void osd_append_c_bytes(GString *text, const guint8 *bytes, gsize count);

/* Lines of "        DB 012H, 034H". */
void osd_append_a51_bytes(GString *text, const guint8 *bytes, gsize count);

/* Defines OSD_CODE for SDCC, Keil and other compilers, in a file that has to stand alone. */
void osd_append_code_space(GString *text);

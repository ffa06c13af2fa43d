/* A made-up translation, to try a layout before the real ones arrive. */
#pragma once

#include <glib.h>

/* The text with Latin-1 accents, padded with '~' to a third more characters. Free with g_free(). */
char *osd_pseudo_text(const char *text);

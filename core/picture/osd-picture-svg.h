/* What an SVG file needs from outside itself. */
#pragma once

#include <glib.h>

/* The file from its first tag on, or NULL if it is not SVG. */
GBytes *osd_svg_find_start(GBytes *contents);

/* The first file or address that it would draw, or NULL. Free with g_free(). */
char *osd_svg_find_link(GBytes *contents);

/* Whether it has text that is not yet outlines. */
gboolean osd_svg_has_text(GBytes *contents);

/* The pixels of a picture file, from gdk-pixbuf. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

/* The picture, upright. A drawing, which has no pixels of its own, is rendered to fit `width` by
 * `height`, and may have text. Fails with OSD_ERROR_INVALID. */
GdkPixbuf *osd_picture_decode(GBytes *contents, guint width, guint height, gboolean *has_text,
                              GError **error);

/* Gives `*width` by `*height` the largest size of that shape that the box holds. */
void osd_picture_fit(guint *width, guint *height, guint box_width, guint box_height);

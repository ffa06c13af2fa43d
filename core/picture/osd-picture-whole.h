/* Whether a picture file goes on to its end. gdk-pixbuf would make up the rest of one that is cut
 * short. */
#pragma once

#include <glib.h>

gboolean osd_png_is_whole(const guint8 *data, gsize size);
gboolean osd_jpeg_is_whole(const guint8 *data, gsize size);
gboolean osd_bmp_is_whole(const guint8 *data, gsize size);

/* Whether all that comes before the pixels is there. The loader allocates what that claims. */
gboolean osd_bmp_has_header(const guint8 *data, gsize size);

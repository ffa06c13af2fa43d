/* A still picture, as large as its room allows: by whole steps when enlarged, so that it is crisp.
 */
#pragma once

#include "editing/views/osd-gallery.h"

#include <gtk/gtk.h>

#define OSD_TYPE_THUMBNAIL (osd_thumbnail_get_type())
G_DECLARE_FINAL_TYPE(OsdThumbnail, osd_thumbnail, OSD, THUMBNAIL, GtkDrawingArea)

/* The least size. */
GtkWidget *osd_thumbnail_new(int width, int height);

/* Copies the picture. The zoom is that at which `width` × `height` pixels fit, so that several can
 * share one. */
void osd_thumbnail_show(OsdThumbnail *self, const OsdStill *still, int width, int height);

/* A small picture of a colour or an icon, to choose it by. */
#pragma once

#include "project/osd-document.h"

#include <gtk/gtk.h>

/* For the ink and the scale of `widget`. NULL for another `kind`, or an id that is not known.
 * `near` is any element of the document. */
cairo_surface_t *osd_swatch_new(GtkWidget *widget, const OsdElement *near, const char *kind,
                                const char *id);

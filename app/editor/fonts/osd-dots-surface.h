/* A glyph's dots, for cairo. */
#pragma once

#include "editing/glyphs/osd-dots.h"

#include <gtk/gtk.h>

/* A pixel a dot, with `ink` for the text's colour. */
cairo_surface_t *osd_dots_to_surface(const OsdPicture *dots, OsdRgb ink);

/* Paints them with their top left at `x`, `y`, each dot `zoom` wide. */
void osd_dots_paint(cairo_t *cr, const OsdPicture *dots, OsdRgb ink, double x, double y,
                    double zoom);

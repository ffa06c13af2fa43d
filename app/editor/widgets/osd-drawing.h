/* Colours, frames and glyphs, for cairo. */
#pragma once

#include "picture/osd-picture.h"
#include "video/osd-frame.h"

#include <gtk/gtk.h>

GdkRGBA osd_rgb_to_rgba(OsdRgb colour);
OsdRgb osd_rgb_from_rgba(const GdkRGBA *colour);
/* Grey if the theme has no colour of that name. */
GdkRGBA osd_style_colour(GtkWidget *widget, const char *name, double alpha);

/* In the widget's font, made smaller by `scale`. Free with g_object_unref(). */
PangoLayout *osd_small_layout_new(GtkWidget *widget, const char *text, double scale);

/* Free these with cairo_surface_destroy(). The first is clear, and as dense as the widget's
 * monitor. The others are copies, with `ink` for a glyph's dots of the text's colour. */
cairo_surface_t *osd_surface_new_for(GtkWidget *widget, int width, int height);
cairo_surface_t *osd_frame_to_surface(const OsdFrame *frame);
cairo_surface_t *osd_dots_to_surface(const OsdPicture *dots, OsdRgb ink);

/* With the top left at `x`, `y`: crisp when enlarged, and smooth when reduced. */
void osd_paint_surface(cairo_t *cr, cairo_surface_t *surface, double x, double y, double zoom);
void osd_paint_dots(cairo_t *cr, const OsdPicture *dots, OsdRgb ink, double x, double y,
                    double zoom);

/* A rounded patch of colour with a faint rim. */
void osd_paint_swatch(cairo_t *cr, OsdRgb colour, double x, double y, double width, double height);

#include "widgets/osd-drawing.h"

#include "project/osd-own-glyph.h"

#include <math.h>

#define OPAQUE 0xff000000U

GdkRGBA osd_rgb_to_rgba(OsdRgb colour) {
    return (GdkRGBA){osd_rgb_red(colour) / 255.0, osd_rgb_green(colour) / 255.0,
                     osd_rgb_blue(colour) / 255.0, 1};
}

OsdRgb osd_rgb_from_rgba(const GdkRGBA *colour) {
    return osd_rgb(lround(colour->red * 255), lround(colour->green * 255),
                   lround(colour->blue * 255));
}

GdkRGBA osd_style_colour(GtkWidget *widget, const char *name, double alpha) {
    GdkRGBA colour = {0.5, 0.5, 0.5, 1};
    gtk_style_context_lookup_color(gtk_widget_get_style_context(widget), name, &colour);
    colour.alpha = alpha;
    return colour;
}

PangoLayout *osd_small_layout_new(GtkWidget *widget, const char *text, double scale) {
    PangoLayout *layout = gtk_widget_create_pango_layout(widget, text);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_scale_new(scale));
    pango_layout_set_attributes(layout, attributes);
    return layout;
}

cairo_surface_t *osd_surface_new_for(GtkWidget *widget, int width, int height) {
    const int scale = gtk_widget_get_scale_factor(widget);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width * scale, height * scale);
    cairo_surface_set_device_scale(surface, scale, scale);
    return surface;
}

cairo_surface_t *osd_frame_to_surface(const OsdFrame *frame) {
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)frame->width, (int)frame->height);
    guint8 *data = cairo_image_surface_get_data(surface);
    for (guint y = 0; y < frame->height; y++)
        memcpy(data + y * cairo_image_surface_get_stride(surface), osd_frame_row(frame, y),
               frame->width * sizeof(OsdRgb));
    cairo_surface_mark_dirty(surface);
    return surface;
}

cairo_surface_t *osd_dots_to_surface(const OsdPicture *dots, OsdRgb ink) {
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)dots->width, (int)dots->height);
    guint32 *pixels = (guint32 *)(gpointer)cairo_image_surface_get_data(surface);
    const gsize stride = cairo_image_surface_get_stride(surface) / sizeof *pixels;
    for (guint i = 0; i < dots->width * dots->height; i++) {
        const OsdRgb dot = dots->dots[i];
        pixels[i / dots->width * stride + i % dots->width] =
            dot == OSD_CLEAR ? 0 : OPAQUE | (dot == OSD_OWN_INK ? ink : dot);
    }
    cairo_surface_mark_dirty(surface);
    return surface;
}

void osd_paint_surface(cairo_t *cr, cairo_surface_t *surface, double x, double y, double zoom) {
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, zoom, zoom);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr),
                             zoom >= 1 ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_paint(cr);
    cairo_restore(cr);
}

void osd_paint_dots(cairo_t *cr, const OsdPicture *dots, OsdRgb ink, double x, double y,
                    double zoom) {
    cairo_surface_t *surface = osd_dots_to_surface(dots, ink);
    osd_paint_surface(cr, surface, x, y, zoom);
    cairo_surface_destroy(surface);
}

void osd_paint_swatch(cairo_t *cr, OsdRgb colour, double x, double y, double width, double height) {
    const double radius = 4;
    const double inset = radius + 0.5;
    cairo_new_path(cr);
    cairo_arc(cr, x + width - inset, y + inset, radius, -G_PI_2, 0);
    cairo_arc(cr, x + width - inset, y + height - inset, radius, 0, G_PI_2);
    cairo_arc(cr, x + inset, y + height - inset, radius, G_PI_2, G_PI);
    cairo_arc(cr, x + inset, y + inset, radius, G_PI, -G_PI_2);
    cairo_close_path(cr);
    const GdkRGBA rgba = osd_rgb_to_rgba(colour);
    gdk_cairo_set_source_rgba(cr, &rgba);
    cairo_fill_preserve(cr);
    cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.7);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

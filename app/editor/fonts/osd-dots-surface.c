#include "fonts/osd-dots-surface.h"

#define OPAQUE 0xff000000U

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

void osd_dots_paint(cairo_t *cr, const OsdPicture *dots, OsdRgb ink, double x, double y,
                    double zoom) {
    cairo_surface_t *surface = osd_dots_to_surface(dots, ink);
    cairo_save(cr);
    cairo_translate(cr, x, y);
    cairo_scale(cr, zoom, zoom);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr),
                             zoom >= 1 ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_paint(cr);
    cairo_restore(cr);
    cairo_surface_destroy(surface);
}

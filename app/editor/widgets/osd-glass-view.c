#include "widgets/osd-glass-view.h"

enum { FIRST_STRIPED_DOTS = 6, MAX_DOTS = 64 };

/* One pixel's filters, with the dark line between two rows. A stripe alone would leave the picture
 * a third as bright, so some of the other colours' light stands for their glow. */
static cairo_surface_t *new_filters(OsdStripes stripes, int dots) {
    const double glow = dots < 12 ? 0.35 : 0.15;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, dots, dots);
    cairo_t *cr = cairo_create(surface);
    cairo_set_operator(cr, CAIRO_OPERATOR_ADD);
    for (int place = 0; place < 3; place++) {
        const int channel = stripes == OSD_STRIPES_BGR ? 2 - place : place;
        cairo_set_source_rgb(cr, channel == 0 ? 1 : glow, channel == 1 ? 1 : glow,
                             channel == 2 ? 1 : glow);
        cairo_rectangle(cr, place * dots / 3.0, 0, dots / 3.0, dots * 0.9);
        cairo_fill(cr);
    }
    cairo_destroy(cr);
    return surface;
}

void osd_paint_stripes(cairo_t *cr, OsdRect pixels, OsdStripes stripes, double dots) {
    if (stripes == OSD_STRIPES_NONE || dots < FIRST_STRIPED_DOTS)
        return;
    const int size = MIN((int)dots, MAX_DOTS);
    cairo_surface_t *filters = new_filters(stripes, size);
    cairo_save(cr);
    cairo_rectangle(cr, pixels.x, pixels.y, pixels.width, pixels.height);
    cairo_scale(cr, 1.0 / size, 1.0 / size);
    cairo_set_source_surface(cr, filters, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_REPEAT);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_set_operator(cr, CAIRO_OPERATOR_MULTIPLY);
    cairo_fill(cr);
    cairo_restore(cr);
    cairo_surface_destroy(filters);
}

double osd_monitor_dots_per_mm(GtkWidget *widget) {
    const double usual = 96 / 25.4;
    GdkWindow *window = gtk_widget_get_window(widget);
    GdkMonitor *monitor =
        window != NULL ? gdk_display_get_monitor_at_window(gtk_widget_get_display(widget), window)
                       : NULL;
    if (monitor == NULL || gdk_monitor_get_width_mm(monitor) <= 0)
        return usual;
    GdkRectangle area;
    gdk_monitor_get_geometry(monitor, &area);
    /* A monitor on its side still tells the width that it has when upright. */
    return (double)MAX(area.width, area.height) /
           MAX(gdk_monitor_get_width_mm(monitor), gdk_monitor_get_height_mm(monitor));
}

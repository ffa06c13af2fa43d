#include "widgets/osd-thumbnail.h"

#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

#include <math.h>

enum { MARGIN = 3, LARGEST_ZOOM = 3 };

struct _OsdThumbnail {
    GtkDrawingArea parent_instance;
    cairo_surface_t *picture; /* May be NULL. */
    OsdRect subject;
    int fit_width, fit_height;
};
G_DEFINE_FINAL_TYPE(OsdThumbnail, osd_thumbnail, GTK_TYPE_DRAWING_AREA)

static gboolean on_draw(GtkWidget *widget, cairo_t *cr) {
    const OsdThumbnail *self = OSD_THUMBNAIL(widget);
    const int width = gtk_widget_get_allocated_width(widget);
    const int height = gtk_widget_get_allocated_height(widget);
    gtk_render_background(gtk_widget_get_style_context(widget), cr, 0, 0, width, height);
    if (self->picture == NULL)
        return GDK_EVENT_PROPAGATE;
    const int scale = gtk_widget_get_scale_factor(widget);
    const double room = MIN((double)(width - 2 * MARGIN) / self->fit_width,
                            (double)(height - 2 * MARGIN) / self->fit_height);
    const double zoom = room >= 1 ? floor(MIN(room, LARGEST_ZOOM) * scale) / scale : room;
    const OsdRect subject = self->subject;
    osd_paint_surface(cr, self->picture,
                      floor(width / 2.0 - (subject.x + subject.width / 2.0) * zoom),
                      floor(height / 2.0 - (subject.y + subject.height / 2.0) * zoom), zoom);
    return GDK_EVENT_PROPAGATE;
}

void osd_thumbnail_show(OsdThumbnail *self, const OsdStill *still, int width, int height) {
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    if (still->frame != NULL)
        self->picture = osd_frame_to_surface(still->frame);
    self->subject = still->subject;
    self->fit_width = MAX(width, 1);
    self->fit_height = MAX(height, 1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void osd_thumbnail_finalize(GObject *object) {
    g_clear_pointer(&OSD_THUMBNAIL(object)->picture, cairo_surface_destroy);
    G_OBJECT_CLASS(osd_thumbnail_parent_class)->finalize(object);
}

static void osd_thumbnail_class_init(OsdThumbnailClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_thumbnail_finalize;
    GTK_WIDGET_CLASS(klass)->draw = on_draw;
}

static void osd_thumbnail_init(OsdThumbnail *self) {
    gtk_widget_set_has_window(osd_styled(GTK_WIDGET(self), "thumbnail"), FALSE);
}

GtkWidget *osd_thumbnail_new(int width, int height) {
    return g_object_new(OSD_TYPE_THUMBNAIL, "width-request", width, "height-request", height, NULL);
}

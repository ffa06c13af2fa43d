#include "elements/osd-peek.h"

#include "editing/references/osd-references.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

#include <math.h>

enum { TALLEST = 220, EMPTY_HEIGHT = 36, RIM = 1 };

struct _OsdPeek {
    GtkDrawingArea parent_instance;
    OsdPeekSource source;
    GtkWidget *owner;
    guint largest_zoom;
    cairo_surface_t *picture; /* May be NULL. */
    OsdRect size;
    guint idle;
};
G_DEFINE_FINAL_TYPE(OsdPeek, osd_peek, GTK_TYPE_DRAWING_AREA)

static double zoom_for(const OsdPeek *self, int width) {
    const double most = MIN((double)MAX(width - 2 * RIM, 1) / self->size.width,
                            (double)TALLEST / self->size.height);
    return most >= 1 ? MIN(floor(most), self->largest_zoom) : most;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget) {
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void get_height_for_width(GtkWidget *widget, int width, int *least, int *natural) {
    const OsdPeek *self = OSD_PEEK(widget);
    *least = *natural = self->picture != NULL
                            ? (int)ceil(self->size.height * zoom_for(self, width)) + 2 * RIM
                            : EMPTY_HEIGHT;
}

static gboolean draw(GtkWidget *widget, cairo_t *cr) {
    const OsdPeek *self = OSD_PEEK(widget);
    if (self->picture == NULL)
        return GDK_EVENT_PROPAGATE;
    const double zoom = zoom_for(self, gtk_widget_get_allocated_width(widget));
    osd_paint_surface(cr, self->picture, RIM, RIM, zoom);
    cairo_rectangle(cr, RIM - 0.5, RIM - 0.5, self->size.width * zoom + RIM,
                    self->size.height * zoom + RIM);
    cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.4);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_idle(gpointer data) {
    OsdPeek *self = data;
    self->idle = 0;
    g_autoptr(OsdFrame) frame = self->source(self->owner);
    const OsdRect size = frame != NULL ? osd_frame_area(frame) : (OsdRect){0};
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    if (!osd_rect_is_empty(size))
        self->picture = osd_frame_to_surface(frame);
    if (size.width != self->size.width || size.height != self->size.height)
        gtk_widget_queue_resize(data);
    self->size = size;
    gtk_widget_queue_draw(data);
    return G_SOURCE_REMOVE;
}

void osd_peek_refresh(GtkWidget *peek) {
    OsdPeek *self = OSD_PEEK(peek);
    if (self->idle == 0 && gtk_widget_get_mapped(peek))
        self->idle = g_idle_add(on_idle, self);
}

static void map(GtkWidget *widget) {
    GTK_WIDGET_CLASS(osd_peek_parent_class)->map(widget);
    osd_peek_refresh(widget);
}

static void unmap(GtkWidget *widget) {
    g_clear_handle_id(&OSD_PEEK(widget)->idle, g_source_remove);
    GTK_WIDGET_CLASS(osd_peek_parent_class)->unmap(widget);
}

static void osd_peek_finalize(GObject *object) {
    g_clear_pointer(&OSD_PEEK(object)->picture, cairo_surface_destroy);
    G_OBJECT_CLASS(osd_peek_parent_class)->finalize(object);
}

static void osd_peek_class_init(OsdPeekClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = osd_peek_finalize;
    widget_class->get_request_mode = get_request_mode;
    widget_class->get_preferred_height_for_width = get_height_for_width;
    widget_class->draw = draw;
    widget_class->map = map;
    widget_class->unmap = unmap;
    gtk_widget_class_set_accessible_role(widget_class, ATK_ROLE_IMAGE);
}

static void osd_peek_init(OsdPeek *self) {}

GtkWidget *osd_peek_new(const char *name, guint largest_zoom, OsdPeekSource source,
                        GtkWidget *owner) {
    OsdPeek *self = g_object_new(OSD_TYPE_PEEK, NULL);
    self->largest_zoom = largest_zoom;
    self->source = source;
    self->owner = owner;
    return osd_named(GTK_WIDGET(self), name);
}

OsdFrame *osd_peek_screen(OsdWorkbench *bench, const GPtrArray *uses, const char *language) {
    const OsdElement *subject = uses != NULL
                                    ? osd_uses_find_on_screen(osd_workbench_document(bench), uses,
                                                              osd_workbench_page(bench))
                                    : NULL;
    return osd_workbench_draw_excerpt(bench, subject, language);
}

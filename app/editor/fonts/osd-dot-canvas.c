#include "fonts/osd-dot-canvas.h"

#include "osd-editor-page.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

#include <math.h>

enum { MARGIN = 20, LARGEST_ZOOM = 48, LEAST_ZOOM_FOR_GRID = 5 };

struct _OsdDotCanvas {
    GtkDrawingArea parent_instance;
    OsdFontDesk *desk;
    int zoom; /* 0 while it fits. */
    gboolean hides_guides;
    guint button; /* That of the stroke. */
    guint committing;
    gboolean is_pointed_at;
    OsdDotPlace pointer;
};
G_DEFINE_FINAL_TYPE(OsdDotCanvas, osd_dot_canvas, GTK_TYPE_DRAWING_AREA)

typedef struct {
    int x, y; /* Of the first dot. */
    int zoom;
    int width, height; /* In dots. */
} View;

static OsdSketch *sketch_of(const OsdDotCanvas *self) {
    return osd_font_desk_sketch(self->desk);
}

static View view_of(OsdDotCanvas *self) {
    const OsdRect dots = osd_dots_area(osd_sketch_dots(sketch_of(self)));
    const int width = gtk_widget_get_allocated_width(GTK_WIDGET(self));
    const int height = gtk_widget_get_allocated_height(GTK_WIDGET(self));
    const int fitting = MIN((width - 2 * MARGIN) / dots.width, (height - 2 * MARGIN) / dots.height);
    const int zoom = self->zoom != 0 ? self->zoom : CLAMP(fitting, 1, LARGEST_ZOOM);
    return (View){(width - dots.width * zoom) / 2, (height - dots.height * zoom) / 2, zoom,
                  dots.width, dots.height};
}

static void add_box(cairo_t *cr, const View *view, OsdRect box, double outset) {
    cairo_rectangle(cr, box.x * view->zoom - outset, box.y * view->zoom - outset,
                    box.width * view->zoom + 2 * outset, box.height * view->zoom + 2 * outset);
}

static void draw_lines(cairo_t *cr, const View *view, int across, int down) {
    for (int x = across; x < view->width; x += across)
        cairo_rectangle(cr, x * view->zoom, 0, 1, view->height * view->zoom);
    for (int y = down; y < view->height; y += down)
        cairo_rectangle(cr, 0, y * view->zoom, view->width * view->zoom, 1);
    cairo_fill(cr);
}

static void draw_guide(OsdDotCanvas *self, cairo_t *cr, const View *view, int row,
                       const char *name) {
    if (row <= 0 || row > view->height)
        return;
    cairo_set_source_rgb(cr, 0.21, 0.52, 0.89);
    cairo_rectangle(cr, -MARGIN / 2.0, row * view->zoom, view->width * view->zoom + MARGIN, 1);
    cairo_fill(cr);
    g_autoptr(PangoLayout) layout = osd_small_layout_new(GTK_WIDGET(self), name, 0.8);
    int width = 0;
    int height = 0;
    pango_layout_get_pixel_size(layout, &width, &height);
    if (width + MARGIN <= view->x)
        gtk_render_layout(gtk_widget_get_style_context(GTK_WIDGET(self)), cr,
                          -width - MARGIN * 0.75, row * view->zoom - height / 2.0, layout);
}

static void draw_guides(OsdDotCanvas *self, cairo_t *cr, const View *view) {
    const OsdGlyphTable *table = osd_font_desk_table(self->desk);
    const OsdGlyphEntry *entry = osd_font_desk_entry(self->desk);
    cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.35);
    if (view->zoom >= LEAST_ZOOM_FOR_GRID)
        draw_lines(cr, view, 1, 1);
    cairo_set_source_rgb(cr, 0.9, 0.65, 0.04);
    if (entry->meaning.text == NULL)
        draw_lines(cr, view, (int)table->cell_width, (int)table->cell_height);
    if (entry->meaning.character == 0)
        return;
    const int advance = (int)osd_glyph_advance(entry);
    const int pen = -((advance - view->width) / 2);
    cairo_set_source_rgb(cr, 0.2, 0.82, 0.48);
    for (int x = pen; advance > 0 && x <= pen + advance; x += advance)
        cairo_rectangle(cr, x * view->zoom, -MARGIN / 2.0, 1, view->height * view->zoom + MARGIN);
    cairo_fill(cr);
    const OsdGlyphGuides guides = osd_glyph_table_guides(table);
    draw_guide(self, cr, view, guides.capitals, "Capitals");
    draw_guide(self, cr, view, guides.small_letters, "x-height");
    draw_guide(self, cr, view, guides.baseline, "Baseline");
}

static void draw_marquee(cairo_t *cr, const View *view, OsdRect box, double dash) {
    add_box(cr, view, box, 0.5);
    cairo_set_line_width(cr, 1);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_stroke_preserve(cr);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_set_dash(cr, &dash, 1, 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

/* Always dark, as a menu mostly is, and chequered to tell clear from black. */
static void draw_ground(cairo_t *cr, const View *view) {
    add_box(cr, view, (OsdRect){0, 0, view->width, view->height}, 0);
    cairo_set_source_rgb(cr, 0.14, 0.15, 0.18);
    cairo_fill(cr);
    const int step = view->zoom >= LEAST_ZOOM_FOR_GRID ? 1 : 6;
    for (int y = 0; y < view->height; y += step) {
        for (int x = y / step % 2 * step; x < view->width; x += 2 * step)
            add_box(cr, view,
                    (OsdRect){x, y, MIN(step, view->width - x), MIN(step, view->height - y)}, 0);
    }
    cairo_set_source_rgb(cr, 0.17, 0.18, 0.22);
    cairo_fill(cr);
}

static gboolean draw(GtkWidget *widget, cairo_t *cr) {
    OsdDotCanvas *self = OSD_DOT_CANVAS(widget);
    gtk_render_background(gtk_widget_get_style_context(widget), cr, 0, 0,
                          gtk_widget_get_allocated_width(widget),
                          gtk_widget_get_allocated_height(widget));
    if (osd_font_desk_entry(self->desk) == NULL)
        return GDK_EVENT_PROPAGATE;
    const View view = view_of(self);
    cairo_translate(cr, view.x, view.y);
    draw_ground(cr, &view);
    osd_paint_dots(cr, osd_sketch_dots(sketch_of(self)), OSD_FONT_INK, 0, 0, view.zoom);
    if (!self->hides_guides)
        draw_guides(self, cr, &view);
    const OsdRect selection = osd_sketch_selection(sketch_of(self));
    if (!osd_rect_is_empty(selection))
        draw_marquee(cr, &view, selection, 4);
    if (self->is_pointed_at)
        draw_marquee(cr, &view, (OsdRect){self->pointer.x, self->pointer.y, 1, 1}, 1);
    return GDK_EVENT_PROPAGATE;
}

void osd_editor_commit_sketch(GtkWidget *widget, OsdFontDesk *desk, const char *title) {
    g_autoptr(GError) error = NULL;
    if (!osd_font_desk_commit(desk, title, &error))
        osd_editor_tell(widget, "%s", error->message);
}

static void commit(OsdDotCanvas *self) {
    g_clear_handle_id(&self->committing, g_source_remove);
    const OsdTool tool = osd_sketch_brush(sketch_of(self))->tool;
    const gboolean erases = tool == OSD_TOOL_ERASER || self->button == GDK_BUTTON_SECONDARY;
    osd_editor_commit_sketch(GTK_WIDGET(self), self->desk,
                             tool == OSD_TOOL_SELECT ? "Move Dots"
                             : erases                ? "Erase"
                                                     : "Draw");
}

static gboolean commit_when_idle(gpointer canvas) {
    OSD_DOT_CANVAS(canvas)->committing = 0;
    commit(canvas);
    return G_SOURCE_REMOVE;
}

/* FALSE if it is still on the same dot. */
static gboolean point_at(OsdDotCanvas *self, double x, double y) {
    const View view = view_of(self);
    const OsdDotPlace at = {(int)floor((x - view.x) / view.zoom),
                            (int)floor((y - view.y) / view.zoom)};
    const gboolean has_moved = at.x != self->pointer.x || at.y != self->pointer.y;
    const gboolean is_inside = (guint)at.x < (guint)view.width && (guint)at.y < (guint)view.height;
    if (has_moved || is_inside != self->is_pointed_at) {
        self->pointer = at;
        self->is_pointed_at = is_inside;
        g_autofree char *place = g_strdup_printf("%d, %d", at.x, at.y);
        g_signal_emit_by_name(self, "pointed", is_inside ? place : "");
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
    return has_moved;
}

static gboolean on_press(GtkWidget *widget, GdkEventButton *event) {
    OsdDotCanvas *self = OSD_DOT_CANVAS(widget);
    gtk_widget_grab_focus(widget);
    if (event->type != GDK_BUTTON_PRESS || osd_sketch_is_pressed(sketch_of(self)) ||
        (event->button != GDK_BUTTON_PRIMARY && event->button != GDK_BUTTON_SECONDARY))
        return GDK_EVENT_STOP;
    self->button = event->button;
    point_at(self, event->x, event->y);
    osd_sketch_press(sketch_of(self), self->pointer, event->button == GDK_BUTTON_SECONDARY);
    commit(self);
    return GDK_EVENT_STOP;
}

static gboolean on_motion(GtkWidget *widget, GdkEventMotion *event) {
    OsdDotCanvas *self = OSD_DOT_CANVAS(widget);
    if (point_at(self, event->x, event->y) && osd_sketch_is_pressed(sketch_of(self))) {
        osd_sketch_drag(sketch_of(self), self->pointer, (event->state & GDK_SHIFT_MASK) != 0);
        /* The dots follow the pointer at once, however long the project takes to read. */
        if (self->committing == 0)
            self->committing = g_idle_add(commit_when_idle, self);
    }
    return GDK_EVENT_STOP;
}

static gboolean on_release(GtkWidget *widget, GdkEventButton *event) {
    OsdDotCanvas *self = OSD_DOT_CANVAS(widget);
    if (event->button == self->button) {
        commit(self);
        osd_sketch_release(sketch_of(self));
        commit(self);
    }
    return GDK_EVENT_STOP;
}

static gboolean on_leave(GtkWidget *widget, GdkEventCrossing *event) {
    if (!osd_sketch_is_pressed(sketch_of(OSD_DOT_CANVAS(widget))))
        point_at(OSD_DOT_CANVAS(widget), -MARGIN, -MARGIN);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_scroll(GtkWidget *widget, GdkEventScroll *event) {
    if (!(event->state & GDK_CONTROL_MASK))
        return GDK_EVENT_PROPAGATE;
    if (event->direction == GDK_SCROLL_UP || event->direction == GDK_SCROLL_DOWN)
        osd_dot_canvas_zoom(OSD_DOT_CANVAS(widget), event->direction == GDK_SCROLL_UP ? 1 : -1);
    return GDK_EVENT_STOP;
}

static void ask_for_room(OsdDotCanvas *self) {
    const OsdRect dots = osd_dots_area(osd_sketch_dots(sketch_of(self)));
    const int zoom = MAX(self->zoom, 1);
    gtk_widget_set_size_request(GTK_WIDGET(self), dots.width * zoom + 2 * MARGIN,
                                dots.height * zoom + 2 * MARGIN);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void osd_dot_canvas_zoom(OsdDotCanvas *self, int direction) {
    const int zoom = view_of(self).zoom;
    const int next = zoom + direction * MAX(zoom / 4, 1);
    self->zoom = direction == 0 ? 0 : CLAMP(next, 1, LARGEST_ZOOM);
    ask_for_room(self);
}

void osd_dot_canvas_show_guides(OsdDotCanvas *self, gboolean shown) {
    self->hides_guides = !shown;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void realize(GtkWidget *widget) {
    GTK_WIDGET_CLASS(osd_dot_canvas_parent_class)->realize(widget);
    g_autoptr(GdkCursor) cross =
        gdk_cursor_new_from_name(gtk_widget_get_display(widget), "crosshair");
    gdk_window_set_cursor(gtk_widget_get_window(widget), cross);
    /* Or a quick curve would come out as straight lines. */
    gdk_window_set_event_compression(gtk_widget_get_window(widget), FALSE);
}

static void unmap(GtkWidget *widget) {
    g_clear_handle_id(&OSD_DOT_CANVAS(widget)->committing, g_source_remove);
    osd_sketch_release(sketch_of(OSD_DOT_CANVAS(widget)));
    GTK_WIDGET_CLASS(osd_dot_canvas_parent_class)->unmap(widget);
}

static void osd_dot_canvas_class_init(OsdDotCanvasClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->draw = draw;
    widget_class->realize = realize;
    widget_class->unmap = unmap;
    widget_class->button_press_event = on_press;
    widget_class->button_release_event = on_release;
    widget_class->motion_notify_event = on_motion;
    widget_class->leave_notify_event = on_leave;
    widget_class->scroll_event = on_scroll;
    g_signal_new("pointed", OSD_TYPE_DOT_CANVAS, 0, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void osd_dot_canvas_init(OsdDotCanvas *self) {
    gtk_widget_set_can_focus(GTK_WIDGET(self), TRUE);
    gtk_widget_add_events(GTK_WIDGET(self), GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                                                GDK_POINTER_MOTION_MASK | GDK_LEAVE_NOTIFY_MASK |
                                                GDK_SCROLL_MASK);
}

GtkWidget *osd_dot_canvas_new(OsdFontDesk *desk) {
    OsdDotCanvas *self = g_object_new(OSD_TYPE_DOT_CANVAS, NULL);
    self->desk = desk;
    g_signal_connect_object(desk, "sketched", G_CALLBACK(ask_for_room), self, G_CONNECT_SWAPPED);
    return osd_styled(osd_named(GTK_WIDGET(self), "Dots"), "stage");
}

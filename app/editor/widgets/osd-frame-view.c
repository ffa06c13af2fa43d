#include "widgets/osd-frame-view.h"

#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-glass-view.h"

#include <math.h>

enum { FIT_MARGIN = 16, WHEEL_PIXELS = 48 };

static const double zooms[] = {0.125, 0.25, 1.0 / 3, 0.5, 0.75, 1, 2, 3, 4, 6, 8, 12, 16};

struct _OsdFrameView {
    GtkDrawingArea parent_instance;
    OsdFrame *frame;
    guint last_width;
    OsdRect subject;
    double zoom, largest_zoom;
    double stretch; /* Of its height: at true size, pixels need not be square. */
    OsdPanel *panel;
    gboolean shows_stripes;
    double x, y; /* Of the frame's corner in the widget. */
    gboolean is_fitted;
    double grip_x, grip_y;
};
G_DEFINE_FINAL_TYPE(OsdFrameView, osd_frame_view, GTK_TYPE_DRAWING_AREA)

static void moved(OsdFrameView *self) {
    g_signal_emit_by_name(self, "moved");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Centres the frame if it fits, and else the subject. */
static double centre(double room, double zoom, guint whole, int start, int size) {
    if (whole * zoom <= room)
        return floor((room - whole * zoom) / 2);
    return floor(room / 2 - (start + size / 2.0) * zoom);
}

static double zoom_down(const OsdFrameView *self) {
    return self->zoom * self->stretch;
}

static void centre_at(OsdFrameView *self, double zoom, double stretch) {
    const OsdRect subject = self->subject;
    self->zoom = zoom;
    self->stretch = stretch;
    self->x = centre(gtk_widget_get_allocated_width(GTK_WIDGET(self)), zoom, self->frame->width,
                     subject.x, subject.width);
    self->y = centre(gtk_widget_get_allocated_height(GTK_WIDGET(self)), zoom_down(self),
                     self->frame->height, subject.y, subject.height);
    moved(self);
}

static double zoom_to_fit(OsdFrameView *self, OsdRect rect, double largest) {
    const int width = gtk_widget_get_allocated_width(GTK_WIDGET(self)) - 2 * FIT_MARGIN;
    const int height = gtk_widget_get_allocated_height(GTK_WIDGET(self)) - 2 * FIT_MARGIN;
    gsize i = G_N_ELEMENTS(zooms) - 1;
    while (i > 0 &&
           (zooms[i] > largest || rect.width * zooms[i] > width || rect.height * zooms[i] > height))
        i--;
    return zooms[i];
}

static void fit(OsdFrameView *self) {
    if (self->is_fitted && self->frame != NULL)
        centre_at(self, zoom_to_fit(self, self->subject, self->largest_zoom), 1);
}

void osd_frame_view_refit(OsdFrameView *self) {
    self->is_fitted = TRUE;
    fit(self);
}

void osd_frame_view_show(OsdFrameView *self, OsdFrame *frame, OsdRect subject) {
    if (frame != NULL && frame->width != self->last_width) {
        self->is_fitted = TRUE;
        self->last_width = frame->width;
    }
    g_clear_pointer(&self->frame, osd_frame_free);
    self->frame = frame;
    if (!osd_rect_is_empty(subject))
        self->subject = subject;
    else if (frame != NULL && osd_rect_is_empty(self->subject))
        self->subject = osd_frame_area(frame);
    fit(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

OsdFrame *osd_frame_view_take_frame(OsdFrameView *self) {
    return g_steal_pointer(&self->frame);
}

void osd_frame_view_set_panel(OsdFrameView *self, const OsdPanel *panel, gboolean with_stripes) {
    g_autoptr(OsdPanel) before = self->panel;
    self->panel = panel != NULL ? osd_panel_ref(panel) : NULL;
    self->shows_stripes = panel != NULL && with_stripes;
    osd_action_enable(GTK_WIDGET(self), "view", "zoom-true", panel != NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

double osd_frame_view_zoom(OsdFrameView *self) {
    return self->zoom;
}

void osd_frame_view_to_frame(OsdFrameView *self, double *x, double *y) {
    *x = (*x - self->x) / self->zoom;
    *y = (*y - self->y) / zoom_down(self);
}

GdkRectangle osd_frame_view_to_widget(OsdFrameView *self, OsdRect pixels) {
    const int left = (int)round(self->x + pixels.x * self->zoom);
    const int top = (int)round(self->y + pixels.y * zoom_down(self));
    return (GdkRectangle){left, top,
                          (int)round(self->x + (pixels.x + pixels.width) * self->zoom) - left,
                          (int)round(self->y + (pixels.y + pixels.height) * zoom_down(self)) - top};
}

static void move_to(OsdFrameView *self, double x, double y) {
    if (self->frame == NULL)
        return;
    self->is_fitted = FALSE;
    self->x = round(CLAMP(x, FIT_MARGIN - self->frame->width * self->zoom,
                          gtk_widget_get_allocated_width(GTK_WIDGET(self)) - FIT_MARGIN));
    self->y = round(CLAMP(y, FIT_MARGIN - self->frame->height * zoom_down(self),
                          gtk_widget_get_allocated_height(GTK_WIDGET(self)) - FIT_MARGIN));
    moved(self);
}

void osd_frame_view_pan(OsdFrameView *self, double right, double down) {
    move_to(self, self->x + right, self->y + down);
}

static void zoom_about(OsdFrameView *self, int steps, double x, double y) {
    const int last = G_N_ELEMENTS(zooms) - 1;
    int index = 0;
    while (index < last && zooms[index] < self->zoom)
        index++;
    index -= steps > 0 && zooms[index] > self->zoom; /* True size lies between two. */
    double column = x;
    double line = y;
    osd_frame_view_to_frame(self, &column, &line);
    self->zoom = zooms[CLAMP(index + steps, 0, last)];
    self->stretch = 1;
    move_to(self, x - column * self->zoom, y - line * self->zoom);
}

static void on_zoom(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdFrameView *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    if (self->frame == NULL)
        return;
    if (g_str_equal(name, "zoom-fit")) {
        osd_frame_view_refit(self);
    } else if (g_str_equal(name, "zoom-actual")) {
        self->is_fitted = FALSE;
        centre_at(self, 1, 1);
    } else if (g_str_equal(name, "zoom-true")) {
        const double dots_per_mm = osd_monitor_dots_per_mm(data);
        const double zoom = self->panel->width_mm * dots_per_mm / self->frame->width;
        self->is_fitted = FALSE;
        centre_at(self, zoom, self->panel->height_mm * dots_per_mm / self->frame->height / zoom);
    } else {
        zoom_about(self, g_str_equal(name, "zoom-in") ? 1 : -1,
                   gtk_widget_get_allocated_width(data) / 2.0,
                   gtk_widget_get_allocated_height(data) / 2.0);
    }
}

static gboolean on_key_press(GtkWidget *widget, GdkEventKey *event) {
    static const struct {
        guint key;
        const char *action;
    } keys[] = {{GDK_KEY_plus, "zoom-in"},   {GDK_KEY_equal, "zoom-in"},
                {GDK_KEY_KP_Add, "zoom-in"}, {GDK_KEY_KP_Subtract, "zoom-out"},
                {GDK_KEY_minus, "zoom-out"}, {GDK_KEY_0, "zoom-fit"},
                {GDK_KEY_1, "zoom-actual"}};
    for (gsize i = 0; i < G_N_ELEMENTS(keys) && (event->state & GDK_CONTROL_MASK); i++) {
        if (event->keyval == keys[i].key) {
            osd_action_activate(widget, "view", keys[i].action);
            return GDK_EVENT_STOP;
        }
    }
    return GTK_WIDGET_CLASS(osd_frame_view_parent_class)->key_press_event(widget, event);
}

static gboolean on_scroll(GtkWidget *widget, GdkEventScroll *event) {
    OsdFrameView *self = OSD_FRAME_VIEW(widget);
    double right = (event->direction == GDK_SCROLL_RIGHT) - (event->direction == GDK_SCROLL_LEFT);
    double down = (event->direction == GDK_SCROLL_DOWN) - (event->direction == GDK_SCROLL_UP);
    gdk_event_get_scroll_deltas((GdkEvent *)event, &right, &down);
    if (event->state & GDK_CONTROL_MASK)
        zoom_about(self, (down < 0) - (down > 0), event->x, event->y);
    else if (event->state & GDK_SHIFT_MASK)
        move_to(self, self->x - down * WHEEL_PIXELS, self->y);
    else
        move_to(self, self->x - right * WHEEL_PIXELS, self->y - down * WHEEL_PIXELS);
    return GDK_EVENT_STOP;
}

static gboolean on_button_press(GtkWidget *widget, GdkEventButton *event) {
    OsdFrameView *self = OSD_FRAME_VIEW(widget);
    gtk_widget_grab_focus(widget);
    self->grip_x = event->x - self->x;
    self->grip_y = event->y - self->y;
    return GDK_EVENT_STOP;
}

static gboolean on_motion(GtkWidget *widget, GdkEventMotion *event) {
    OsdFrameView *self = OSD_FRAME_VIEW(widget);
    if (event->state & GDK_BUTTON2_MASK)
        move_to(self, event->x - self->grip_x, event->y - self->grip_y);
    return GDK_EVENT_STOP;
}

static void on_size_allocate(GtkWidget *widget, GtkAllocation *allocation) {
    GTK_WIDGET_CLASS(osd_frame_view_parent_class)->size_allocate(widget, allocation);
    fit(OSD_FRAME_VIEW(widget));
}

static gboolean on_draw(GtkWidget *widget, cairo_t *cr) {
    OsdFrameView *self = OSD_FRAME_VIEW(widget);
    const int width = gtk_widget_get_allocated_width(widget);
    const int height = gtk_widget_get_allocated_height(widget);
    gtk_render_background(gtk_widget_get_style_context(widget), cr, 0, 0, width, height);
    if (self->frame == NULL)
        return GDK_EVENT_PROPAGATE;
    const OsdRect visible = osd_rect_intersect(
        osd_frame_area(self->frame),
        (OsdRect){(int)(-self->x / self->zoom) - 1, (int)(-self->y / zoom_down(self)) - 1,
                  (int)(width / self->zoom) + 3, (int)(height / zoom_down(self)) + 3});
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (guchar *)(osd_frame_row(self->frame, visible.y) + visible.x), CAIRO_FORMAT_RGB24,
        visible.width, visible.height, (int)(self->frame->width * sizeof(OsdRgb)));
    const gboolean is_enlarged = (self->zoom == floor(self->zoom) && self->stretch == 1) ||
                                 self->zoom * gtk_widget_get_scale_factor(widget) == 1;
    cairo_save(cr);
    cairo_translate(cr, self->x, self->y);
    cairo_scale(cr, self->zoom, zoom_down(self));
    cairo_set_source_surface(cr, surface, visible.x, visible.y);
    cairo_pattern_set_filter(cairo_get_source(cr),
                             is_enlarged ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_paint(cr);
    if (self->shows_stripes)
        osd_paint_stripes(cr, visible, self->panel->stripes,
                          self->zoom * gtk_widget_get_scale_factor(widget));
    cairo_restore(cr);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    return GDK_EVENT_PROPAGATE;
}

static void osd_frame_view_finalize(GObject *object) {
    g_clear_pointer(&OSD_FRAME_VIEW(object)->frame, osd_frame_free);
    g_clear_pointer(&OSD_FRAME_VIEW(object)->panel, osd_panel_unref);
    G_OBJECT_CLASS(osd_frame_view_parent_class)->finalize(object);
}

static void osd_frame_view_class_init(OsdFrameViewClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = osd_frame_view_finalize;
    widget_class->draw = on_draw;
    widget_class->size_allocate = on_size_allocate;
    widget_class->scroll_event = on_scroll;
    widget_class->button_press_event = on_button_press;
    widget_class->motion_notify_event = on_motion;
    widget_class->key_press_event = on_key_press;
    g_signal_new("moved", OSD_TYPE_FRAME_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void osd_frame_view_init(OsdFrameView *self) {
    static const GActionEntry entries[] = {
        {.name = "zoom-in", .activate = on_zoom},     {.name = "zoom-out", .activate = on_zoom},
        {.name = "zoom-actual", .activate = on_zoom}, {.name = "zoom-true", .activate = on_zoom},
        {.name = "zoom-fit", .activate = on_zoom},
    };
    self->zoom = self->stretch = 1;
    self->is_fitted = TRUE;
    osd_actions_add(GTK_WIDGET(self), "view", entries, G_N_ELEMENTS(entries));
    osd_action_enable(GTK_WIDGET(self), "view", "zoom-true", FALSE);
    gtk_widget_add_events(osd_styled(GTK_WIDGET(self), "stage"),
                          GDK_SCROLL_MASK | GDK_BUTTON_PRESS_MASK | GDK_BUTTON_RELEASE_MASK |
                              GDK_POINTER_MOTION_MASK | GDK_LEAVE_NOTIFY_MASK);
}

GtkWidget *osd_frame_view_new(double largest_zoom) {
    OsdFrameView *self = g_object_new(OSD_TYPE_FRAME_VIEW, "can-focus", TRUE, "expand", TRUE, NULL);
    self->largest_zoom = largest_zoom;
    return GTK_WIDGET(self);
}

static void show_zoom(OsdFrameView *self, GtkWidget *label) {
    g_autofree char *text = g_strdup_printf("%.0f %%", self->zoom * 100);
    osd_label_update(label, text);
}

GtkWidget *osd_frame_view_with_controls(OsdFrameView *self) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", "100 %", "width-chars", 6, NULL);
    GtkWidget *actual =
        g_object_new(GTK_TYPE_BUTTON, "child", label, "action-name", "view.zoom-actual",
                     "tooltip-text", "Actual Size", "focus-on-click", FALSE, NULL);
    g_signal_connect_object(self, "moved", G_CALLBACK(show_zoom), label, 0);
    GtkWidget *true_size = osd_hidden_until_shown(
        osd_icon_button_new("osd-ruler-symbolic", "True Size of the Panel", "view.zoom-true"));
    g_object_bind_property(true_size, "sensitive", true_size, "visible", G_BINDING_SYNC_CREATE);
    GtkWidget *buttons =
        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0,
                    osd_icon_button_new("zoom-out-symbolic", "Zoom Out", "view.zoom-out"),
                    osd_named(actual, "Actual Size"),
                    osd_icon_button_new("zoom-in-symbolic", "Zoom In", "view.zoom-in"),
                    osd_icon_button_new("zoom-fit-best-symbolic", "Zoom to Fit", "view.zoom-fit"),
                    true_size, NULL);
    g_object_set(osd_styled(buttons, "linked"), "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_END,
                 "margin", 10, NULL);
    gtk_widget_insert_action_group(buttons, "view",
                                   gtk_widget_get_action_group(GTK_WIDGET(self), "view"));
    GtkWidget *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", self, NULL);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), buttons);
    return overlay;
}

#include "screens/canvas/osd-canvas-parts.h"

#include "widgets/osd-controls.h"

enum { LARGEST_FITTED_ZOOM = 4 };

G_DEFINE_FINAL_TYPE(OsdCanvas, osd_canvas, GTK_TYPE_GRID)

GdkRectangle osd_canvas_box(OsdCanvas *self, const OsdStage *stage, OsdRect cells) {
    return osd_frame_view_to_widget(self->view, osd_stage_pixels(stage, cells));
}

OsdSpot osd_canvas_cell_at(OsdCanvas *self, const OsdStage *stage, double x, double y) {
    osd_frame_view_to_frame(self->view, &x, &y);
    return osd_stage_cell_at(stage, x, y);
}

void osd_canvas_redraw(OsdCanvas *self) {
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void refresh(GtkWidget *widget) {
    OsdCanvas *self = OSD_CANVAS(widget);
    const OsdStage *stage = osd_workbench_stage(self->bench);
    /* The view holds still under a drag. */
    const OsdRect subject = stage != NULL && self->drag.kind == OSD_DRAG_NONE
                                ? osd_stage_pixels(stage, osd_stage_area(stage))
                                : (OsdRect){0};
    OsdFrame *frame = osd_workbench_draw_stage(self->bench, osd_frame_view_take_frame(self->view));
    if (stage != NULL)
        osd_frame_view_set_panel(self->view, osd_stage_build(stage)->job->display->panel, FALSE);
    osd_frame_view_show(self->view, frame, subject);
    osd_canvas_follow_typing(self);
    osd_canvas_redraw(self);
}

void osd_canvas_refresh(OsdCanvas *self) {
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        refresh(GTK_WIDGET(self));
}

static void on_other_page(OsdCanvas *self) {
    osd_frame_view_refit(self->view);
    osd_canvas_refresh(self);
}

void osd_canvas_focus(OsdCanvas *self) {
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

void osd_canvas_show_grid(OsdCanvas *self, gboolean is_shown) {
    self->shows_grid = is_shown;
    osd_canvas_redraw(self);
}

void osd_canvas_set_brush(OsdCanvas *self, const OsdCellBrush *brush) {
    osd_canvas_forget_drag(self);
    self->brush = brush;
    osd_canvas_redraw(self);
}

static void osd_canvas_dispose(GObject *object) {
    OsdCanvas *self = OSD_CANVAS(object);
    osd_canvas_forget_drag(self);
    if (self->bench != NULL)
        g_signal_handlers_disconnect_by_data(self->bench, self);
    self->bench = NULL;
    g_clear_pointer(&self->before_typing, osd_document_unref);
    G_OBJECT_CLASS(osd_canvas_parent_class)->dispose(object);
}

static void osd_canvas_class_init(OsdCanvasClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_canvas_dispose;
    g_signal_new("menu", OSD_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void osd_canvas_init(OsdCanvas *self) {
    self->view = OSD_FRAME_VIEW(osd_named(osd_frame_view_new(LARGEST_FITTED_ZOOM), "Canvas"));
    self->overlay = osd_frame_view_with_controls(self->view);
    self->rulers[0] = osd_canvas_ruler_new(self, GTK_ORIENTATION_HORIZONTAL);
    self->rulers[1] = osd_canvas_ruler_new(self, GTK_ORIENTATION_VERTICAL);
    gtk_grid_attach(GTK_GRID(self), self->rulers[0], 1, 0, 1, 1);
    gtk_grid_attach(GTK_GRID(self), self->rulers[1], 0, 1, 1, 1);
    gtk_grid_attach(GTK_GRID(self), self->overlay, 1, 1, 1, 1);
    g_signal_connect_data(self->view, "draw", G_CALLBACK(osd_canvas_draw_marks), self, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_swapped(self->view, "moved", G_CALLBACK(osd_canvas_redraw), self);
    osd_canvas_connect_pointer(self);
    osd_canvas_connect_keys(self);
    osd_canvas_accept_drops(self);
    osd_canvas_add_entry(self);
}

GtkWidget *osd_canvas_new(OsdWorkbench *bench) {
    OsdCanvas *self = g_object_new(OSD_TYPE_CANVAS, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_CHECKS, refresh);
    g_signal_connect_swapped(bench, "selected", G_CALLBACK(on_other_page), self);
    g_signal_connect_swapped(bench, "selection-changed", G_CALLBACK(osd_canvas_refresh), self);
    g_signal_connect_after(self, "map", G_CALLBACK(osd_canvas_refresh), NULL);
    return GTK_WIDGET(self);
}

/* The numbers of the columns and rows, beside the canvas. */
#include "screens/canvas/osd-canvas-parts.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

enum { RULER_BREADTH = 18, TICK_LENGTH = 4, LEAST_NUMBER_PITCH = 18 };

typedef struct {
    OsdCanvas *canvas;
    const OsdStage *stage;
    cairo_t *cr;
    gboolean is_upright;
} Ruler;

/* The stretch of the ruler beside these cells, from `inset` pixels off its outer edge. */
static GdkRectangle beside(const Ruler *self, OsdRect cells, int inset) {
    const GdkRectangle box = osd_canvas_box(self->canvas, self->stage, cells);
    return self->is_upright ? (GdkRectangle){inset, box.y, RULER_BREADTH - inset, box.height}
                            : (GdkRectangle){box.x, inset, box.width, RULER_BREADTH - inset};
}

static void fill(const Ruler *self, GdkRectangle box, const char *colour, double alpha) {
    const GdkRGBA rgba = osd_style_colour(GTK_WIDGET(self->canvas), colour, alpha);
    gdk_cairo_set_source_rgba(self->cr, &rgba);
    gdk_cairo_rectangle(self->cr, &box);
    cairo_fill(self->cr);
}

static void draw_number(const Ruler *self, PangoLayout *layout, int number, GdkRectangle box) {
    char text[8];
    g_snprintf(text, sizeof text, "%d", number);
    pango_layout_set_text(layout, text, -1);
    PangoRectangle size;
    pango_layout_get_pixel_extents(layout, NULL, &size);
    const int x = box.x + (box.width - size.width) / 2;
    const int y = box.y + (box.height - size.height) / 2;
    const GdkRGBA ink = osd_style_colour(GTK_WIDGET(self->canvas), "theme_fg_color", 0.7);
    gdk_cairo_set_source_rgba(self->cr, &ink);
    cairo_move_to(self->cr, x, y);
    pango_cairo_show_layout(self->cr, layout);
}

static void draw_scale(const Ruler *self, GtkWidget *widget) {
    static const int strides[] = {1, 2, 5, 10, 20};
    const OsdRect area = osd_stage_area(self->stage);
    const GdkRectangle whole = beside(self, area, 0);
    const int count = self->is_upright ? area.height : area.width;
    const int pitch = (self->is_upright ? whole.height : whole.width) / MAX(count, 1);
    gsize stride = 0;
    while (stride + 1 < G_N_ELEMENTS(strides) && strides[stride] * pitch < LEAST_NUMBER_PITCH)
        stride++;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, NULL);
    for (int i = 0; i < count; i++) {
        const OsdRect cells =
            self->is_upright ? (OsdRect){0, i, 1, 1} : (OsdRect){i, 0, 1, area.height};
        GdkRectangle tick = beside(self, cells, RULER_BREADTH - TICK_LENGTH);
        *(self->is_upright ? &tick.height : &tick.width) = 1;
        fill(self, tick, "theme_fg_color", 0.35);
        if (i % strides[stride] == 0)
            draw_number(self, layout, i, beside(self, cells, 0));
    }
}

static gboolean on_draw(GtkWidget *widget, cairo_t *cr, OsdCanvas *canvas) {
    const Ruler ruler = {canvas, osd_workbench_stage(canvas->bench), cr,
                         widget == canvas->rulers[1]};
    if (ruler.stage == NULL)
        return GDK_EVENT_PROPAGATE;
    fill(&ruler, beside(&ruler, osd_stage_area(ruler.stage), 0), "theme_base_color", 1);
    const OsdRect selected =
        osd_stage_bounds_of_all(ruler.stage, osd_workbench_selection(canvas->bench));
    if (!osd_rect_is_empty(selected))
        fill(&ruler, beside(&ruler, selected, 0), "theme_selected_bg_color", 0.3);
    const OsdRect pointed = osd_rect_intersect(
        (OsdRect){canvas->pointed.col, canvas->pointed.row, 1, 1}, osd_stage_area(ruler.stage));
    if (canvas->has_pointer && !osd_rect_is_empty(pointed))
        fill(&ruler, beside(&ruler, pointed, 0), "theme_fg_color", 0.15);
    draw_scale(&ruler, widget);
    return GDK_EVENT_PROPAGATE;
}

GtkWidget *osd_canvas_ruler_new(OsdCanvas *self, GtkOrientation orientation) {
    GtkWidget *ruler = osd_styled(gtk_drawing_area_new(), "ruler");
    const gboolean is_upright = orientation == GTK_ORIENTATION_VERTICAL;
    g_object_set(ruler, is_upright ? "width-request" : "height-request", RULER_BREADTH, NULL);
    g_signal_connect(ruler, "draw", G_CALLBACK(on_draw), self);
    return osd_named(ruler, is_upright ? "Rows" : "Columns");
}

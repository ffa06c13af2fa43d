#include "timing/osd-raster-diagram.h"

#include "base/osd-decimal.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

#include <math.h>

enum { MARGIN = 12, TRACE = 10, TRACE_PITCH = 18, GUTTER = 2 * TRACE_PITCH + 4, LABEL_ROOM = 44 };
enum { SYNC, BACK_PORCH, ACTIVE, FRONT_PORCH, TOTAL, MENU, PARTS };

static const struct {
    const char *title;
    OsdRgb colour;
} parts[PARTS] = {
    [SYNC] = {"Sync", 0x3584e4},     [BACK_PORCH] = {"Back Porch", 0x55565c},
    [ACTIVE] = {"Active", 0x2ec27e}, [FRONT_PORCH] = {"Front Porch", 0x8c8d94},
    [TOTAL] = {"Total", OSD_CLEAR},  [MENU] = {"Menu", 0xff7800},
};

struct _OsdRasterDiagram {
    GtkBox parent_instance;
    OsdModeline raster;
    cairo_surface_t *picture; /* NULL until there is something to show. */
    OsdRect osd;
    GtkWidget *area, *figures[2][PARTS];
};
G_DEFINE_FINAL_TYPE(OsdRasterDiagram, osd_raster_diagram, GTK_TYPE_BOX)

/* Where a part begins, from the leading edge of the sync; the total for the one after the last. */
static int start_of(const OsdAxisTiming *axis, guint part) {
    const int starts[] = {0, (int)(axis->sync_end - axis->sync_start), osd_axis_lead(axis),
                          osd_axis_lead(axis) + (int)axis->active, (int)axis->total};
    return starts[part];
}

static void set_colour(cairo_t *cr, guint part) {
    const GdkRGBA colour = osd_rgb_to_rgba(parts[part].colour);
    gdk_cairo_set_source_rgba(cr, &colour);
}

/* Along x, above y = 0. Even a pulse of one line in a thousand gets a dot. */
static void draw_pulse(cairo_t *cr, const OsdAxisTiming *axis, guint part, double scale, double y) {
    const gboolean is_high = part == ACTIVE || axis->sync_positive;
    const double rest = y - (is_high ? 0 : TRACE) + 0.5;
    const double pulse = y - (is_high ? TRACE : 0) + 0.5;
    const double from = round(start_of(axis, part) * scale) + 0.5;
    const double to = MAX(round(start_of(axis, part + 1) * scale) + 0.5, from + 1);
    const double corners[][2] = {
        {from, rest}, {from, pulse}, {to, pulse}, {to, rest}, {round(axis->total * scale), rest}};
    cairo_move_to(cr, -4, rest);
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        cairo_line_to(cr, corners[i][0], corners[i][1]);
    set_colour(cr, part);
    cairo_stroke(cr);
}

static void draw_band(cairo_t *cr, const OsdAxisTiming *axis, guint part, double scale,
                      double length) {
    const double from = round(start_of(axis, part) * scale);
    cairo_rectangle(cr, from, 0, MAX(round(start_of(axis, part + 1) * scale) - from, part == SYNC),
                    length);
    set_colour(cr, part);
    cairo_fill(cr);
}

/* The vertical axis is drawn as the horizontal one, with x and y changed over. */
static void draw_timing(cairo_t *cr, const OsdModeline *raster, double scale) {
    static const cairo_matrix_t transpose = {.xy = 1, .yx = 1};
    static const guint from_the_back[] = {FRONT_PORCH, BACK_PORCH, SYNC};
    cairo_set_line_width(cr, 1);
    for (guint turn = 0; turn < 2 * G_N_ELEMENTS(from_the_back); turn++) {
        const OsdAxisTiming *axis = turn % 2 == 0 ? &raster->h : &raster->v;
        const OsdAxisTiming *other = turn % 2 == 0 ? &raster->v : &raster->h;
        draw_band(cr, axis, from_the_back[turn / 2], scale, round(other->total * scale));
        if (turn < 2) {
            draw_pulse(cr, axis, SYNC, scale, -8 - TRACE_PITCH);
            draw_pulse(cr, axis, ACTIVE, scale, -8);
        }
        cairo_transform(cr, &transpose);
    }
}

static void draw_picture(const OsdRasterDiagram *self, cairo_t *cr, double scale) {
    const OsdModeline *raster = &self->raster;
    const double left = round(start_of(&raster->h, ACTIVE) * scale);
    const double top = round(start_of(&raster->v, ACTIVE) * scale);
    const double width = MAX(round(start_of(&raster->h, FRONT_PORCH) * scale) - left, 1);
    const double height = MAX(round(start_of(&raster->v, FRONT_PORCH) * scale) - top, 1);
    cairo_save(cr);
    cairo_rectangle(cr, left, top, width, height);
    cairo_translate(cr, left, top);
    cairo_scale(cr, width / cairo_image_surface_get_width(self->picture),
                height / cairo_image_surface_get_height(self->picture));
    cairo_set_source_surface(cr, self->picture, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_fill(cr);
    cairo_restore(cr);
    set_colour(cr, ACTIVE);
    cairo_rectangle(cr, left + 0.5, top + 0.5, width - 1, height - 1);
    cairo_stroke(cr);
    if (osd_rect_is_empty(self->osd))
        return;
    const double x = round(left + self->osd.x * scale) - 0.5;
    const double y = round(top + self->osd.y * scale) - 0.5;
    set_colour(cr, MENU);
    cairo_rectangle(cr, x, y, round(self->osd.width * scale) + 1,
                    round(self->osd.height * scale) + 1);
    cairo_stroke(cr);
    cairo_set_dash(cr, (const double[]){3}, 1, 0);
    cairo_move_to(cr, left, y);
    cairo_line_to(cr, x, y);
    cairo_line_to(cr, x, top);
    cairo_stroke(cr);
}

static void name_trace(GtkWidget *area, cairo_t *cr, const char *name, double x, double y) {
    g_autoptr(PangoLayout) layout = osd_small_layout_new(area, name, PANGO_SCALE_SMALL);
    gtk_render_layout(gtk_widget_get_style_context(area), cr, x, y, layout);
}

static gboolean on_draw(GtkWidget *area, cairo_t *cr, OsdRasterDiagram *self) {
    const double width = gtk_widget_get_allocated_width(area) - 2 * MARGIN - GUTTER - LABEL_ROOM;
    const double height = gtk_widget_get_allocated_height(area) - 2 * MARGIN - GUTTER;
    if (self->picture == NULL || width < 1 || height < 1)
        return GDK_EVENT_PROPAGATE;
    const OsdModeline *raster = &self->raster;
    const double scale = MIN(width / raster->h.total, height / raster->v.total);
    cairo_translate(cr, MARGIN + GUTTER + round((width - raster->h.total * scale) / 2),
                    MARGIN + GUTTER + round((height - raster->v.total * scale) / 2));
    name_trace(area, cr, "Sync", raster->h.total * scale + 6, -GUTTER);
    name_trace(area, cr, "Enable", raster->h.total * scale + 6, -GUTTER + TRACE_PITCH);
    draw_timing(cr, raster, scale);
    draw_picture(self, cr, scale);
    return GDK_EVENT_PROPAGATE;
}

/* `unit_us` is the time of one pixel or line. */
static void show_figures(GtkWidget *const *labels, const OsdAxisTiming *axis, double unit_us,
                         int osd_start, int osd_size) {
    const gboolean in_ms = unit_us * axis->total >= 1000;
    for (guint part = 0; part <= TOTAL; part++) {
        const int count =
            part == TOTAL ? (int)axis->total : start_of(axis, part + 1) - start_of(axis, part);
        g_autofree char *time = osd_decimal_format(count * unit_us / (in_ms ? 1000 : 1), 2);
        g_autofree char *text = g_strdup_printf("%d\n%s %s", count, time, in_ms ? "ms" : "µs");
        gtk_label_set_text(GTK_LABEL(labels[part]), text);
    }
    g_autofree char *place = g_strdup_printf("%d\nfrom %d", osd_size, osd_start);
    gtk_label_set_text(GTK_LABEL(labels[MENU]), osd_size > 0 ? place : "–");
}

void osd_raster_diagram_show(OsdRasterDiagram *self, const OsdModeline *raster,
                             const OsdFrame *picture, OsdRect osd) {
    g_clear_pointer(&self->picture, cairo_surface_destroy);
    self->picture = osd_frame_to_surface(picture);
    self->raster = *raster;
    self->osd = osd;
    const double pixel_us = 1000.0 / raster->clock_khz;
    show_figures(self->figures[0], &raster->h, pixel_us, osd.x, osd.width);
    show_figures(self->figures[1], &raster->v, pixel_us * raster->h.total, osd.y, osd.height);
    gtk_widget_queue_draw(self->area);
}

static gboolean on_draw_key(GtkWidget *key, cairo_t *cr, gpointer part) {
    set_colour(cr, GPOINTER_TO_UINT(part));
    cairo_paint(cr);
    return GDK_EVENT_PROPAGATE;
}

static void add_column(OsdRasterDiagram *self, GtkGrid *table, guint part) {
    static const char *const axes[] = {"Horizontal", "Vertical"};
    GtkWidget *key =
        g_object_new(GTK_TYPE_DRAWING_AREA, "height-request", 3, "hexpand", TRUE, NULL);
    if (parts[part].colour != OSD_CLEAR)
        g_signal_connect(key, "draw", G_CALLBACK(on_draw_key), GUINT_TO_POINTER(part));
    gtk_grid_attach(table, osd_label_new(parts[part].title), (int)part + 1, 0, 1, 1);
    gtk_grid_attach(table, key, (int)part + 1, 1, 1, 1);
    for (guint axis = 0; axis < 2; axis++) {
        g_autofree char *name = g_strdup_printf("%s %s", axes[axis], parts[part].title);
        GtkWidget *figure = osd_named(osd_styled(osd_label_new(""), "numeric"), name);
        gtk_grid_attach(table, self->figures[axis][part] = figure, (int)part + 1, (int)axis + 2, 1,
                        1);
    }
}

static void osd_raster_diagram_finalize(GObject *object) {
    g_clear_pointer(&OSD_RASTER_DIAGRAM(object)->picture, cairo_surface_destroy);
    G_OBJECT_CLASS(osd_raster_diagram_parent_class)->finalize(object);
}

static void osd_raster_diagram_class_init(OsdRasterDiagramClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_raster_diagram_finalize;
}

static void osd_raster_diagram_init(OsdRasterDiagram *self) {
    self->area = g_object_new(GTK_TYPE_DRAWING_AREA, "expand", TRUE, NULL);
    g_signal_connect(self->area, "draw", G_CALLBACK(on_draw), self);
    GtkGrid *table = g_object_new(GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 3, "margin",
                                  MARGIN, "margin-top", 0, "column-homogeneous", TRUE, NULL);
    for (int axis = 0; axis < 2; axis++)
        gtk_grid_attach(
            table,
            osd_styled(g_object_new(GTK_TYPE_LABEL, "label", axis == 0 ? "Pixels" : "Lines",
                                    "xalign", 0.0, "yalign", 0.0, NULL),
                       "dim-label"),
            0, axis + 2, 1, 1);
    for (guint part = 0; part < PARTS; part++)
        add_column(self, table, part);
    osd_box_add(GTK_WIDGET(self), osd_named(self->area, "Frame to Scale"),
                osd_styled(GTK_WIDGET(table), "caption"), NULL);
}

GtkWidget *osd_raster_diagram_new(void) {
    return g_object_new(OSD_TYPE_RASTER_DIAGRAM, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
}

/* What the canvas draws over the frame: the grid, outlines and handles. */
#include "editing/elements/osd-vocabulary.h"
#include "screens/canvas/osd-canvas-parts.h"
#include "widgets/osd-drawing.h"

#include <math.h>

enum { HANDLE_SIZE = 7, HANDLE_REACH = 5, LEAST_GRID_PITCH = 8 };

#define ACCENT "theme_selected_bg_color"

static const GdkRGBA white = {1, 1, 1, 1};

/* A line of one pixel, so many outside the box. */
static void outline(cairo_t *cr, GdkRectangle box, int outside, GdkRGBA colour) {
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_rectangle(cr, box.x - outside + 0.5, box.y - outside + 0.5, box.width + 2 * outside - 1,
                    box.height + 2 * outside - 1);
    cairo_stroke(cr);
}

/* With white beside it, it shows on any colour of the OSD. */
static void frame_box(cairo_t *cr, GdkRectangle box, GdkRGBA colour) {
    outline(cr, box, 0, (GdkRGBA){1, 1, 1, colour.alpha});
    outline(cr, box, 1, colour);
    outline(cr, box, 2, colour);
}

static void tint(cairo_t *cr, GdkRectangle box, GdkRGBA colour) {
    gdk_cairo_set_source_rgba(cr, &colour);
    gdk_cairo_rectangle(cr, &box);
    cairo_fill(cr);
}

static void draw_grid(OsdCanvas *self, const OsdStage *stage, cairo_t *cr) {
    const OsdRect area = osd_stage_area(stage);
    if (osd_canvas_box(self, stage, (OsdRect){0, 0, 1, 1}).width < LEAST_GRID_PITCH)
        return;
    const GdkRectangle whole = osd_canvas_box(self, stage, area);
    cairo_set_source_rgba(cr, 0.6, 0.6, 0.6, 0.3);
    for (int row = 0; row < area.height; row++) {
        const GdkRectangle first = osd_canvas_box(self, stage, (OsdRect){0, row, 1, 1});
        for (int x = 1; x * first.width < whole.width; x++) {
            const GdkRectangle cell = osd_canvas_box(self, stage, (OsdRect){x, row, 1, 1});
            cairo_rectangle(cr, cell.x + (osd_stage_is_mirrored(stage) ? cell.width : 0),
                            cell.y + 1, 1, cell.height - 1);
        }
        if (row > 0)
            cairo_rectangle(cr, whole.x, first.y, whole.width, 1);
    }
    cairo_fill(cr);
}

static void draw_dashed(cairo_t *cr, GdkRectangle box, int outside, GdkRGBA colour) {
    static const double dashes[] = {4, 3};
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0.5);
    outline(cr, box, outside, colour);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void draw_faults(OsdCanvas *self, const OsdStage *stage, cairo_t *cr) {
    g_autoptr(GHashTable) faults = osd_faults_by_element(self->bench);
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, faults);
    for (gpointer element, fault; g_hash_table_iter_next(&iterator, &element, &fault);) {
        const OsdRect cells = osd_stage_bounds(stage, element);
        if (((const OsdDiagnostic *)fault)->severity != OSD_SEVERITY_ERROR ||
            osd_rect_is_empty(cells))
            continue;
        const GdkRectangle box = osd_canvas_box(self, stage, cells);
        if (element != osd_stage_screen(stage))
            tint(cr, box, (GdkRGBA){1, 0.2, 0.2, 0.3});
        frame_box(cr, box, (GdkRGBA){0.88, 0.11, 0.14, 1});
    }
}

/* What has handles: the one selected element, or without any, the screen. */
static const OsdElement *sized_element(OsdCanvas *self, const OsdStage *stage) {
    const guint count = osd_workbench_selection(self->bench)->len;
    if (stage == NULL || self->brush != NULL || count > 1)
        return NULL;
    const OsdElement *element =
        count == 1 ? osd_workbench_selected(self->bench) : osd_stage_screen(stage);
    return osd_rect_is_empty(osd_stage_bounds(stage, element)) ? NULL : element;
}

OsdSides osd_canvas_handle_at(OsdCanvas *self, double x, double y) {
    const OsdStage *stage = osd_workbench_stage(self->bench);
    const OsdElement *element = sized_element(self, stage);
    if (element == NULL)
        return 0;
    const GdkRectangle box = osd_canvas_box(self, stage, osd_stage_bounds(stage, element));
    x -= box.x;
    y -= box.y;
    if (x < -HANDLE_REACH || y < -HANDLE_REACH || x > box.width + HANDLE_REACH ||
        y > box.height + HANDLE_REACH)
        return 0;
    /* The middle of even a small element is left for moving it. */
    const double across = MIN(HANDLE_REACH, box.width / 5.0);
    const double upright = MIN(HANDLE_REACH, box.height / 5.0);
    const OsdSides near =
        (x < across ? OSD_SIDE_LEFT : 0) | (x > box.width - across ? OSD_SIDE_RIGHT : 0) |
        (y < upright ? OSD_SIDE_TOP : 0) | (y > box.height - upright ? OSD_SIDE_BOTTOM : 0);
    return osd_sides_as_seen(stage, near) & osd_arrange_resizable_sides(element);
}

static void draw_handles(OsdCanvas *self, const OsdStage *stage, cairo_t *cr) {
    static const OsdSides across[] = {OSD_SIDE_LEFT, 0, OSD_SIDE_RIGHT};
    static const OsdSides upright[] = {OSD_SIDE_TOP, 0, OSD_SIDE_BOTTOM};
    const OsdElement *element = sized_element(self, stage);
    if (element == NULL)
        return;
    const GdkRectangle box = osd_canvas_box(self, stage, osd_stage_bounds(stage, element));
    const OsdSides offered = osd_sides_as_seen(stage, osd_arrange_resizable_sides(element));
    for (int i = 0; i < 9; i++) {
        const OsdSides sides = across[i % 3] | upright[i / 3];
        if (sides == 0 || (sides & offered) != sides)
            continue;
        const GdkRectangle handle = {box.x - 2 + (box.width + 3) * (i % 3) / 2 - HANDLE_SIZE / 2,
                                     box.y - 2 + (box.height + 3) * (i / 3) / 2 - HANDLE_SIZE / 2,
                                     HANDLE_SIZE, HANDLE_SIZE};
        tint(cr, handle, white);
        outline(cr, handle, 0, osd_style_colour(GTK_WIDGET(self), ACCENT, 1));
    }
}

static void draw_selection(OsdCanvas *self, const OsdStage *stage, cairo_t *cr) {
    OSD_EACH (const OsdElement, element, osd_workbench_selection(self->bench)) {
        const OsdRect cells = osd_stage_bounds(
            stage, osd_element_is(element, "override") ? element->parent : element);
        if (osd_rect_is_empty(cells))
            continue;
        if (osd_element_is_one_of(element->parent, "item group list grid detail"))
            draw_dashed(cr, osd_canvas_box(self, stage, osd_stage_bounds(stage, element->parent)),
                        1, (GdkRGBA){1, 1, 1, 0.6});
        frame_box(cr, osd_canvas_box(self, stage, cells),
                  osd_style_colour(GTK_WIDGET(self), ACCENT, 1));
    }
}

static void draw_area(OsdCanvas *self, cairo_t *cr, GdkRectangle box) {
    tint(cr, box, osd_style_colour(GTK_WIDGET(self), ACCENT, 0.3));
    outline(cr, box, 0, white);
}

static void draw_pointed(OsdCanvas *self, const OsdStage *stage, cairo_t *cr) {
    const OsdDrag *drag = &self->drag;
    const OsdRect cell = {self->pointed.col, self->pointed.row, 1, 1};
    if (self->hovering != NULL) {
        draw_area(self, cr,
                  osd_canvas_box(self, stage,
                                 osd_stencil_aim(self->hovering, stage, self->pointed).cells));
    } else if (drag->kind == OSD_DRAG_SWEEP && drag->has_moved) {
        draw_area(self, cr,
                  (GdkRectangle){(int)MIN(drag->x, drag->now_x), (int)MIN(drag->y, drag->now_y),
                                 (int)fabs(drag->now_x - drag->x),
                                 (int)fabs(drag->now_y - drag->y)});
    } else if (self->has_pointer && self->brush != NULL) {
        if (!osd_rect_is_empty(osd_rect_intersect(cell, osd_stage_area(stage))))
            outline(cr, osd_canvas_box(self, stage, cell), 0, white);
    } else if (self->has_pointer && drag->kind == OSD_DRAG_NONE) {
        const OsdElement *target = osd_canvas_target_at(self, self->pointed);
        if (target != NULL)
            outline(cr, osd_canvas_box(self, stage, osd_stage_bounds(stage, target)), 1,
                    (GdkRGBA){1, 1, 1, 0.8});
    }
}

gboolean osd_canvas_draw_marks(OsdCanvas *self, cairo_t *cr) {
    const OsdStage *stage = osd_workbench_stage(self->bench);
    if (stage == NULL)
        return GDK_EVENT_PROPAGATE;
    cairo_set_line_width(cr, 1);
    if (self->shows_grid)
        draw_grid(self, stage, cr);
    draw_dashed(cr, osd_canvas_box(self, stage, osd_stage_area(stage)), 1,
                (GdkRGBA){0.6, 0.6, 0.6, 0.9});
    draw_faults(self, stage, cr);
    draw_pointed(self, stage, cr);
    draw_selection(self, stage, cr);
    draw_handles(self, stage, cr);
    return GDK_EVENT_PROPAGATE;
}

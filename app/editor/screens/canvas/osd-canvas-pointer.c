/* Clicks and drags. */
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "screens/canvas/osd-canvas-parts.h"

#include <math.h>

enum { DRAG_THRESHOLD = 4 };

#define GESTURE "canvas drag"

static gboolean holds_selection(OsdCanvas *self, const OsdElement *element) {
    OSD_EACH (const OsdElement, selected, osd_workbench_selection(self->bench)) {
        if (selected != element && osd_element_is_in(selected, element))
            return TRUE;
    }
    return FALSE;
}

/* The outermost, but for those that the selection has already gone into. */
static guint depth_in(OsdCanvas *self, const GPtrArray *chain) {
    for (guint i = 0; i < chain->len; i++) {
        if (osd_workbench_is_selected(self->bench, chain->pdata[i]))
            return i;
    }
    guint depth = 0;
    while (depth + 1 < chain->len && holds_selection(self, chain->pdata[depth]))
        depth++;
    /* A tab is chosen to turn to its page. */
    return depth + (depth + 1 < chain->len && osd_element_is(chain->pdata[depth + 1], "tab") &&
                    !osd_workbench_is_selected(self->bench, chain->pdata[depth]) &&
                    chain->pdata[depth + 1] != osd_workbench_page(self->bench));
}

const OsdElement *osd_canvas_target_at(OsdCanvas *self, OsdSpot cell) {
    g_autoptr(GPtrArray) chain = osd_stage_pick(osd_workbench_stage(self->bench), cell);
    return chain->len > 0 ? chain->pdata[depth_in(self, chain)] : NULL;
}

void osd_canvas_forget_drag(OsdCanvas *self) {
    g_clear_pointer(&self->drag.stage, osd_stage_unref);
    g_clear_pointer(&self->drag.subjects, g_ptr_array_unref);
    g_clear_pointer(&self->drag.stroke, g_array_unref);
    self->drag = (OsdDrag){0};
}

static void end_drag(OsdCanvas *self) {
    osd_canvas_forget_drag(self);
    osd_session_end_gesture(osd_workbench_session(self->bench));
    osd_canvas_refresh(self);
}

static OsdChange *change_from_start(const OsdDrag *drag) {
    return osd_change_new(osd_stage_document(drag->stage), drag->subjects);
}

gboolean osd_canvas_cancel_drag(OsdCanvas *self) {
    if (self->drag.kind == OSD_DRAG_NONE)
        return FALSE;
    g_autoptr(OsdChange) change = change_from_start(&self->drag);
    osd_editor_commit(GTK_WIDGET(self), change, "Move", GESTURE);
    end_drag(self);
    return TRUE;
}

static void begin_drag(OsdCanvas *self, OsdDragKind kind, const GdkEventButton *event) {
    OsdStage *stage = osd_workbench_stage(self->bench);
    if (stage == NULL)
        return;
    OsdDrag *drag = &self->drag;
    *drag = (OsdDrag){
        .kind = kind,
        .stage = osd_stage_ref(stage),
        .subjects = g_ptr_array_copy((GPtrArray *)osd_workbench_selection(self->bench), NULL, NULL),
        .stroke = g_array_new(FALSE, FALSE, sizeof(OsdSpot)),
    };
    drag->x = drag->now_x = drag->frame_x = event->x;
    drag->y = drag->now_y = drag->frame_y = event->y;
    osd_frame_view_to_frame(self->view, &drag->frame_x, &drag->frame_y);
    osd_session_end_gesture(osd_workbench_session(self->bench));
}

static void paint_to(OsdCanvas *self, double x, double y) {
    OsdDrag *drag = &self->drag;
    const gboolean erases = drag->kind == OSD_DRAG_ERASE;
    osd_paint_extend_stroke(drag->stroke, osd_canvas_cell_at(self, drag->stage, x, y));
    g_autoptr(OsdChange) change = osd_change_new(osd_stage_document(drag->stage), NULL);
    osd_paint(change, drag->stage, drag->stroke, erases ? NULL : self->brush);
    osd_editor_commit(GTK_WIDGET(self), change, erases ? "Erase" : "Paint", GESTURE);
}

/* A window behind everything is background: a drag from there sweeps, until it is selected. */
static gboolean is_background(OsdCanvas *self, const OsdStage *stage, const OsdElement *element) {
    if (element == NULL)
        return TRUE;
    const OsdRect bounds = osd_stage_bounds(stage, element);
    return osd_element_is(element, "window") && bounds.width >= osd_stage_area(stage).width &&
           bounds.height >= osd_stage_area(stage).height;
}

static void press_to_select(OsdCanvas *self, const OsdStage *stage, const GdkEventButton *event) {
    g_autoptr(GPtrArray) chain =
        osd_stage_pick(stage, osd_canvas_cell_at(self, stage, event->x, event->y));
    const guint depth = event->state & GDK_CONTROL_MASK ? chain->len - 1 : depth_in(self, chain);
    const OsdElement *target = chain->len > 0 ? chain->pdata[depth] : NULL;
    const gboolean adds = event->state & GDK_SHIFT_MASK;
    if (is_background(self, stage, target)) {
        begin_drag(self, OSD_DRAG_SWEEP, event);
        self->drag.clicked = target;
        if (!adds)
            g_ptr_array_set_size(self->drag.subjects, 0);
    } else if (adds) {
        osd_workbench_toggle_selected(self->bench, target);
    } else if (!osd_workbench_is_selected(self->bench, target)) {
        osd_workbench_select(self->bench, target);
        begin_drag(self, OSD_DRAG_MOVE, event);
    } else {
        const gboolean is_alone = osd_workbench_selection(self->bench)->len == 1;
        begin_drag(self, OSD_DRAG_MOVE, event);
        self->drag.clicked = chain->pdata[MIN(depth + is_alone, chain->len - 1)];
    }
}

static void press_twice(OsdCanvas *self, const OsdStage *stage, const GdkEventButton *event) {
    g_autoptr(GPtrArray) chain =
        osd_stage_pick(stage, osd_canvas_cell_at(self, stage, event->x, event->y));
    if (chain->len == 0 || self->drag.kind == OSD_DRAG_RESIZE || (event->state & GDK_SHIFT_MASK))
        return;
    osd_canvas_forget_drag(self);
    /* What a part shows is typed where it is given. */
    const OsdElement *innermost = chain->pdata[chain->len - 1];
    if (chain->len > 1 && osd_element_is(osd_element_top(innermost), "part") &&
        osd_element_get(innermost, "text") == NULL)
        innermost = chain->pdata[chain->len - 2];
    osd_workbench_select(self->bench, innermost);
    osd_canvas_begin_typing(self);
}

static void press_for_menu(OsdCanvas *self, const OsdStage *stage, const GdkEventButton *event) {
    const OsdElement *target =
        osd_canvas_target_at(self, osd_canvas_cell_at(self, stage, event->x, event->y));
    if (!osd_workbench_is_selected(self->bench, target))
        osd_workbench_select(self->bench, target);
    g_signal_emit_by_name(self, "menu");
}

static gboolean on_press(OsdCanvas *self, GdkEventButton *event) {
    const gboolean is_primary = event->button == GDK_BUTTON_PRIMARY;
    osd_canvas_focus(self);
    const OsdStage *stage = osd_workbench_stage(self->bench);
    if (stage == NULL || (!is_primary && event->button != GDK_BUTTON_SECONDARY))
        return GDK_EVENT_PROPAGATE;
    if (event->type == GDK_2BUTTON_PRESS && is_primary && self->brush == NULL)
        press_twice(self, stage, event);
    if (event->type != GDK_BUTTON_PRESS || self->drag.kind != OSD_DRAG_NONE)
        return GDK_EVENT_STOP;
    const OsdSides sides = osd_canvas_handle_at(self, event->x, event->y);
    if (self->is_space_down) {
        begin_drag(self, OSD_DRAG_PAN, event);
    } else if (self->brush != NULL) {
        begin_drag(self, is_primary ? OSD_DRAG_PAINT : OSD_DRAG_ERASE, event);
        paint_to(self, event->x, event->y);
    } else if (!is_primary) {
        press_for_menu(self, stage, event);
    } else if (sides != 0) {
        if (osd_workbench_selection(self->bench)->len == 0)
            osd_workbench_select(self->bench, osd_stage_screen(stage));
        begin_drag(self, OSD_DRAG_RESIZE, event);
        self->drag.sides = sides;
    } else {
        press_to_select(self, stage, event);
    }
    return GDK_EVENT_STOP;
}

/* By how many cells the pointer has gone, counted from the middle of the cell where it began. A
 * screen in the middle of the panel grows to both sides, so its corner needs twice the cells to
 * keep up. */
static OsdSpot cells_dragged(OsdCanvas *self) {
    const OsdDrag *drag = &self->drag;
    const OsdElement *screen = osd_stage_screen(drag->stage);
    const gboolean is_centred = drag->kind == OSD_DRAG_RESIZE &&
                                drag->subjects->pdata[0] == screen &&
                                osd_element_get(screen, "anchor") == NULL;
    const double zoom = osd_frame_view_zoom(self->view);
    const double right =
        (drag->now_x - drag->x) / zoom * (is_centred && !osd_element_get(screen, "x") ? 2 : 1);
    const double down =
        (drag->now_y - drag->y) / zoom * (is_centred && !osd_element_get(screen, "y") ? 2 : 1);
    const OsdSpot from = osd_stage_cell_at(drag->stage, drag->frame_x, drag->frame_y);
    const OsdRect cell = osd_stage_pixels(drag->stage, (OsdRect){from.col, from.row, 1, 1});
    const OsdSpot to = osd_stage_cell_at(drag->stage, cell.x + cell.width / 2.0 + right,
                                         cell.y + cell.height / 2.0 + down);
    return (OsdSpot){to.col - from.col, to.row - from.row};
}

static void arrange(OsdCanvas *self, gboolean keeps_to_an_axis) {
    OsdDrag *drag = &self->drag;
    OsdSpot by = cells_dragged(self);
    if (keeps_to_an_axis)
        *(fabs(drag->now_x - drag->x) > fabs(drag->now_y - drag->y) ? &by.row : &by.col) = 0;
    if (by.col == drag->by.col && by.row == drag->by.row)
        return;
    drag->by = by;
    g_autoptr(OsdChange) change = change_from_start(drag);
    if (drag->kind == OSD_DRAG_MOVE)
        osd_arrange_move(change, drag->stage, by);
    else
        osd_arrange_resize(change, drag->stage, drag->sides, by);
    osd_editor_commit(GTK_WIDGET(self), change, drag->kind == OSD_DRAG_MOVE ? "Move" : "Resize",
                      GESTURE);
}

static void select_of_drag(OsdCanvas *self, const GPtrArray *elements) {
    g_autoptr(OsdChange) change = osd_change_new(osd_stage_document(self->drag.stage), elements);
    osd_workbench_select_subjects(self->bench, change);
}

static void sweep(OsdCanvas *self) {
    const OsdDrag *drag = &self->drag;
    const OsdSpot from = osd_stage_cell_at(drag->stage, drag->frame_x, drag->frame_y);
    const OsdSpot to = osd_canvas_cell_at(self, drag->stage, drag->now_x, drag->now_y);
    g_autoptr(GPtrArray) swept =
        osd_stage_sweep(drag->stage, osd_rect_union((OsdRect){from.col, from.row, 1, 1},
                                                    (OsdRect){to.col, to.row, 1, 1}));
    g_ptr_array_extend(swept, drag->subjects, NULL, NULL);
    select_of_drag(self, swept);
    osd_canvas_redraw(self);
}

static const char *cursor_name(OsdCanvas *self, double x, double y) {
    if (self->is_space_down)
        return "grab";
    if (self->brush != NULL)
        return "crosshair";
    const OsdSides sides = osd_canvas_handle_at(self, x, y);
    const gboolean across = sides & (OSD_SIDE_LEFT | OSD_SIDE_RIGHT);
    const gboolean upright = sides & (OSD_SIDE_TOP | OSD_SIDE_BOTTOM);
    if (!across || !upright)
        return across ? "ew-resize" : upright ? "ns-resize" : "default";
    const OsdSides seen = osd_sides_as_seen(osd_workbench_stage(self->bench), sides);
    return seen == (OSD_SIDE_LEFT | OSD_SIDE_TOP) || seen == (OSD_SIDE_RIGHT | OSD_SIDE_BOTTOM)
               ? "nwse-resize"
               : "nesw-resize";
}

static void hover(OsdCanvas *self, const OsdStage *stage, const GdkEventMotion *event) {
    if (self->drag.kind == OSD_DRAG_NONE) {
        g_autoptr(GdkCursor) cursor = gdk_cursor_new_from_name(
            gdk_window_get_display(event->window), cursor_name(self, event->x, event->y));
        gdk_window_set_cursor(event->window, cursor);
    }
    const OsdSpot cell = osd_canvas_cell_at(self, stage, event->x, event->y);
    if (!self->has_pointer || cell.col != self->pointed.col || cell.row != self->pointed.row)
        osd_canvas_redraw(self);
    self->has_pointer = TRUE;
    self->pointed = cell;
}

static gboolean on_motion(OsdCanvas *self, GdkEventMotion *event) {
    OsdDrag *drag = &self->drag;
    if (osd_workbench_stage(self->bench) != NULL)
        hover(self, osd_workbench_stage(self->bench), event);
    if (drag->kind == OSD_DRAG_PAN)
        osd_frame_view_pan(self->view, event->x - drag->now_x, event->y - drag->now_y);
    drag->now_x = event->x;
    drag->now_y = event->y;
    drag->has_moved |= hypot(event->x - drag->x, event->y - drag->y) >= DRAG_THRESHOLD;
    if (drag->kind == OSD_DRAG_PAINT || drag->kind == OSD_DRAG_ERASE)
        paint_to(self, event->x, event->y);
    else if (drag->has_moved && drag->kind == OSD_DRAG_SWEEP)
        sweep(self);
    else if (drag->has_moved && (drag->kind == OSD_DRAG_MOVE || drag->kind == OSD_DRAG_RESIZE))
        arrange(self, event->state & GDK_SHIFT_MASK);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_release(OsdCanvas *self, GdkEventButton *event) {
    OsdDrag *drag = &self->drag;
    if (drag->kind == OSD_DRAG_NONE || event->button == GDK_BUTTON_MIDDLE)
        return GDK_EVENT_PROPAGATE;
    if (!drag->has_moved && (drag->clicked != NULL || drag->kind == OSD_DRAG_SWEEP)) {
        if (drag->kind == OSD_DRAG_MOVE)
            g_ptr_array_set_size(drag->subjects, 0);
        if (drag->clicked != NULL)
            g_ptr_array_add(drag->subjects, (gpointer)drag->clicked);
        select_of_drag(self, drag->subjects);
    }
    end_drag(self);
    return GDK_EVENT_STOP;
}

static gboolean on_leave(OsdCanvas *self) {
    self->has_pointer = FALSE;
    osd_canvas_redraw(self);
    return GDK_EVENT_PROPAGATE;
}

void osd_canvas_connect_pointer(OsdCanvas *self) {
    g_signal_connect_swapped(self->view, "button-press-event", G_CALLBACK(on_press), self);
    g_signal_connect_swapped(self->view, "motion-notify-event", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(self->view, "button-release-event", G_CALLBACK(on_release), self);
    g_signal_connect_swapped(self->view, "leave-notify-event", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(self->view, "unmap", G_CALLBACK(osd_canvas_forget_drag), self);
}

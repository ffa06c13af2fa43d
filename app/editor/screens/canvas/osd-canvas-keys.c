/* The keys that need the canvas to have the focus. The page has the rest. */
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "screens/canvas/osd-canvas-parts.h"
#include "widgets/osd-actions.h"

enum { LONG_NUDGE = 4 };

static gboolean is_on_canvas(const OsdElement *element) {
    return osd_place_is_free(element) || osd_place_is_slot(element);
}

/* To the sibling before or after; from nothing, to the first. */
static void select_neighbour(OsdCanvas *self, const OsdStage *stage, int offset) {
    const OsdElement *element = osd_workbench_selected(self->bench);
    if (element == NULL || !is_on_canvas(element)) {
        const GPtrArray *all = osd_stage_page(stage)->children;
        element = all->len > 0 ? all->pdata[0] : NULL;
    } else {
        element = osd_element_sibling(element, offset);
    }
    while (element != NULL && !is_on_canvas(element))
        element = osd_element_sibling(element, offset);
    if (element != NULL)
        osd_workbench_select(self->bench, element);
}

static void paint_pointed(OsdCanvas *self, const OsdStage *stage, const OsdCellBrush *brush) {
    g_autoptr(GArray) stroke = g_array_new(FALSE, FALSE, sizeof(OsdSpot));
    osd_paint_extend_stroke(stroke, self->pointed);
    g_autoptr(OsdChange) change = osd_change_new(osd_stage_document(stage), NULL);
    osd_paint(change, stage, stroke, brush);
    osd_editor_commit(GTK_WIDGET(self), change, brush != NULL ? "Paint" : "Erase", NULL);
}

static void press_arrow(OsdCanvas *self, const OsdStage *stage, OsdSpot by, guint modifiers) {
    const OsdElement *selected = osd_workbench_selected(self->bench);
    const OsdRect area = osd_stage_area(stage);
    if (osd_stage_is_mirrored(stage))
        by.col = -by.col;
    if (self->brush != NULL) {
        self->pointed = (OsdSpot){CLAMP(self->pointed.col + by.col, 0, area.width - 1),
                                  CLAMP(self->pointed.row + by.row, 0, area.height - 1)};
        self->has_pointer = TRUE;
        osd_canvas_redraw(self);
        return;
    }
    if (selected == NULL || (modifiers & GDK_MOD1_MASK)) {
        select_neighbour(self, stage, by.col + by.row);
        return;
    }
    const OsdSpot step = osd_place_is_slot(selected)  ? osd_place_slot_size(selected->parent)
                         : modifiers & GDK_SHIFT_MASK ? (OsdSpot){LONG_NUDGE, LONG_NUDGE}
                                                      : (OsdSpot){1, 1};
    by = (OsdSpot){by.col * step.col, by.row * step.row};
    const gboolean resizes = modifiers & GDK_CONTROL_MASK;
    g_autoptr(OsdChange) change = osd_change_of_selection(self->bench);
    if (resizes)
        osd_arrange_resize(change, stage, OSD_SIDE_RIGHT | OSD_SIDE_BOTTOM, by);
    else
        osd_arrange_move(change, stage, by);
    osd_editor_commit(GTK_WIDGET(self), change, resizes ? "Resize" : "Move", "arrow key");
}

static void go_in(OsdCanvas *self) {
    const OsdElement *selected = osd_workbench_selected(self->bench);
    if (selected == NULL || osd_canvas_begin_typing(self))
        return;
    OSD_EACH (const OsdElement, child, selected->children) {
        if (is_on_canvas(child)) {
            osd_workbench_select(self->bench, child);
            return;
        }
    }
}

static void go_out(OsdCanvas *self) {
    const OsdElement *selected = osd_workbench_selected(self->bench);
    const OsdElement *parent = selected != NULL ? selected->parent : NULL;
    osd_workbench_select(self->bench, parent != NULL && is_on_canvas(parent) ? parent : NULL);
}

static gboolean press_while_painting(OsdCanvas *self, const OsdStage *stage, guint key) {
    if (key == GDK_KEY_Escape)
        osd_action_activate(GTK_WIDGET(self), "screens", "tool::select");
    else if (key == GDK_KEY_Return || key == GDK_KEY_Delete)
        paint_pointed(self, stage, key == GDK_KEY_Return ? self->brush : NULL);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static gboolean on_key_press(OsdCanvas *self, GdkEventKey *event) {
    const guint key = event->keyval == GDK_KEY_KP_Enter ? GDK_KEY_Return : event->keyval;
    const OsdStage *stage = osd_workbench_stage(self->bench);
    const OsdSpot by = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                        (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    if (stage == NULL)
        return GDK_EVENT_PROPAGATE;
    /* Any other change would be lost in the drag's next step. */
    if (self->drag.kind != OSD_DRAG_NONE)
        return key != GDK_KEY_Escape || osd_canvas_cancel_drag(self);
    if (by.col != 0 || by.row != 0)
        press_arrow(self, stage, by, event->state);
    else if (key == GDK_KEY_space)
        self->is_space_down = TRUE;
    else if (self->brush != NULL)
        return press_while_painting(self, stage, key);
    else if (key == GDK_KEY_Return)
        go_in(self);
    else if (key == GDK_KEY_Escape)
        go_out(self);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

/* A key that is held is one undo step. */
static gboolean on_key_release(OsdCanvas *self, GdkEventKey *event) {
    if (event->keyval == GDK_KEY_space)
        self->is_space_down = FALSE;
    if (self->drag.kind == OSD_DRAG_NONE)
        osd_session_end_gesture(osd_workbench_session(self->bench));
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_focus_out(OsdCanvas *self) {
    self->is_space_down = FALSE;
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_menu_key(OsdCanvas *self) {
    g_signal_emit_by_name(self, "menu");
    return TRUE;
}

void osd_canvas_connect_keys(OsdCanvas *self) {
    g_signal_connect_swapped(self->view, "key-press-event", G_CALLBACK(on_key_press), self);
    g_signal_connect_swapped(self->view, "key-release-event", G_CALLBACK(on_key_release), self);
    g_signal_connect_swapped(self->view, "focus-out-event", G_CALLBACK(on_focus_out), self);
    g_signal_connect_swapped(self->view, "popup-menu", G_CALLBACK(on_menu_key), self);
}

/* Typing a text on the canvas. The entry stands under the element, which shows each letter as the
 * chip will. */
#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-placeholder.h"
#include "screens/canvas/osd-canvas-parts.h"
#include "widgets/osd-controls.h"

enum { ENTRY_GAP = 5, LEAST_ENTRY_WIDTH = 180 };

#define GESTURE "canvas typing"

/* The element whose `text` the one selected element shows, or NULL. */
static const OsdElement *text_holder(OsdCanvas *self) {
    if (osd_workbench_selection(self->bench)->len != 1)
        return NULL;
    const OsdElement *element = osd_workbench_selected(self->bench);
    if (osd_element_is(element, "item") && osd_element_child(element, "label") != NULL)
        element = osd_element_child(element, "label");
    if (osd_element_is(element, "label") && osd_element_giver(element, "text") != NULL)
        return osd_element_giver(element, "text");
    return osd_element_is_one_of(element, "label tab") ||
                   (osd_element_is_one_of(element, "item use") && osd_element_get(element, "text"))
               ? element
               : NULL;
}

static const char *present_text(OsdCanvas *self) {
    const char *value = osd_element_get(text_holder(self), "text");
    return value != NULL ? osd_text_value_shown(text_holder(self), value,
                                                osd_workbench_language_code(self->bench))
                         : "";
}

static void on_changed(OsdCanvas *self) {
    const char *text = gtk_entry_get_text(GTK_ENTRY(self->entry));
    if (!gtk_widget_get_visible(self->entry) || text_holder(self) == NULL ||
        g_str_equal(text, present_text(self)))
        return;
    g_autoptr(OsdChange) change = osd_change_of_selection(self->bench);
    osd_text_value_type(change, text_holder(self), "text", osd_workbench_language_code(self->bench),
                        text);
    osd_editor_commit(GTK_WIDGET(self), change, "Typing", GESTURE);
}

static void end_typing(OsdCanvas *self, gboolean is_kept) {
    if (self->before_typing == NULL)
        return;
    const gboolean had_focus = gtk_widget_is_focus(self->entry);
    g_autoptr(OsdDocument) before = g_steal_pointer(&self->before_typing);
    gtk_widget_hide(self->entry);
    if (is_kept && text_holder(self) != NULL && before != osd_workbench_document(self->bench)) {
        g_autoptr(OsdChange) change = osd_change_of_selection(self->bench);
        osd_placeholder_name_setting(change, text_holder(self));
        osd_editor_commit(GTK_WIDGET(self), change, "Typing", GESTURE);
    }
    osd_session_end_gesture(osd_workbench_session(self->bench));
    if (had_focus)
        osd_canvas_focus(self);
}

static void on_activate(OsdCanvas *self) {
    end_typing(self, TRUE);
}

static gboolean on_key_press(OsdCanvas *self, GdkEventKey *event) {
    if (event->keyval != GDK_KEY_Escape || self->before_typing == NULL)
        return GDK_EVENT_PROPAGATE;
    osd_session_replace(osd_workbench_session(self->bench), self->before_typing, "Typing", GESTURE);
    end_typing(self, FALSE);
    return GDK_EVENT_STOP;
}

gboolean osd_canvas_begin_typing(OsdCanvas *self) {
    if (text_holder(self) == NULL || osd_workbench_stage(self->bench) == NULL)
        return FALSE;
    end_typing(self, FALSE);
    gtk_entry_set_text(GTK_ENTRY(self->entry), present_text(self));
    self->before_typing = osd_document_ref(osd_workbench_document(self->bench));
    gtk_widget_show(self->entry);
    gtk_widget_grab_focus(self->entry);
    return TRUE;
}

/* An undo, or another language, has put another text there. */
void osd_canvas_follow_typing(OsdCanvas *self) {
    if (!gtk_widget_get_visible(self->entry))
        return;
    if (text_holder(self) == NULL || osd_workbench_stage(self->bench) == NULL ||
        !g_str_equal(present_text(self), gtk_entry_get_text(GTK_ENTRY(self->entry))))
        end_typing(self, FALSE);
}

static void on_focus_moved(GtkWidget *entry, GParamSpec *property, OsdCanvas *self) {
    if (!gtk_widget_is_focus(entry))
        end_typing(self, TRUE);
}

static gboolean place_entry(OsdCanvas *self, GtkWidget *child, GdkRectangle *place) {
    const OsdStage *stage = child == self->entry ? osd_workbench_stage(self->bench) : NULL;
    if (stage == NULL || osd_workbench_selected(self->bench) == NULL)
        return FALSE;
    const GdkRectangle box =
        osd_canvas_box(self, stage, osd_stage_bounds(stage, osd_workbench_selected(self->bench)));
    const int width = gtk_widget_get_allocated_width(self->overlay);
    const int height = gtk_widget_get_allocated_height(self->overlay);
    GtkRequisition size;
    gtk_widget_get_preferred_size(child, &size, NULL);
    place->width = MAX(CLAMP(box.width, LEAST_ENTRY_WIDTH, 2 * LEAST_ENTRY_WIDTH), size.width);
    place->height = size.height;
    place->x = CLAMP(box.x, 0, MAX(width - place->width, 0));
    place->y = box.y + box.height + ENTRY_GAP;
    if (place->y + size.height > height)
        place->y = box.y - ENTRY_GAP - size.height;
    place->y = CLAMP(place->y, 0, MAX(height - size.height, 0));
    return TRUE;
}

static void on_view_moved(OsdCanvas *self) {
    if (gtk_widget_get_visible(self->entry))
        gtk_widget_queue_allocate(self->overlay);
}

void osd_canvas_add_entry(OsdCanvas *self) {
    self->entry =
        osd_named(g_object_new(GTK_TYPE_ENTRY, "no-show-all", TRUE, "width-chars", 4, NULL),
                  "Text on the Canvas");
    gtk_overlay_add_overlay(GTK_OVERLAY(self->overlay), self->entry);
    g_signal_connect_swapped(self->overlay, "get-child-position", G_CALLBACK(place_entry), self);
    g_signal_connect_swapped(self->view, "moved", G_CALLBACK(on_view_moved), self);
    g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(on_activate), self);
    g_signal_connect_swapped(self->entry, "key-press-event", G_CALLBACK(on_key_press), self);
    g_signal_connect(self->entry, "notify::is-focus", G_CALLBACK(on_focus_moved), self);
}

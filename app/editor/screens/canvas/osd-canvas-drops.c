/* New elements: from the palette, and pictures from a file manager. */
#include "base/osd-file.h"
#include "editing/glyphs/osd-glyph-import.h"
#include "osd-file-drop.h"
#include "screens/canvas/osd-canvas-parts.h"

enum { TARGET_STENCIL, TARGET_FILES };

/* `landing` is of the present stage. */
static void add(OsdCanvas *self, const OsdStencil *stencil, const OsdLanding *landing,
                const char *file) {
    g_autoptr(OsdChange) change = osd_change_new(osd_workbench_document(self->bench), NULL);
    g_autofree char *title = g_strconcat("Add ", stencil->title, NULL);
    osd_stencil_add(stencil, change, landing, file);
    osd_canvas_focus(self);
    if (osd_editor_commit(GTK_WIDGET(self), change, title, NULL) &&
        g_str_equal(stencil->id, "label"))
        osd_canvas_begin_typing(self);
}

/* `cell` is NULL for anywhere. */
static void ask_and_add(OsdCanvas *self, const OsdStencil *stencil, const OsdSpot *cell) {
    g_autoptr(GObject) kept = g_object_ref(G_OBJECT(self));
    const gboolean needs_file = g_str_equal(stencil->id, "picture");
    g_autofree char *file =
        needs_file ? osd_editor_choose_asset(GTK_WIDGET(self), "Choose a Picture", "image") : NULL;
    const OsdStage *stage = self->bench != NULL ? osd_workbench_stage(self->bench) : NULL;
    if (stage == NULL || (needs_file && file == NULL))
        return;
    const OsdLanding landing =
        cell != NULL
            ? osd_stencil_aim(stencil, stage, *cell)
            : osd_stencil_aim_anywhere(stencil, stage, osd_workbench_selected(self->bench));
    add(self, stencil, &landing, file);
}

void osd_canvas_add(OsdCanvas *self, const OsdStencil *stencil) {
    ask_and_add(self, stencil, NULL);
}

/* What is no picture goes where it would from elsewhere in the window. */
static void drop_file(OsdCanvas *self, const OsdStage *stage, const char *path) {
    if (osd_path_has_extension(path, ".osdproj")) {
        osd_editor_open(GTK_WIDGET(self), path);
    } else if (!osd_file_is_picture(path)) {
        osd_editor_import(GTK_WIDGET(self), path);
    } else {
        const OsdStencil *stencil = osd_stencil_find("picture");
        const OsdLanding landing = osd_stencil_aim(stencil, stage, self->pointed);
        g_autofree char *file = osd_path_from(osd_workbench_document(self->bench)->path, path);
        add(self, stencil, &landing, file);
    }
}

static const OsdStencil *dragged_stencil(GdkDragContext *context) {
    GtkWidget *source = gtk_drag_get_source_widget(context);
    return source != NULL ? g_object_get_data(G_OBJECT(source), OSD_STENCIL_TARGET) : NULL;
}

static gboolean on_motion(OsdCanvas *self, GdkDragContext *context, int x, int y, guint time) {
    const OsdStage *stage = osd_workbench_stage(self->bench);
    if (stage == NULL ||
        gtk_drag_dest_find_target(GTK_WIDGET(self->view), context, NULL) == GDK_NONE)
        return FALSE;
    self->hovering =
        dragged_stencil(context) != NULL ? dragged_stencil(context) : osd_stencil_find("picture");
    self->pointed = osd_canvas_cell_at(self, stage, x, y);
    gdk_drag_status(context, GDK_ACTION_COPY, time);
    osd_canvas_redraw(self);
    return TRUE;
}

static void on_leave(OsdCanvas *self) {
    self->hovering = NULL;
    osd_canvas_redraw(self);
}

static gboolean on_drop(OsdCanvas *self, GdkDragContext *context, int x, int y, guint time) {
    const OsdStencil *stencil = dragged_stencil(context);
    const OsdStage *stage = osd_workbench_stage(self->bench);
    GdkAtom target = gtk_drag_dest_find_target(GTK_WIDGET(self->view), context, NULL);
    if (stage == NULL || target == GDK_NONE)
        return FALSE;
    const OsdSpot cell = self->pointed = osd_canvas_cell_at(self, stage, x, y);
    if (stencil == NULL) {
        gtk_drag_get_data(GTK_WIDGET(self->view), context, target, time);
        return TRUE;
    }
    gtk_drag_finish(context, TRUE, FALSE, time);
    ask_and_add(self, stencil, &cell);
    return TRUE;
}

static void on_received(OsdCanvas *self, GdkDragContext *context, int x, int y,
                        GtkSelectionData *data, guint target, guint time) {
    const OsdStage *stage = osd_workbench_stage(self->bench);
    g_autofree char *path = stage != NULL ? osd_dropped_path(data) : NULL;
    gtk_drag_finish(context, path != NULL, FALSE, time);
    if (path != NULL)
        drop_file(self, stage, path);
}

void osd_canvas_accept_drops(OsdCanvas *self) {
    static const GtkTargetEntry targets[] = {
        {(char *)OSD_STENCIL_TARGET, GTK_TARGET_SAME_APP, TARGET_STENCIL},
        {(char *)"text/uri-list", 0, TARGET_FILES},
    };
    gtk_drag_dest_set(GTK_WIDGET(self->view), 0, targets, G_N_ELEMENTS(targets), GDK_ACTION_COPY);
    g_signal_connect_swapped(self->view, "drag-motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(self->view, "drag-leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(self->view, "drag-drop", G_CALLBACK(on_drop), self);
    g_signal_connect_swapped(self->view, "drag-data-received", G_CALLBACK(on_received), self);
}

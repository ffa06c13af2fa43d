#include "osd-file-drop.h"

#include "base/osd-file.h"
#include "osd-editor-page.h"

typedef struct {
    GtkWidget *widget;
    OsdFileDropped dropped;
    char *path;
} Drop;

static void deliver(gpointer data) {
    Drop *drop = data;
    if (gtk_widget_get_mapped(drop->widget))
        drop->dropped(drop->widget, drop->path);
    g_object_unref(drop->widget);
    g_free(drop->path);
    g_free(drop);
}

void osd_deliver_file(GtkWidget *widget, OsdFileDropped dropped, const char *path) {
    const Drop drop = {g_object_ref(widget), dropped, g_strdup(path)};
    g_idle_add_once(deliver, g_memdup2(&drop, sizeof drop));
}

char *osd_dropped_path(GtkSelectionData *selection) {
    g_auto(GStrv) uris = gtk_selection_data_get_uris(selection);
    return uris != NULL && uris[0] != NULL ? g_filename_from_uri(uris[0], NULL, NULL) : NULL;
}

static void on_drop(GtkWidget *widget, GdkDragContext *context, int x, int y,
                    GtkSelectionData *selection, guint info, guint time, OsdFileDropped dropped) {
    g_autofree char *path = osd_dropped_path(selection);
    if (path != NULL)
        osd_deliver_file(
            widget, osd_path_has_extension(path, ".osdproj") ? osd_editor_open : dropped, path);
}

void osd_accept_files(GtkWidget *widget, OsdFileDropped dropped) {
    gtk_drag_dest_set(widget, GTK_DEST_DEFAULT_ALL, NULL, 0, GDK_ACTION_COPY);
    gtk_drag_dest_add_uri_targets(widget);
    g_signal_connect(widget, "drag-data-received", G_CALLBACK(on_drop), dropped);
}

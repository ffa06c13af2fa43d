#include "editing/session/osd-file-watch.h"

#include <gio/gio.h>
#include <stdlib.h>

enum { WRITER_GRACE_MS = 80 }; /* Another program may write a file in several goes. */

struct OsdFileWatch {
    GSourceOnceFunc notify;
    gpointer user_data;
    GStrv paths;
    GPtrArray *monitors;
    guint source;
};

static void free_monitor(gpointer monitor) {
    g_file_monitor_cancel(monitor);
    g_object_unref(monitor);
}

OsdFileWatch *osd_file_watch_new(GSourceOnceFunc notify, gpointer user_data) {
    OsdFileWatch *self = g_new(OsdFileWatch, 1);
    *self = (OsdFileWatch){notify, user_data, g_new0(char *, 1),
                           g_ptr_array_new_with_free_func(free_monitor), 0};
    return self;
}

void osd_file_watch_free(OsdFileWatch *self) {
    g_clear_handle_id(&self->source, g_source_remove);
    g_ptr_array_unref(self->monitors);
    g_strfreev(self->paths);
    g_free(self);
}

static void notify_now(gpointer data) {
    OsdFileWatch *self = data;
    self->source = 0;
    self->notify(self->user_data);
}

static void notify_soon(OsdFileWatch *self) {
    g_clear_handle_id(&self->source, g_source_remove);
    self->source = g_timeout_add_once(WRITER_GRACE_MS, notify_now, self);
}

void osd_file_watch_set(OsdFileWatch *self, const char *const *paths) {
    if (g_strv_equal((const char *const *)self->paths, paths))
        return;
    g_strfreev(self->paths);
    self->paths = g_strdupv((GStrv)paths);
    g_ptr_array_set_size(self->monitors, 0);
    for (; *paths != NULL; paths++) {
        g_autofree char *real = realpath(*paths, NULL);
        g_autoptr(GFile) file = g_file_new_for_path(real != NULL ? real : *paths);
        GFileMonitor *monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
        if (monitor == NULL)
            continue;
        g_signal_connect_swapped(monitor, "changed", G_CALLBACK(notify_soon), self);
        g_ptr_array_add(self->monitors, monitor);
    }
}

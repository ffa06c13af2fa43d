#include "osd-editor-page.h"

const OsdEditorPage *const osd_editor_pages[] = {
    &osd_screens_page,
    &osd_fonts_page,
    &osd_colours_page,
    &osd_strings_page,
    &osd_settings_page,
    &osd_play_page,
    &osd_compare_page,
    &osd_map_page,
    &osd_timing_page,
    &osd_bench_page,

    NULL,
};

typedef struct {
    GtkWidget *widget;
    OsdWorkbench *bench;
    OsdRefresh refresh;
    gboolean is_stale, is_lazy, has_refreshed;
    guint source;
} Follower;

static void refresh_if_shown(Follower *self) {
    if (self->is_stale && gtk_widget_get_mapped(self->widget)) {
        self->is_stale = FALSE;
        self->has_refreshed = TRUE;
        self->refresh(self->widget);
    }
}

static gboolean on_idle(gpointer data) {
    Follower *self = data;
    self->source = 0;
    refresh_if_shown(self);
    return G_SOURCE_REMOVE;
}

static void refresh_soon(Follower *self) {
    const int priority =
        self->is_lazy && self->has_refreshed ? G_PRIORITY_DEFAULT_IDLE : G_PRIORITY_HIGH;
    if (self->source == 0)
        self->source = g_idle_add_full(priority, on_idle, self, NULL);
}

static void mark_stale(Follower *self) {
    self->is_stale = TRUE;
    refresh_soon(self);
}

static void stop_following(Follower *self) {
    g_clear_handle_id(&self->source, g_source_remove);
    g_signal_handlers_disconnect_by_data(self->bench, self);
    g_signal_handlers_disconnect_by_data(self->widget, self);
    g_free(self);
}

void osd_editor_follow(GtkWidget *widget, OsdWorkbench *bench, OsdFollow what, OsdRefresh refresh) {
    static const char *const signals[] = {"changed", "checked", "selected"};
    Follower *self = g_new(Follower, 1);
    *self = (Follower){widget, bench, refresh, .is_stale = TRUE,
                       .is_lazy = (what & OSD_FOLLOW_LAZILY) != 0};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++) {
        if (what & 1U << i)
            g_signal_connect_swapped(bench, signals[i], G_CALLBACK(mark_stale), self);
    }
    g_signal_connect_swapped(widget, "map", G_CALLBACK(refresh_soon), self);
    g_signal_connect_swapped(widget, "destroy", G_CALLBACK(stop_following), self);
}

gboolean osd_editor_apply(GtkWidget *widget, OsdEdit *edit, const char *title,
                          const char *gesture) {
    g_autoptr(GError) error = NULL;
    OsdSession *session = osd_workbench_session(osd_editor_workbench(widget));
    if (!osd_session_apply(session, edit, title, gesture, &error))
        osd_editor_tell(widget, "%s", error->message);
    return error == NULL;
}

#include "play/osd-play-clock.h"

static gint64 elapsed_ms(const OsdPlayClock *self) {
    return (g_get_monotonic_time() - self->advanced_us) / G_TIME_SPAN_MILLISECOND;
}

void osd_play_clock_stop(OsdPlayClock *self) {
    g_clear_handle_id(&self->timer, g_source_remove);
}

void osd_play_clock_set_player(OsdPlayClock *self, OsdPlayer *player) {
    osd_play_clock_stop(self);
    self->player = player;
    self->advanced_us = g_get_monotonic_time();
}

void osd_play_clock_catch_up(OsdPlayClock *self) {
    const gint64 due_ms = elapsed_ms(self);
    self->advanced_us += due_ms * G_TIME_SPAN_MILLISECOND;
    osd_player_advance(self->player, MIN(due_ms, G_MAXUINT16));
}

static gboolean tick(gpointer data) {
    OsdPlayClock *self = data;
    self->timer = 0;
    osd_play_clock_catch_up(self);
    if (osd_player_has_moved(self->player))
        self->moved(self->data);
    else
        osd_play_clock_wind(self);
    return G_SOURCE_REMOVE;
}

void osd_play_clock_wind(OsdPlayClock *self) {
    osd_play_clock_stop(self);
    const guint rest_ms = osd_player_rest_ms(self->player);
    const gint64 left_ms = rest_ms - elapsed_ms(self);
    /* After input and painting, so that a slow machine drops frames and not keys. */
    if (rest_ms > 0)
        self->timer = g_timeout_add_full(G_PRIORITY_LOW, MAX(left_ms, 1), tick, self, NULL);
}

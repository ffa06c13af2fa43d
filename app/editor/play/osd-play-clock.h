/* Keeps a player up with the real time, and sleeps while nothing can happen. */
#pragma once

#include "editing/views/osd-player.h"

typedef struct {
    /* Called when the picture may be another. The clock then waits to be wound again. */
    void (*moved)(gpointer data);
    gpointer data;

    OsdPlayer *player;
    gint64 advanced_us;
    guint timer;
} OsdPlayClock;

/* The player's time begins now. It is borrowed until the next call, and may be NULL. */
void osd_play_clock_set_player(OsdPlayClock *self, OsdPlayer *player);

/* These two need a player. The first advances it to now, as is due before any input; the second
 * lets it go on from there. */
void osd_play_clock_catch_up(OsdPlayClock *self);
void osd_play_clock_wind(OsdPlayClock *self);

void osd_play_clock_stop(OsdPlayClock *self);

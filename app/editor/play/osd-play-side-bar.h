/* Beside the running menu: its keys, its settings, and the last calls that the firmware would get.
 */
#pragma once

#include "play/osd-setting-list.h"
#include "widgets/osd-keypad.h"

typedef struct {
    OsdKeypad *keypad;
    OsdSettingList *settings;
    GtkWidget *log;
    OsdPlayer *player;
} OsdPlaySideBar;

/* Fills in `self`, which must last as long as the widget that it returns. */
GtkWidget *osd_play_side_bar_init(OsdPlaySideBar *self);

/* It listens to the player, which is borrowed until the next call and may be NULL. */
void osd_play_side_bar_set_player(OsdPlaySideBar *self, OsdPlayer *player);

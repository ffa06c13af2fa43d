/* The settings of a running menu. A click on one changes it, as the firmware could.
 *
 * The signal "set" follows such a change. */
#pragma once

#include "editing/views/osd-player.h"

#include <gtk/gtk.h>

#define OSD_TYPE_SETTING_LIST (osd_setting_list_get_type())
G_DECLARE_FINAL_TYPE(OsdSettingList, osd_setting_list, OSD, SETTING_LIST, GtkTreeView)

GtkWidget *osd_setting_list_new(void);

/* The player is borrowed until the next call, and may be NULL. */
void osd_setting_list_set_player(OsdSettingList *self, OsdPlayer *player);
void osd_setting_list_update(OsdSettingList *self);

/* Marks a setting, and scrolls to it. */
void osd_setting_list_point_at(OsdSettingList *self, guint setting);

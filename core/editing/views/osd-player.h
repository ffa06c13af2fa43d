/* A preview in real time: keys go down and up, and time passes, as on the demo board. */
#pragma once

#include "editing/views/osd-build-view.h"

typedef struct OsdPlayer OsdPlayer;

/* Opens `screen`. With a player `before`, it takes over that one's settings, and is on its item if
 * that is on the same screen. */
OsdPlayer *osd_player_new(OsdBuild *build, const OsdScreen *screen, const OsdLanguage *language,
                          OsdPlayer *before);
void osd_player_free(OsdPlayer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPlayer, osd_player_free)

OsdPreview *osd_player_preview(OsdPlayer *self);
OsdBuild *osd_player_build(OsdPlayer *self);

/* What the firmware could do. An unknown language or theme is passed over. Polling draws what was
 * changed through the preview. */
void osd_player_open(OsdPlayer *self, const OsdScreen *screen);
void osd_player_set_language(OsdPlayer *self, const char *code);
void osd_player_set_theme(OsdPlayer *self, const char *id);
void osd_player_poll(OsdPlayer *self);

/* A number, an option's id, or a text. Free with g_free(). */
char *osd_player_value_text(OsdPlayer *self, const OsdSetting *setting);

/* Whether frames are as the panel's glass shows them. */
void osd_player_set_look(OsdPlayer *self, gboolean shows_look);
/* The present frame, through the scaler's video path. Free with osd_frame_free(). */
OsdFrame *osd_player_draw(OsdPlayer *self, const OsdFrame *video);
/* Whether the time that has passed since then may have changed it. */
gboolean osd_player_has_moved(OsdPlayer *self);
/* Where the open screen can be; empty if there is none. */
OsdRect osd_player_subject(OsdPlayer *self);

/* The runtime sees every press, however short. Timeouts count from the first. A key that is on no
 * pin, such as a remote control's or a long press, is sent whole as it goes down. */
void osd_player_set_key(OsdPlayer *self, guint key, gboolean down);
void osd_player_advance(OsdPlayer *self, guint milliseconds);

/* How long osd_player_advance() can wait; 0 if nothing will happen before the next key. */
guint osd_player_rest_ms(OsdPlayer *self);

/* A preview in real time: keys go down and up, and time passes, as on the demo board. */
#pragma once

#include "editing/osd-build-view.h"

typedef struct OsdPlayer OsdPlayer;

/* Opens `screen`. With a player `before`, it takes over that one's settings, and is on its item if
 * that is on the same screen. */
OsdPlayer *osd_player_new(OsdBuild *build, const OsdScreen *screen, const OsdLanguage *language,
                          OsdPlayer *before);
void osd_player_free(OsdPlayer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPlayer, osd_player_free)

OsdPreview *osd_player_preview(OsdPlayer *self);
OsdBuild *osd_player_build(OsdPlayer *self);

/* The runtime sees every press, however short. Timeouts count from the first. */
void osd_player_set_key(OsdPlayer *self, guint key, gboolean down);
void osd_player_release_keys(OsdPlayer *self);
void osd_player_advance(OsdPlayer *self, guint milliseconds);

/* How long osd_player_advance() can wait; 0 if nothing will happen before the next key. */
guint osd_player_rest_ms(OsdPlayer *self);

/* The states of a menu that keys lead to, found by pressing them on the real runtime.
 *
 * They are without number, so the walk takes, in this order and as far as its room goes: those with
 * every setting at its default; those with the setting in focus changed by a few presses; and those
 * elsewhere with one choice changed. Each screen is there in each language and theme whatever the
 * room. */
#pragma once

#include "compile/osd-build.h"
#include "report/osd-strips.h"

enum {
    OSD_WALK_MAX_STATES = 4000,
    OSD_WALK_MAX_PRESSES = 3,     /* That change the setting in focus. */
    OSD_WALK_MAX_CARRIED = 200,   /* States in which the focus has left a changed choice. */
    OSD_WALK_MAX_AT_A_PLACE = 24, /* States of one item, in one language and theme. */
};

typedef struct OsdWalkState OsdWalkState;

typedef struct {
    const OsdWalkState *to;
    /* The true state is not in the walk; `to` is at its place, with other settings. */
    gboolean is_inexact;
    const OsdNamed *action; /* What the firmware is asked to do; may be NULL. */
} OsdWalkMove;

struct OsdWalkState {
    guint number;
    const OsdScreen *screen; /* NULL while the OSD is closed. */
    guint focus, language, theme;
    OsdStripPicture picture;
    OsdWalkMove *moves; /* For each key, then for letting the screen time out. */
};

typedef struct {
    OsdBuild *build;
    GPtrArray *keys;   /* char: their names */
    GPtrArray *themes; /* char: their ids. Empty without a choice of them. */
    GPtrArray *states; /* OsdWalkState, by number. The first is the start screen's. */
    OsdStrips *strips;
} OsdWalk;

OsdWalk *osd_walk_new(OsdBuild *build);
void osd_walk_free(OsdWalk *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdWalk, osd_walk_free)

/* What walk.js reads. It holds no '<', so that it can stand in a <script>. */
void osd_walk_append_json(const OsdWalk *self, GString *json);

/* One picture of a design: a screen, a language, settings and keys, as `render` takes them. */
#pragma once

#include "preview/osd-key-list.h"

#define OSD_PSEUDO_LANGUAGE "pseudo"

typedef struct {
    const char *screen, *language; /* NULL for the defaults. */
    const char *const *settings;   /* "ID=VALUE", ending in NULL. May be NULL. */
    const GArray *keys;            /* OsdKeyStep. May be NULL. */
} OsdShot;

/* Whether the shot asks for made-up text, which the build has to know. */
gboolean osd_shot_is_pseudo(const OsdShot *self, const OsdProject *project);

/* Brings a preview that is at power-on to the shot. Fails with OSD_ERROR_INVALID if the project has
 * no such screen, language, setting or value. */
gboolean osd_shot_play(const OsdShot *self, const OsdProject *project, OsdPreview *preview,
                       GError **error);

/* Writes a trace that replays by itself, and the build's ROM beside it. `video` may be NULL. Fails
 * with OSD_ERROR_LOCATED. */
gboolean osd_shot_save_trace(const OsdBuild *build, const OsdRecording *recording,
                             const char *video, const char *path, GError **error);

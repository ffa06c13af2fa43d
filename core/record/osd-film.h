/* A shot's keys as an animation: the screen opening, and what each key does, fades and blinking
 * included. The pauses that let a viewer follow do not count towards a timeout, so it ends on the
 * picture that the shot gives. */
#pragma once

#include "preview/osd-shot.h"
#include "record/osd-animation.h"

enum { OSD_FILM_MAX_SECONDS = 300 };

/* Makes the frame that a chip shows for `ms`, for the caller to free. The preview has the settings.
 */
typedef OsdFrame *OsdCamera(OsdEmulator *chip, OsdPreview *preview, double ms, gpointer user_data);

/* NULL, with an OSD_ERROR_INVALID, if osd_shot_play() fails or the film would be too long. */
OsdAnimation *osd_film(OsdBuild *build, const OsdShot *shot, OsdCamera *camera, gpointer user_data,
                       GError **error);

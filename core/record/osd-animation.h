/* Frames in time, kept as what changes, and saved as an animated GIF or PNG that loops. */
#pragma once

#include "video/osd-frame.h"

enum { OSD_ANIMATION_MAX_MEBIBYTES = 512 };

typedef struct OsdAnimation OsdAnimation;

OsdAnimation *osd_animation_new(void);
void osd_animation_free(OsdAnimation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdAnimation, osd_animation_free)

/* Shows a copy of `frame` for this long; one that equals the last only prolongs it. Fails with
 * OSD_ERROR_INVALID, and adds nothing, if it has another size than the first or there is no room.
 */
gboolean osd_animation_add(OsdAnimation *self, const OsdFrame *frame, double ms, GError **error);

/* Whether osd_animation_save() takes this name: it ends in .gif, .png or .apng. Fails with
 * OSD_ERROR_USAGE. */
gboolean osd_animation_check_name(const char *path, GError **error);

/* A PNG is exact. So is a GIF, unless one step brings more than 255 colours. Writes the whole file
 * or none; other failures than the name's are OSD_ERROR_INVALID. */
gboolean osd_animation_save(const OsdAnimation *self, const char *path, GError **error);

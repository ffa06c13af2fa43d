/* The picture under the OSD. */
#pragma once

#include "video/osd-frame.h"

/* `source` is RRGGBB, a test pattern's name, or an image file, which is scaled to the size. NULL
 * is black. */
OsdFrame *osd_video_new(const char *source, guint width, guint height, GError **error);

/* Whether osd_video_new() takes `source` for the name of a file. */
gboolean osd_video_is_file(const char *source);

/* The test patterns' names, ending in NULL. */
const char *const *osd_video_patterns(void);

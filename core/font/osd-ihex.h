/* Intel HEX. */
#pragma once

#include <glib.h>

#define OSD_IHEX_MAX_IMAGE_BYTES ((gsize)64 << 20)

/* Whether the first line that is not blank begins as a record does. */
gboolean osd_ihex_recognise(GBytes *file);

/* The bytes from address 0 to the last that a record sets; gaps are `fill`. `path` names the file
 * in messages. Fails with OSD_ERROR_LOCATED. */
GBytes *osd_ihex_read(const char *path, GBytes *file, guint8 fill, GError **error);

/* The same from address `start`. Records below it are checked, and left out. */
GBytes *osd_ihex_read_from(const char *path, GBytes *file, guint64 start, guint8 fill,
                           GError **error);

/* Every byte of `image`, from address 0, 16 a record. */
GBytes *osd_ihex_write(GBytes *image);

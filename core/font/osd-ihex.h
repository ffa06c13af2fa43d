/* Intel HEX, and the files that hold a chip's memory image. */
#pragma once

#include "chip/osd-chip.h"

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

/* The image in a file: raw, Intel HEX or .mcm, by its content. They fail with OSD_ERROR_LOCATED. */
GBytes *osd_image_file_read(const char *path, guint8 fill, GError **error);
GBytes *osd_image_file_decode(const char *path, GBytes *file, guint8 fill, GError **error);

/* The image in the format that the chip's own tools take, and that format's extension, without a
 * dot. NULL if it has none. */
GBytes *osd_image_file_encode(const OsdChip *chip, GBytes *image, const char **extension);

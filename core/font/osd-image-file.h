/* The files that hold a chip's memory image. */
#pragma once

#include "chip/osd-chip.h"

/* The image in a file: raw, Intel HEX or .mcm, by its content. They fail with OSD_ERROR_LOCATED. */
GBytes *osd_image_file_read(const char *path, guint8 fill, GError **error);
GBytes *osd_image_file_decode(const char *path, GBytes *file, guint8 fill, GError **error);

/* The image in the format that the chip's own tools take, and that format's extension, without a
 * dot. NULL if it has none. */
GBytes *osd_image_file_encode(const OsdChip *chip, GBytes *image, const char **extension);

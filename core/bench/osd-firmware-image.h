/* A firmware file, as the processor's code memory holds it. */
#pragma once

#include "mcu/osd-mcu.h"

typedef struct {
    guint8 code[OSD_MCU_SPACE_BYTES];       /* ff where the file sets nothing. */
    guint8 programmed[OSD_MCU_SPACE_BYTES]; /* Not 0 where it does. */
} OsdFirmwareImage;

/* Intel HEX, or a raw image if the name ends in .bin. Fails with OSD_ERROR_LOCATED. */
OsdFirmwareImage *osd_firmware_image_load(const char *path, GError **error);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdFirmwareImage, g_free)

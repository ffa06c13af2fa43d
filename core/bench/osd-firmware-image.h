/* A firmware file, as the processor's code memory holds it. */
#pragma once

#include "base/osd-diagnostics.h"
#include "mcu/osd-mcu.h"

typedef struct {
    guint8 code[OSD_MCU_SPACE_BYTES];       /* ff where the file sets nothing. */
    guint8 programmed[OSD_MCU_SPACE_BYTES]; /* Not 0 where it does. */
} OsdFirmwareImage;

/* Intel HEX, or a raw image if the name ends in .bin. Fails with OSD_ERROR_LOCATED. */
OsdFirmwareImage *osd_firmware_image_load(const char *path, GError **error);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdFirmwareImage, g_free)

/* Puts it in the processor's code memory, and resets that. */
void osd_firmware_image_boot(const OsdFirmwareImage *self, OsdMcu *mcu);

/* A font.rom beside the firmware, or one folder up as in an export, with a note that says so; or
 * NULL. Free with g_free(). */
char *osd_firmware_find_rom(const char *firmware_path, OsdDiagnostics *diagnostics);

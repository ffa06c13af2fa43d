/* The least that a designer can start from: a chip, a font, a few colours and one bare screen. */
#pragma once

#include "chip/osd-chip.h"

/* Overwrites nothing. Fails with OSD_ERROR_LOCATED. */
gboolean osd_blank_project_write(const OsdChip *chip, const char *path, GError **error);

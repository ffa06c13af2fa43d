/* Finds and loads the chips' plugins, once. They stay loaded.
 *
 * It looks in each folder of OSDSMITH_PLUGIN_PATH, then in osdsmith/plugins of the user's data
 * folder, then among its own. The first plugin with an id is the one that counts. */
#pragma once

#include "base/osd-diagnostics.h"
#include "chip/osd-chip.h"

/* In the order of their ids. */
guint osd_chip_count(void);
const OsdChip *osd_chip_get(guint index);

/* By id, in any letter case. Fails with an OSD_ERROR_INVALID that lists the installed chips. */
const OsdChip *osd_chip_find(const char *id, GError **error);

/* A warning for each module that was skipped. */
const OsdDiagnostics *osd_chip_load_problems(void);

/* Whether the description has all that the suite will call. Fails with OSD_ERROR_INVALID. */
gboolean osd_chip_check(const OsdChip *chip, GError **error);

/* Loads and checks one module, without adding it to the installed chips. */
const OsdChip *osd_chip_load(const char *path, GError **error);

/* The text of one of the chip's assumptions, or NULL. */
const char *osd_chip_assumption(const OsdChip *chip, const char *id);

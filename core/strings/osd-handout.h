/* A project's strings, written out for a translator. */
#pragma once

#include "project/osd-project.h"

typedef struct {
    const OsdProject *project;
    /* The one to translate into, which may be new to the project. NULL for all; a PO file, which
     * holds one, then takes that in its name or else the project's second. */
    const char *language;
} OsdHandout;

/* Writes the format that the extension names. Notes go to `diagnostics`. Fails with OSD_ERROR_USAGE
 * for an unknown extension or a bad code, or else with OSD_ERROR_INVALID. */
gboolean osd_handout_save(const OsdHandout *self, const char *path, OsdDiagnostics *diagnostics,
                          GError **error);

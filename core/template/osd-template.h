/* The designs of projects/, from which a new project can begin. */
#pragma once

#include <glib.h>

#define OSD_DEFAULT_TEMPLATE "desk-monitor"

/* In order. Free with g_strfreev(). */
GStrv osd_template_names(void);

/* Writes a template as the project `path`, named after that file, with its fonts and pictures
 * beside it. With a `chip`, that is its one target. Overwrites nothing. Fails with OSD_ERROR_USAGE
 * for an unknown template or chip, and else with OSD_ERROR_LOCATED. */
gboolean osd_template_write(const char *name, const char *chip, const char *path, GError **error);

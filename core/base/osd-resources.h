/* The files that are built into the library and the plugins. */
#pragma once

#include <gio/gio.h>

/* The names in a GResource folder that end in `suffix`, without it and in order. Free with
 * g_strfreev(). */
GStrv osd_resource_names(const char *folder, const char *suffix);

/* A build while its input has one of the target's modes. */
#pragma once

#include "compile/osd-build.h"

/* Previews and traces of `build` then run on the raster that its chip has in that mode; its tables
 * stay as they are. Returns `settings`, as an OsdShot has them, after the one that tells the
 * firmware of the mode. `mode` and `settings` may be NULL. Free with g_strfreev(). */
GStrv osd_build_enter_mode(OsdBuild *build, const OsdInputMode *mode, const char *const *settings);

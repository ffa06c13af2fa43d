/* A small project around one target. */
#pragma once

#include "osd-test-design.h"

/* `target` is on line 2 and `settings` on line 3. The one screen is a blue window with an item
 * for the setting `s`, which is a plain number if `settings` is NULL. Free with g_free(). */
char *monitor_project(const char *target, const char *settings);

/* Writes it as the scratch file "m.osdproj". */
const char *monitor_write(const char *target, const char *settings);

/* Fails the test on an error. */
OsdBuild *monitor_build(const char *target, const char *settings);

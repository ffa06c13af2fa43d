/* What the reader of traces and captures makes of a file. */
#pragma once

#include <glib.h>

/* Its settings and traffic as clean lines, and then the messages without their path. A frame is
 * 20 ms, and samples come at 1 MHz. Free with g_free(). */
char *read_back(const char *path);

/* Decimal numbers as people type them, whatever the locale. */
#pragma once

#include <glib.h>

/* The doubles of a list, parted by spaces, commas, semicolons, 'x' or '×'. In a list without a
 * point, a lone comma between digits is the decimal one. None is negative. Fails with
 * OSD_ERROR_INVALID. */
GArray *osd_decimals_parse(const char *text, GError **error);

/* Rounded to `places`, without zeros at the end. Free with g_free(). */
char *osd_decimal_format(double value, guint places);

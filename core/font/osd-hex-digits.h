/* Bytes as pairs of hex digits. */
#pragma once

#include <glib.h>

/* All of `digits`, in either letter case. Fails with OSD_ERROR_INVALID. */
GByteArray *osd_hex_digits_parse(const char *digits, GError **error);

void osd_hex_digits_append(GString *out, const guint8 *bytes, gsize count);

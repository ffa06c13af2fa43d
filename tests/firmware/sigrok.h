/* Pins' levels to bus bytes, by sigrok-cli's decoders. */
#pragma once

#include <glib.h>

/* `samples` has a byte for each change: clock, data and select, from bit 0. The result has a line
 * for each transfer as in a trace, each after its newline, and "# read" for an I²C read. Free with
 * g_free(). */
char *sigrok_decode(GByteArray *samples, gboolean spi);

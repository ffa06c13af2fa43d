/* What a mistyped name may have meant. */
#pragma once

#include <glib.h>

/* The end of a message: " (did you mean 'x'?)", or a short list of the `known` names, or "". Free
 * with g_free(). */
char *osd_suggest(const char *typed, const GPtrArray *known);

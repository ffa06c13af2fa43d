/* What the installed chips have of each effect, for the manual and `osdsmith chips --verbose`. */
#pragma once

#include <glib.h>

/* Markdown: a table of the effects by chip, and then each chip's remarks. Free with g_free(). */
char *osd_feature_table(void);

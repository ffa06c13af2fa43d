/* What the editor remembers of the user's choices, in ~/.config/osdsmith/editor.ini. */
#pragma once

#include <glib.h>

int osd_preference_get(const char *key, int fallback);
char *osd_preference_get_text(const char *key, const char *fallback); /* Free with g_free(). */

/* A preference is not worth a message if it cannot be written. */
void osd_preference_set(const char *key, int value);
void osd_preference_set_text(const char *key, const char *value);

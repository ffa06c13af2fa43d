/* The character sets of fonts that are not in Unicode. */
#pragma once

#include <glib.h>

typedef struct OsdCharset OsdCharset;

/* By its X name, registry and encoding: "ISO8859-2", "microsoft-cp1251". NULL if unknown. */
OsdCharset *osd_charset_new(const char *name);
void osd_charset_free(OsdCharset *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdCharset, osd_charset_free)

/* FALSE if the set has no character of that code. */
gboolean osd_charset_to_unicode(const OsdCharset *self, guint32 code, gunichar *character);

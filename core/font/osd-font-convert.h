/* Writes fonts, and converts them from file to file. */
#pragma once

#include "font/osd-font.h"

typedef struct {
    OsdFontRequest request;       /* Its cell and characters are also those of the output. */
    const char *const *fallbacks; /* Sources, ending with NULL. May be NULL. */
    const char *to;               /* A format's or a chip's id. Unless given, told by the name. */
    gboolean pack;                /* Where position is code: glyphs follow one another from 0. */
} OsdFontConversion;

/* Each writes the file whole or not at all, and warns of what it does not keep. `to` may be NULL.
 * They fail with OSD_ERROR_LOCATED, or with OSD_ERROR_USAGE if no writable format is named. */
gboolean osd_font_save(const OsdFont *font, const char *path, const char *to,
                       OsdDiagnostics *diagnostics, GError **error);
gboolean osd_font_convert(const char *source, const char *path, const OsdFontConversion *conversion,
                          OsdDiagnostics *diagnostics, GError **error);

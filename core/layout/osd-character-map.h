/* What the codes of a font ROM stand for. docs/chips.md describes the file.
 *
 * A meaning is "U+0041" for a character, or a name. The later cells of a wide glyph add "/2",
 * "/3"... */
#pragma once

#include "base/osd-diagnostics.h"

typedef struct OsdCharacterMap OsdCharacterMap;

/* Reports every faulty line, and keeps the others. NULL if the file cannot be read. */
OsdCharacterMap *osd_character_map_load(const char *path, guint code_count,
                                        OsdDiagnostics *diagnostics, GError **error);
void osd_character_map_free(OsdCharacterMap *self);

/* The codes that have this meaning, as guint, in the file's order; NULL if there is none. */
const GArray *osd_character_map_find(const OsdCharacterMap *self, const char *meaning);

/* Free these with g_free(). Cells count from 0. */
char *osd_meaning_of_character(gunichar character);
char *osd_meaning_of_cell(const char *meaning, guint cell);

void osd_character_map_append_line(GString *text, guint code, const char *meaning);

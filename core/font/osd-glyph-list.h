/* Glyphs named in one message. */
#pragma once

#include "font/osd-font.h"

typedef struct OsdGlyphList OsdGlyphList;

OsdGlyphList *osd_glyph_list_new(const OsdFont *font);
void osd_glyph_list_free(OsdGlyphList *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdGlyphList, osd_glyph_list_free)

/* Names the font's glyph at `position` by its first code, else its name, else that position. */
void osd_glyph_list_add(OsdGlyphList *self, guint position);
void osd_glyph_list_add_code(OsdGlyphList *self, gunichar code);
void osd_glyph_list_add_sequence(OsdGlyphList *self, const char *sequence);

/* "U+0041, U+0042, 'spare'". A long list has ranges, and at last a count. Free with g_free(). */
char *osd_glyph_list_to_text(const OsdGlyphList *self);

/* Unless the list is empty, warns "CAUSE: LIST". */
void osd_glyph_list_warn(const OsdGlyphList *self, OsdDiagnostics *diagnostics, const char *path,
                         const char *format, ...) G_GNUC_PRINTF(4, 5);

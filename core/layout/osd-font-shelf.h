/* The project's fonts, loaded for a chip's cell and for the texts that they have to show. */
#pragma once

#include "layout/osd-phrase.h"
#include "project/osd-own-glyph.h"
#include "typeset/osd-typesetter.h"

typedef struct OsdFontShelf OsdFontShelf;

/* Reports each font that cannot be loaded, and puts a built-in one in its place. */
OsdFontShelf *osd_font_shelf_new(OsdJob *job);
void osd_font_shelf_free(OsdFontShelf *self);

/* The fonts to try for a phrase, in order: its language's, its own, their fallbacks, and for an
 * icon the built-in ones. A GArray of OsdTypeface, never empty. */
GArray *osd_font_shelf_faces(OsdFontShelf *self, const OsdPhrase *phrase);

/* Whether the phrase has to do with a stand-in, so that what that lacks is no news. */
gboolean osd_font_shelf_failed(const OsdFontShelf *self, const OsdPhrase *phrase);

/* The typesetter of all phrases with this font and language, or NULL. */
OsdTypesetter *osd_font_shelf_typesetter(OsdFontShelf *self, const OsdPhrase *phrase,
                                         GError **error);

/* What an editor asks. */

/* The OsdPhrase of every field in every language. */
const GArray *osd_font_shelf_phrases(const OsdFontShelf *self);

typedef struct {
    const OsdFont *source;   /* NULL if it has none, or that cannot be loaded. */
    const GPtrArray *glyphs; /* OsdOwnGlyph */
    const char *fault;       /* Why it cannot, or NULL. */
} OsdShelvedFont;

OsdShelvedFont osd_font_shelf_get(const OsdFontShelf *self, const OsdFontSource *font);

/* The first of the phrase's fonts with a glyph of that name, or without a name, of that character;
 * or NULL. */
const OsdFontSource *osd_font_shelf_supplier(const OsdFontShelf *self, const OsdPhrase *phrase,
                                             gunichar character, const char *name);
/* Whether a character of the phrase cannot be shown. */
gboolean osd_font_shelf_lacks(OsdFontShelf *self, const OsdPhrase *phrase, gunichar character);
/* The own glyph that stands for the whole phrase, or NULL. */
const OsdOwnGlyph *osd_font_shelf_drawn_text(const OsdFontShelf *self, const OsdPhrase *phrase);

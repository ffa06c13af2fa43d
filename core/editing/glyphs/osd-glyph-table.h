/* All that one of a project's fonts can show, and what it lacks, as the cells of a target. */
#pragma once

#include "editing/glyphs/osd-dots.h"
#include "layout/osd-font-shelf.h"

typedef enum {
    OSD_GLYPH_FROM_SOURCE,
    OSD_GLYPH_BUILTIN_ICON, /* Which any font can show. */
    OSD_GLYPH_CHANGED,      /* An own glyph that takes the place of one of those. */
    OSD_GLYPH_ADDED,        /* Any other own glyph. */
    OSD_GLYPH_MISSING,      /* The project asks for it, and no font has it. */
} OsdGlyphOrigin;

/* What a glyph stands for, as a <glyph> says it. */
typedef struct {
    gunichar character;
    const char *name, *text, *language; /* Each may be NULL. */
} OsdGlyphMeaning;

typedef struct {
    OsdGlyphMeaning meaning;
    OsdGlyphOrigin origin;
    const OsdOwnGlyph *own; /* Each of these may be NULL. */
    const OsdFont *font;
    const OsdGlyph *glyph;
    GPtrArray *uses;             /* const OsdElement: the fields that show it. NULL if none does. */
    const OsdLanguage *language; /* One in which they do; the first, if that is one. */
} OsdGlyphEntry;

typedef struct {
    OsdProject *project;
    const OsdFontSource *font;
    OsdJob *job;
    OsdFontShelf *shelf;
    guint cell_width, cell_height;
    char *fault;         /* Why the source cannot be read, or NULL. */
    gboolean is_outline; /* Then only the letters in use and Latin-1 are listed. */
    /* OsdGlyphEntry: characters in the order of their codes, then icons, then whole texts. */
    GPtrArray *entries;
    GHashTable *by_key;
    GPtrArray *fonts; /* Those beside the shelf's that entries point into. */
} OsdGlyphTable;

/* NULL if the target's chip has no plugin. */
OsdGlyphTable *osd_glyph_table_new(OsdProject *project, const OsdTarget *target,
                                   const OsdFontSource *font);
/* That of a font of another version of the project, on the target of `model`. May be NULL. */
OsdGlyphTable *osd_glyph_table_in(OsdDocument *document, const OsdGlyphTable *model,
                                  const char *font);
void osd_glyph_table_free(OsdGlyphTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdGlyphTable, osd_glyph_table_free)

/* A key names a glyph from one version of the project to the next. Free with g_free(). */
char *osd_glyph_meaning_key(const OsdGlyphMeaning *meaning);
/* For a person: "A", "Space", "brightness". Free with g_free(). */
char *osd_glyph_meaning_title(const OsdGlyphMeaning *meaning);
OsdGlyphMeaning osd_own_glyph_meaning(const OsdOwnGlyph *own);

/* NULL if it is not listed; also for a NULL key. */
const OsdGlyphEntry *osd_glyph_table_find(const OsdGlyphTable *self, const char *key);
const OsdGlyphEntry *osd_glyph_table_find_meaning(const OsdGlyphTable *self,
                                                  const OsdGlyphMeaning *meaning);

/* The elements that show any of the font's own or its source's glyphs. */
GPtrArray *osd_glyph_table_uses(const OsdGlyphTable *self);

/* Its dots in whole cells, just as a screen gets them; a whole text has its own width. Free with
 * osd_picture_free(). */
OsdPicture *osd_glyph_table_dots(const OsdGlyphTable *self, const OsdGlyphEntry *entry);

typedef enum {
    OSD_GLYPHS_ALL,
    OSD_GLYPHS_USED,
    OSD_GLYPHS_OWN,
    OSD_GLYPHS_ICONS,
    OSD_GLYPHS_MISSING,
} OsdGlyphFilter;

/* The entries for `query`: those of its characters, with and without accents if it is one; a code
 * such as U+00C4; and names that hold it. The best come first. */
GPtrArray *osd_glyph_table_search(const OsdGlyphTable *self, const char *query,
                                  OsdGlyphFilter filter);

/* Rows of dots above each line of the font's letters; 0 where it has no letter to tell by. */
typedef struct {
    int capitals, small_letters, baseline;
} OsdGlyphGuides;

OsdGlyphGuides osd_glyph_table_guides(const OsdGlyphTable *self);

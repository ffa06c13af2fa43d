/* A line of text, analysed as far as it can be without a font. */
#pragma once

#include <fribidi.h>
#include <pango/pango.h>

/* The arrays have an entry for each character, in the order of reading. */
typedef struct {
    char *text; /* Composed (NFC). */
    guint length;
    PangoLanguage *language;
    gunichar *characters;
    gunichar *forms; /* Brackets mirrored, and Arabic as presentation forms. */
    FriBidiArabicProp *joining;
    FriBidiLevel *levels; /* Odd from right to left. */
    GUnicodeScript *scripts;
} OsdLine;

/* Characters of a line, from `start` up to but not including `end`. */
typedef struct {
    guint start, end;
} OsdSpan;

OsdLine *osd_line_new(const char *text, PangoLanguage *language);
void osd_line_free(OsdLine *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdLine, osd_line_free)

/* Whether the letter takes another shape here, to join a neighbour. */
gboolean osd_line_is_joined(const OsdLine *self, guint index);

/* The letter at `start` with its marks, which must all come from one font. */
OsdSpan osd_line_cluster(const OsdLine *self, guint start);

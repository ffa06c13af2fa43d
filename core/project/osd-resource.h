/* What screens are made from: colours, fonts, languages and texts. */
#pragma once

#include "project/osd-document.h"
#include "project/osd-effects.h"
#include "video/osd-rgb.h"

/* The first member of everything that has an id. */
typedef struct {
    const OsdElement *element; /* NULL for what the project did not have to write. */
    const char *id;
    guint index; /* Among its kind. */
} OsdNamed;

struct OsdColour {
    OsdNamed named;
    OsdRgb rgb;
    OsdBlend blend;
};

typedef struct {
    OsdNamed named;
    const char *source;   /* "builtin:NAME", or a path as seen from the working directory. */
    GPtrArray *fallbacks; /* const OsdFontSource */
    guint size_px, weight, threshold; /* 0 unless given. */
} OsdFontSource;

/* Whether the font is nothing but its own glyphs. Its `source` then counts for nothing. */
gboolean osd_font_source_is_empty(const OsdFontSource *self);

/* The OsdFontSources to try, each once: `preferred`, which may be NULL, this one, and then their
 * fallbacks, the nearest first. Free with g_ptr_array_unref(). */
GPtrArray *osd_font_source_chain(const OsdFontSource *self, const OsdFontSource *preferred);

/* For which languages and chips text is set proportionally. */
typedef struct {
    const OsdElement *element; /* NULL if nothing is said. */
    gboolean enabled;
    GPtrArray *languages; /* const OsdLanguage; empty for all. */
    GPtrArray *chips;     /* Their ids; empty for all. */
} OsdTypesetRule;

typedef struct {
    OsdNamed named;
    const OsdFontSource *font; /* May be NULL. */
    OsdTypesetRule typeset;
    gboolean mirror;
} OsdLanguage;

typedef struct {
    const OsdElement *element;
    const char *text; /* Composed (NFC). NULL if the language has none. */
} OsdTranslation;

typedef struct {
    OsdNamed named;
    OsdTranslation *translations; /* One a language. */
} OsdString;

/* A `text` attribute. */
typedef struct {
    const OsdString *string; /* NULL for a literal. */
    const char *literal;
} OsdText;

/* The text in a language, or else in the first one. Never NULL. */
const char *osd_text_in(const OsdText *text, const OsdLanguage *language);

/* The texts that a field can show in one language, each with all that decides its shape. */
#pragma once

#include "layout/osd-job.h"

typedef enum { OSD_PHRASE_LETTERS, OSD_PHRASE_TYPESET, OSD_PHRASE_ICON } OsdPhraseKind;

typedef struct {
    OsdPhraseKind kind;
    const char *text; /* Of an icon, its name. Lasts as long as the job. */
    const OsdFontSource *font;
    const OsdLanguage *language; /* Whose font comes first. */

    const OsdField *field;
    const OsdString *string; /* NULL for a literal. */
    const OsdOption *option; /* May be NULL. */
} OsdPhrase;

/* A label's or an icon's one; a choice's or a mark's, by option; and for a number, each digit and
 * sign, empty where no value has it. A GArray of OsdPhrase. */
GArray *osd_field_phrases(OsdJob *job, const OsdField *field, const OsdLanguage *language);

/* How a message names it: `<label> "Gerät" (the string 'setup' in de)`. Free with g_free(). */
char *osd_phrase_describe(const OsdPhrase *self);

static inline gboolean osd_field_is_number(const OsdField *field) {
    return field->kind == OSD_FIELD_VALUE && field->setting->options == NULL;
}

/* The end of its range that has the most characters. */
int osd_number_widest(const OsdField *field);
guint osd_number_width(const OsdField *field);

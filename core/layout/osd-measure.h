/* The cells that a screen's fields take, where their texts decide that. */
#pragma once

#include "layout/osd-layout.h"
#include "layout/osd-lettering.h"

/* An edition of a screen, with the languages that have it. */
typedef struct {
    OsdJob *job;
    OsdLettering *lettering;
    const OsdScreen *screen;
    const GPtrArray *languages; /* const OsdLanguage */
    GPtrArray *misfits;         /* Takes each OsdMisfit. */
} OsdEdition;

/* One place for each field, the same in all those languages. Reports what is too long. Free with
 * g_free(). */
OsdFieldPlace *osd_measure_fields(const OsdEdition *self);

/* As osd_field_phrases(), but of a label that wraps only the field's own line. */
GArray *osd_edition_phrases(const OsdEdition *self, const OsdField *field,
                            const OsdLanguage *language);

/* The letters that texts are spelt in. Languages share an alphabet while a byte can number it. */
#pragma once

#include "compile/glyphs/osd-allocation.h"
#include "compile/tables/osd-table-writer.h"

typedef struct {
    GArray *letters; /* OsdLetter; the blank is first. */
    GHashTable *numbers;
    guint place; /* In the tables. */
} OsdAlphabet;

/* Writes the alphabets and their glyphs. Returns each language's OsdAlphabet. */
GPtrArray *osd_write_alphabets(OsdTableWriter *writer, const OsdJob *job,
                               const OsdAllocation *allocation);

static inline gboolean osd_alphabet_is_wide(const OsdAlphabet *self) {
    return self->letters->len > G_MAXUINT8 + 1;
}

/* Writes a GArray of OsdLetter, and returns its place. */
guint osd_alphabet_write_text(const OsdAlphabet *self, OsdTableWriter *writer, const GArray *text);

/* A screen's spans and looks in the tables. */
#pragma once

#include "compile/glyphs/osd-allocation.h"
#include "compile/tables/osd-table-writer.h"

/* What the spans of a screen say of a content, in every language alike. */
typedef struct {
    guint text_number;
    guint8 shares;
} OsdTextReference;

/* Writes them, and appends their two places to a screen's record. `references` are by content. */
void osd_record_spans(OsdTableWriter *writer, OsdJob *job, GByteArray *record,
                      const OsdSheet *sheet, const OsdTextReference *references);

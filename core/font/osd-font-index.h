/* What a font keeps about its glyphs. Private to core/font. */
#pragma once

#include "font/osd-font.h"

/* Rows that some glyphs' dots span, as in OsdBox, and how much it matters that they fit. */
typedef struct {
    int y;
    guint height;
    guint64 weight;
} OsdFontSpan;

struct OsdFontIndex {
    GPtrArray *glyphs;
    GHashTable *by_code, *by_name;
    GHashTable *spans; /* A set of OsdFontSpan. */
    GArray *repeated_codes;
    gsize dot_count;
};

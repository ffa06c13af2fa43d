/* The project vocabulary, as osdproject.rng gives it. libxml2's validator stops at the first fault
 * in an element and cannot say what would be right, so the loader checks against this instead. */
#pragma once

#include "base/osd-diagnostics.h"
#include "project/osd-document.h"

typedef struct {
    const char *name;
    const char *summary;
    gboolean required;
    /* Its value is one of `words`; or matches `pattern`; or is an integer; or is any text. */
    GPtrArray *words;
    GRegex *pattern;
    const char *pattern_summary;
    gboolean is_integer;
    gint64 min, max;
} OsdAttributeRule;

typedef struct {
    const char *name;
    const char *summary;
    gboolean holds_text;
    gboolean at_most_once;
    GPtrArray *attributes; /* OsdAttributeRule */
    GPtrArray *children;   /* OsdElementRule */
} OsdElementRule;

/* The rule of <osdproject>. */
const OsdElementRule *osd_schema_root(void);

/* Reports every fault. Each faulty element and attribute is added to the set `faulty`. */
void osd_schema_check(const OsdDocument *document, OsdDiagnostics *diagnostics, GHashTable *faulty);

/* The words of a list, or of any value but a text. Free with g_strfreev(). */
GStrv osd_schema_split(const char *value);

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
    /* The kind of id that it gives, or that it uses: "colour", "screen"... Either may be NULL. It
     * can also use a "text" (a literal or @string), a "condition", "assignments" or a "file". */
    const char *declares, *refers_to;
    gboolean is_list;
    const char *topic; /* The <define> that holds it: "place", "look"... or its element's. */
    const char *type;  /* The <define> of its value: "yes-no", "pin"... NULL for any text. */
} OsdAttributeRule;

typedef struct {
    const char *name;
    const char *summary;
    gboolean holds_text;
    gboolean at_most_once;
    GPtrArray *attributes; /* OsdAttributeRule */
    GPtrArray *children;   /* OsdElementRule. A rule can be among its own descendants. */
    gboolean overrides;    /* It also takes the attributes of its parent, but for an id. */
} OsdElementRule;

/* The rule of <osdproject>. */
const OsdElementRule *osd_schema_root(void);

/* NULL for an element that cannot stand there. */
const OsdElementRule *osd_schema_rule_of(const OsdElement *element);

/* The rule of one of the element's attributes, or NULL. */
const OsdAttributeRule *osd_schema_attribute_rule(const OsdElement *element, const char *name);

/* Reports every fault. Each faulty element and attribute is added to the set `faulty`, and so is
 * all that an unknown element holds. */
void osd_schema_check(const OsdDocument *document, OsdDiagnostics *diagnostics, GHashTable *faulty);

/* The words of a list, or of any value but a text. Free with g_strfreev(). */
GStrv osd_schema_split(const char *value);

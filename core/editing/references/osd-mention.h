/* Where ids stand in an element's attributes, by the schema's rules. */
#pragma once

#include "project/osd-document.h"

/* What an id stands for. */
typedef struct {
    const char *kind; /* As the schema names it: "colour", "screen", "language"... */
    const char *id;
    const char *owner; /* An option's choice, if that is known; else NULL. */
} OsdSymbol;

typedef struct {
    OsdSymbol symbol;
    const OsdAttribute *attribute;
    gsize start; /* Of the id, in the attribute's value. */
    gboolean declares;
} OsdMention;

/* An OsdMention for each id that the element gives or uses, in order: also in lists, conditions,
 * assignments and @strings. The options of a choice of languages or themes count as those. */
GArray *osd_element_mentions(const OsdElement *element);

gboolean osd_symbol_equal(const OsdSymbol *a, const OsdSymbol *b);

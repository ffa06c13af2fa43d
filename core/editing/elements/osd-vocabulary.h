/* What the schema lets an element hold, take and inherit. */
#pragma once

#include "project/osd-schema.h"

/* The rule that a child of this name would have in `parent`, or NULL. */
const OsdElementRule *osd_element_child_rule(const OsdElement *parent, const char *name);

/* Whether one more child of this name is allowed. */
gboolean osd_element_can_hold(const OsdElement *parent, const char *name);

/* `element`, or else the nearest above it, that can hold such a child. May be NULL. */
const OsdElement *osd_element_nearest_holder(const OsdElement *element, const char *name);

/* The child in front of which a new one of this name belongs; NULL for the end. */
const OsdElement *osd_element_usual_place(const OsdElement *parent, const char *name);

/* All the OsdAttributeRules that it takes; an override has its parent's too. */
GPtrArray *osd_element_attribute_rules(const OsdElement *element);

/* `element`, or else the nearest above it, that gives the attribute and hands it down. May be NULL.
 */
const OsdElement *osd_element_giver(const OsdElement *element, const char *name);
const char *osd_element_inherit(const OsdElement *element, const char *name);

/* The number that the attribute begins with, kept to 16 bits; else `fallback`. */
int osd_element_int(const OsdElement *element, const char *name, int fallback);

/* Whether its name is among `names`, which have spaces between them. `element` may be NULL. */
gboolean osd_element_is_one_of(const OsdElement *element, const char *names);
gboolean osd_word_is_one_of(const char *word, const char *words);

#include "editing/elements/osd-vocabulary.h"

#include "base/osd-each.h"

gboolean osd_word_is_one_of(const char *word, const char *words) {
    const gsize length = strlen(word);
    for (const char *at = words; length > 0 && (at = strstr(at, word)) != NULL; at += length) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return TRUE;
    }
    return FALSE;
}

gboolean osd_element_is_one_of(const OsdElement *element, const char *names) {
    return element != NULL && osd_word_is_one_of(element->name, names);
}

int osd_element_int(const OsdElement *element, const char *name, int fallback) {
    const char *value = osd_element_get(element, name);
    char *end = NULL;
    const gint64 number = value != NULL ? g_ascii_strtoll(value, &end, 10) : 0;
    return end != value ? (int)CLAMP(number, G_MININT16, G_MAXUINT16) : fallback;
}

const OsdElementRule *osd_element_child_rule(const OsdElement *parent, const char *name) {
    const OsdElement child = {.name = (char *)name, .parent = parent};
    return osd_schema_rule_of(&child);
}

gboolean osd_element_can_hold(const OsdElement *parent, const char *name) {
    const OsdElementRule *rule = osd_element_child_rule(parent, name);
    return rule != NULL && (!rule->at_most_once || osd_element_child(parent, name) == NULL);
}

const OsdElement *osd_element_nearest_holder(const OsdElement *element, const char *name) {
    while (element != NULL && !osd_element_can_hold(element, name))
        element = element->parent;
    return element;
}

static guint rank_in(const OsdElement *parent, const char *name) {
    guint rank = G_MAXUINT;
    g_ptr_array_find(osd_schema_rule_of(parent)->children, osd_element_child_rule(parent, name),
                     &rank);
    return rank;
}

/* The root keeps the schema's order, and windows come before what stands on them. */
static gboolean belongs_after(const OsdElement *child, const char *name) {
    if (child->parent->parent == NULL)
        return rank_in(child->parent, child->name) <= rank_in(child->parent, name);
    return !g_str_equal(name, "window") || osd_element_is(child, name);
}

const OsdElement *osd_element_usual_place(const OsdElement *parent, const char *name) {
    guint index = parent->children->len;
    while (index > 0 && !belongs_after(parent->children->pdata[index - 1], name))
        index--;
    return index < parent->children->len ? parent->children->pdata[index] : NULL;
}

GPtrArray *osd_element_attribute_rules(const OsdElement *element) {
    GPtrArray *rules = g_ptr_array_new();
    const OsdElementRule *rule = osd_schema_rule_of(element);
    if (rule == NULL)
        return rules;
    g_ptr_array_extend(rules, rule->attributes, NULL, NULL);
    if (!rule->overrides)
        return rules;
    OSD_EACH (const OsdAttributeRule, handed, osd_schema_rule_of(element->parent)->attributes) {
        if (osd_schema_attribute_rule(element, handed->name) == handed)
            g_ptr_array_add(rules, (gpointer)handed);
    }
    return rules;
}

static gboolean is_handed_down(const OsdElement *element, const char *name) {
    const OsdAttributeRule *rule = osd_schema_attribute_rule(element, name);
    return rule != NULL && (osd_word_is_one_of(rule->topic, "look content cell-effects") ||
                            osd_word_is_one_of(name, "setting text option"));
}

const OsdElement *osd_element_giver(const OsdElement *element, const char *name) {
    if (osd_element_get(element, name) != NULL)
        return element;
    if (osd_element_is(element, "override"))
        return osd_element_giver(element->parent, name);
    if (!is_handed_down(element, name))
        return NULL;
    while (element->parent != NULL && osd_element_get(element, name) == NULL)
        element = element->parent;
    return element->parent != NULL ? element : NULL;
}

const char *osd_element_inherit(const OsdElement *element, const char *name) {
    const OsdElement *giver = osd_element_giver(element, name);
    return giver != NULL ? osd_element_get(giver, name) : NULL;
}

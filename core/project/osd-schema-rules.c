/* Turns the RelaxNG files into rules. */
#include "project/osd-schema.h"

#include "base/osd-each.h"

#include <gio/gio.h>

/* It is kept, since the rules point into its files. */
typedef struct {
    GPtrArray *files;    /* OsdDocument, the root first. */
    GHashTable *defines; /* By name. */
    GHashTable *rules;   /* By the <element> that each is made from. */
} Grammar;

static void load_file(Grammar *grammar, const char *name) {
    g_autofree char *path = g_strconcat("/osdsmith/", name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
    OsdDocument *file = osd_document_parse(name, bytes, NULL);
    g_ptr_array_add(grammar->files, file);
    OSD_EACH (const OsdElement, child, file->root->children) {
        if (osd_element_is(child, "include"))
            load_file(grammar, osd_element_get(child, "href"));
        else if (osd_element_is(child, "define"))
            g_hash_table_insert(grammar->defines, (gpointer)osd_element_get(child, "name"),
                                (gpointer)child);
    }
}

static const OsdElement *follow(const Grammar *grammar, const OsdElement *ref) {
    const OsdElement *define = g_hash_table_lookup(grammar->defines, osd_element_get(ref, "name"));
    if (define == NULL)
        g_error("the schema does not define '%s'", osd_element_get(ref, "name"));
    return define;
}

static const char *summary_of(const OsdElement *pattern) {
    const OsdElement *documentation = osd_element_child(pattern, "a:documentation");
    return documentation != NULL ? documentation->text : "";
}

static const char *topic_of(const OsdElement *pattern) {
    return osd_element_is(pattern, "define") ? osd_element_get(pattern, "name")
                                             : topic_of(pattern->parent);
}

static void read_data(const OsdElement *data, OsdAttributeRule *rule) {
    OSD_EACH (const OsdElement, param, data->children) {
        const char *name = osd_element_get(param, "name");
        if (g_str_equal(name, "pattern")) {
            g_autofree char *anchored = g_strdup_printf("^(?:%s)$", param->text);
            rule->pattern = g_regex_new(anchored, 0, 0, NULL);
            rule->pattern_summary = summary_of(data->parent);
        } else {
            rule->is_integer = TRUE;
            *(g_str_equal(name, "minInclusive") ? &rule->min : &rule->max) =
                g_ascii_strtoll(param->text, NULL, 10);
        }
    }
}

static void read_kind(const char *type, OsdAttributeRule *rule) {
    const char *dash = strrchr(type, '-');
    if (dash == NULL)
        return;
    g_autofree char *kind = g_strndup(type, dash - type);
    rule->is_list |= g_str_equal(dash, "-refs") || g_str_equal(dash, "-list");
    if (g_str_equal(dash, "-id"))
        rule->declares = g_intern_string(kind);
    else if (g_str_equal(dash, "-ref") || g_str_equal(dash, "-refs"))
        rule->refers_to = g_intern_string(kind);
}

static void read_type(const Grammar *grammar, const OsdElement *holder, OsdAttributeRule *rule) {
    OSD_EACH (const OsdElement, type, holder->children) {
        if (osd_element_is(type, "ref")) {
            rule->type = rule->type != NULL ? rule->type : osd_element_get(type, "name");
            read_kind(osd_element_get(type, "name"), rule);
            read_type(grammar, follow(grammar, type), rule);
        } else if (osd_element_is(type, "data")) {
            read_data(type, rule);
        } else if (osd_element_is(type, "choice")) {
            rule->words = g_ptr_array_new();
            OSD_EACH (const OsdElement, value, type->children)
                g_ptr_array_add(rule->words, value->text);
        }
    }
}

static void read_patterns(Grammar *grammar, const OsdElement *holder, const char *wrapper,
                          OsdElementRule *rule);

static OsdElementRule *read_element(Grammar *grammar, const OsdElement *pattern) {
    OsdElementRule *rule = g_hash_table_lookup(grammar->rules, pattern);
    if (rule != NULL)
        return rule;
    rule = g_new0(OsdElementRule, 1);
    g_hash_table_insert(grammar->rules, (gpointer)pattern, rule);
    rule->name = osd_element_get(pattern, "name");
    rule->summary = summary_of(pattern);
    rule->attributes = g_ptr_array_new();
    rule->children = g_ptr_array_new();
    read_patterns(grammar, pattern, pattern->name, rule);
    return rule;
}

/* `wrapper` names the pattern around these, references apart: "optional", "zeroOrMore"... */
static void read_patterns(Grammar *grammar, const OsdElement *holder, const char *wrapper,
                          OsdElementRule *rule) {
    const gboolean optional = g_str_equal(wrapper, "optional");
    OSD_EACH (const OsdElement, pattern, holder->children) {
        if (osd_element_child(pattern, "anyName") != NULL) {
            rule->overrides = TRUE;
        } else if (osd_element_is(pattern, "attribute")) {
            OsdAttributeRule *attribute = g_new0(OsdAttributeRule, 1);
            attribute->name = osd_element_get(pattern, "name");
            attribute->summary = summary_of(pattern);
            attribute->required = !optional;
            attribute->topic = topic_of(pattern);
            read_type(grammar, pattern, attribute);
            g_ptr_array_add(rule->attributes, attribute);
        } else if (osd_element_is(pattern, "element")) {
            OsdElementRule *child = read_element(grammar, pattern);
            child->at_most_once = optional;
            g_ptr_array_add(rule->children, child);
        } else if (osd_element_is(pattern, "text")) {
            rule->holds_text = TRUE;
        } else if (osd_element_is(pattern, "ref")) {
            read_patterns(grammar, follow(grammar, pattern), wrapper, rule);
        } else {
            read_patterns(grammar, pattern, pattern->name, rule);
        }
    }
}

const OsdElementRule *osd_schema_root(void) {
    static Grammar grammar;
    static const OsdElementRule *root;
    if (g_once_init_enter(&root)) {
        grammar = (Grammar){g_ptr_array_new(), g_hash_table_new(g_str_hash, g_str_equal),
                            g_hash_table_new(NULL, NULL)};
        load_file(&grammar, "osdproject.rng");
        const OsdDocument *first = grammar.files->pdata[0];
        const OsdElement *start = osd_element_child(first->root, "start");
        const OsdElement *define = follow(&grammar, osd_element_child(start, "ref"));
        g_once_init_leave(&root, read_element(&grammar, osd_element_child(define, "element")));
    }
    return root;
}

const OsdElementRule *osd_schema_rule_of(const OsdElement *element) {
    if (element->parent == NULL)
        return osd_schema_root();
    const OsdElementRule *parent = osd_schema_rule_of(element->parent);
    for (guint i = 0; parent != NULL && i < parent->children->len; i++) {
        const OsdElementRule *rule = parent->children->pdata[i];
        if (osd_element_is(element, rule->name))
            return rule;
    }
    return NULL;
}

const OsdAttributeRule *osd_schema_attribute_rule(const OsdElement *element, const char *name) {
    const OsdElementRule *rule = osd_schema_rule_of(element);
    if (rule == NULL)
        return NULL;
    OSD_EACH (const OsdAttributeRule, attribute, rule->attributes) {
        if (g_str_equal(attribute->name, name))
            return attribute;
    }
    return rule->overrides && !g_str_equal(name, "id")
               ? osd_schema_attribute_rule(element->parent, name)
               : NULL;
}

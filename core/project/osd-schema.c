#include "project/osd-schema.h"

#include "base/osd-each.h"
#include "base/osd-suggest.h"

#include <gio/gio.h>

/* The schema's files, the root first. They are kept, since the rules point into them. */
typedef GPtrArray Grammar;

static void load_grammar(Grammar *grammar, const char *name) {
    g_autofree char *path = g_strconcat("/osdsmith/", name, NULL);
    g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
    OsdDocument *file = osd_document_parse(name, bytes, NULL);
    g_ptr_array_add(grammar, file);
    OSD_EACH (const OsdElement, include, file->root->children) {
        if (osd_element_is(include, "include"))
            load_grammar(grammar, osd_element_get(include, "href"));
    }
}

static const OsdElement *follow(const Grammar *grammar, const OsdElement *ref) {
    OSD_EACH (const OsdDocument, file, grammar) {
        OSD_EACH (const OsdElement, define, file->root->children) {
            if (g_strcmp0(osd_element_get(define, "name"), osd_element_get(ref, "name")) == 0)
                return define;
        }
    }
    g_error("the schema does not define '%s'", osd_element_get(ref, "name"));
}

static const char *summary_of(const OsdElement *pattern) {
    const OsdElement *documentation = osd_element_child(pattern, "a:documentation");
    return documentation != NULL ? documentation->text : "";
}

static void read_type(const OsdElement *define, OsdAttributeRule *rule) {
    const OsdElement *choice = osd_element_child(define, "choice");
    if (choice != NULL) {
        rule->words = g_ptr_array_new();
        OSD_EACH (const OsdElement, value, choice->children)
            g_ptr_array_add(rule->words, value->text);
        return;
    }
    OSD_EACH (const OsdElement, param, osd_element_child(define, "data")->children) {
        const char *name = osd_element_get(param, "name");
        if (g_str_equal(name, "pattern")) {
            g_autofree char *anchored = g_strdup_printf("^(?:%s)$", param->text);
            rule->pattern = g_regex_new(anchored, 0, 0, NULL);
            rule->pattern_summary = summary_of(define);
        } else {
            rule->is_integer = TRUE;
            *(g_str_equal(name, "minInclusive") ? &rule->min : &rule->max) =
                g_ascii_strtoll(param->text, NULL, 10);
        }
    }
}

static void read_patterns(const Grammar *grammar, const OsdElement *holder, const char *wrapper,
                          OsdElementRule *rule);

static OsdElementRule *read_element(const Grammar *grammar, const OsdElement *pattern) {
    OsdElementRule *rule = g_new0(OsdElementRule, 1);
    rule->name = osd_element_get(pattern, "name");
    rule->summary = summary_of(pattern);
    rule->attributes = g_ptr_array_new();
    rule->children = g_ptr_array_new();
    read_patterns(grammar, pattern, pattern->name, rule);
    return rule;
}

/* `wrapper` names the pattern around these, references apart: "optional", "zeroOrMore"... */
static void read_patterns(const Grammar *grammar, const OsdElement *holder, const char *wrapper,
                          OsdElementRule *rule) {
    const gboolean optional = g_str_equal(wrapper, "optional");
    OSD_EACH (const OsdElement, pattern, holder->children) {
        if (osd_element_is(pattern, "attribute")) {
            OsdAttributeRule *attribute = g_new0(OsdAttributeRule, 1);
            attribute->name = osd_element_get(pattern, "name");
            attribute->summary = summary_of(pattern);
            attribute->required = !optional;
            if (osd_element_child(pattern, "ref") != NULL)
                read_type(follow(grammar, osd_element_child(pattern, "ref")), attribute);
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
    static Grammar *grammar;
    static const OsdElementRule *root;
    if (g_once_init_enter(&root)) {
        grammar = g_ptr_array_new();
        load_grammar(grammar, "osdproject.rng");
        const OsdDocument *first = grammar->pdata[0];
        const OsdElement *start = osd_element_child(first->root, "start");
        const OsdElement *define = follow(grammar, osd_element_child(start, "ref"));
        g_once_init_leave(&root, read_element(grammar, osd_element_child(define, "element")));
    }
    return root;
}

static GStrv split_at(const char *value, const char *separators) {
    g_auto(GStrv) pieces = g_strsplit_set(value, separators, -1);
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    for (guint i = 0; pieces[i] != NULL; i++) {
        if (pieces[i][0] != '\0')
            g_strv_builder_add(words, pieces[i]);
    }
    return g_strv_builder_end(words);
}

GStrv osd_schema_split(const char *value) {
    return split_at(value, " \t\r\n,;");
}

/* What the value should have been, or NULL if it is right. */
static char *describe_mismatch(const OsdAttributeRule *rule, const char *raw) {
    g_auto(GStrv) words = split_at(raw, " \t\r\n");
    g_autofree char *value = g_strjoinv(" ", words);
    if (rule->pattern != NULL && !g_regex_match(rule->pattern, value, 0, NULL))
        return g_strdup(rule->pattern_summary);
    if (rule->is_integer && !g_ascii_string_to_signed(value, 10, rule->min, rule->max, NULL, NULL))
        return g_strdup_printf("a whole number from %" G_GINT64_FORMAT " to %" G_GINT64_FORMAT,
                               rule->min, rule->max);
    if (rule->words == NULL)
        return NULL;
    g_autoptr(GString) choices = g_string_new("one of: ");
    OSD_EACH (const char, word, rule->words) {
        if (g_ascii_strcasecmp(word, value) == 0)
            return NULL;
        g_string_append_printf(choices, "%s, ", word);
    }
    return g_strndup(choices->str, choices->len - strlen(", "));
}

typedef struct {
    const char *path;
    OsdDiagnostics *diagnostics;
    GHashTable *faulty;
} Checker;

G_GNUC_PRINTF(4, 5)
static void fault(const Checker *self, const OsdElement *element, guint line, const char *format,
                  ...) {
    va_list arguments;
    va_start(arguments, format);
    osd_diagnostics_add_valist(self->diagnostics, OSD_SEVERITY_ERROR, self->path, line, format,
                               arguments);
    va_end(arguments);
    g_hash_table_add(self->faulty, (gpointer)element);
}

static void check_attribute(const Checker *self, const OsdElement *element,
                            const OsdElementRule *rule, const OsdAttribute *attribute) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    OSD_EACH (const OsdAttributeRule, candidate, rule->attributes) {
        g_ptr_array_add(known, (gpointer)candidate->name);
        if (!g_str_equal(candidate->name, attribute->name))
            continue;
        g_autofree char *wanted = describe_mismatch(candidate, attribute->value);
        if (wanted != NULL) {
            fault(self, element, attribute->line, "<%s> has %s=\"%.80s\", which is not %s",
                  element->name, attribute->name, attribute->value, wanted);
            g_hash_table_add(self->faulty, (gpointer)attribute);
        }
        return;
    }
    g_autofree char *hint = osd_suggest(attribute->name, known);
    fault(self, element, attribute->line, "<%s> has no attribute '%s'%s", element->name,
          attribute->name, hint);
    g_hash_table_add(self->faulty, (gpointer)attribute);
}

static const OsdElementRule *find_child_rule(const Checker *self, const OsdElementRule *rule,
                                             const OsdElement *child) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    OSD_EACH (const OsdElementRule, candidate, rule->children) {
        if (osd_element_is(child, candidate->name))
            return candidate;
        g_ptr_array_add(known, (gpointer)candidate->name);
    }
    g_autofree char *hint = osd_suggest(child->name, known);
    fault(self, child, child->line, "unknown element <%s> in <%s>%s", child->name, rule->name,
          hint);
    return NULL;
}

static void check_element(const Checker *self, const OsdElement *element,
                          const OsdElementRule *rule) {
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        /* Other vocabularies' attributes, such as an XML editor's, are not ours to judge. */
        if (strchr(attribute->name, ':') == NULL && !g_str_equal(attribute->name, "xmlns"))
            check_attribute(self, element, rule, attribute);
    }
    OSD_EACH (const OsdAttributeRule, attribute, rule->attributes) {
        if (attribute->required && osd_element_get(element, attribute->name) == NULL)
            fault(self, element, element->line, "<%s> needs the attribute '%s'", element->name,
                  attribute->name);
    }
    g_autofree char *text = g_strstrip(g_strdup(element->text));
    if (!rule->holds_text && *text != '\0')
        fault(self, element, element->text_line, "<%s> cannot hold the text \"%.40s\"",
              element->name, text);
    OSD_EACH (const OsdElement, child, element->children) {
        const OsdElementRule *child_rule = find_child_rule(self, rule, child);
        if (child_rule == NULL)
            continue;
        if (child_rule->at_most_once && osd_element_child(element, child->name) != child)
            fault(self, child, child->line, "<%s> can hold only one <%s>", rule->name, child->name);
        check_element(self, child, child_rule);
    }
}

void osd_schema_check(const OsdDocument *document, OsdDiagnostics *diagnostics,
                      GHashTable *faulty) {
    const Checker checker = {document->path, diagnostics, faulty};
    check_element(&checker, document->root, osd_schema_root());
}

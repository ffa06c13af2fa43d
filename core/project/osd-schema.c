/* Holds a document against the rules. */
#include "project/osd-schema.h"

#include "base/osd-each.h"
#include "base/osd-suggest.h"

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

static void list_attributes(const OsdElementRule *rule, GPtrArray *names) {
    OSD_EACH (const OsdAttributeRule, attribute, rule->attributes)
        g_ptr_array_add(names, (gpointer)attribute->name);
}

static void check_attribute(const Checker *self, const OsdElement *element,
                            const OsdElementRule *rule, const OsdAttribute *attribute) {
    const OsdAttributeRule *own = osd_schema_attribute_rule(element, attribute->name);
    g_autofree char *wanted = own != NULL ? describe_mismatch(own, attribute->value) : NULL;
    if (own != NULL && wanted == NULL)
        return;
    g_hash_table_add(self->faulty, (gpointer)attribute);
    if (own != NULL) {
        fault(self, element, attribute->line, "<%s> has %s=\"%.80s\", which is not %s",
              element->name, attribute->name, attribute->value, wanted);
        return;
    }
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    list_attributes(rule, known);
    if (rule->overrides)
        list_attributes(osd_schema_rule_of(element->parent), known);
    g_autofree char *hint = osd_suggest(attribute->name, known);
    fault(self, element, attribute->line, "<%s> has no attribute '%s'%s", element->name,
          attribute->name, hint);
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

/* No rule vouches for anything in an unknown element, so the loader must not use its values. */
static void refuse_whole(const Checker *self, const OsdElement *element) {
    g_hash_table_add(self->faulty, (gpointer)element);
    OSD_EACH (OsdAttribute, attribute, element->attributes)
        g_hash_table_add(self->faulty, attribute);
    OSD_EACH (const OsdElement, child, element->children)
        refuse_whole(self, child);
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
        if (child_rule == NULL) {
            refuse_whole(self, child);
            continue;
        }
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

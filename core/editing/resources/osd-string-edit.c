#include "editing/resources/osd-string-edit.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-placement.h"
#include "editing/elements/osd-text-value.h"
#include "editing/references/osd-deleting.h"
#include "editing/resources/osd-language-names.h"
#include "editing/resources/osd-setting-edit.h"
#include "project/osd-schema.h"

static char *compose_string(const OsdEdit *edit, const OsdProject *project, const char *id,
                            const char *text) {
    const OsdLanguage *first = project->languages->pdata[0];
    return osd_text_value_compose_string(edit, id, first->named.id, text);
}

char *osd_edit_add_string(OsdEdit *edit, const OsdProject *project) {
    char *id = osd_id_invent(project->document, &(OsdSymbol){.kind = "string"}, "text");
    g_autofree char *xml = compose_string(edit, project, id, "Text");
    osd_edit_place_in(edit, project->document, "strings", xml);
    return id;
}

void osd_edit_set_translation(OsdEdit *edit, const OsdString *string, const OsdLanguage *language,
                              const char *text) {
    const OsdElement *old = string->translations[language->named.index].element;
    g_autofree char *line = g_strdup(text);
    for (char *c = line; *c != '\0'; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    if (*line != '\0' || language->named.index == 0)
        osd_text_value_translate(edit, string->named.element, language->named.id, line);
    else if (old != NULL)
        osd_edit_remove(edit, old);
}

static gboolean has_letters(const char *text) {
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        if (g_unichar_isalpha(g_utf8_get_char(text)))
            return TRUE;
    }
    return FALSE;
}

/* A language's own name, and what an override says for one language, need no translation. */
static gboolean is_literal(const OsdElement *element, const OsdAttribute *attribute) {
    const OsdAttributeRule *rule = osd_schema_attribute_rule(element, attribute->name);
    return rule != NULL && g_strcmp0(rule->refers_to, "text") == 0 && attribute->value[0] != '@' &&
           has_letters(attribute->value) && osd_element_get(element, "lang") == NULL &&
           g_strcmp0(osd_element_get(element->parent, "role"), "language") != 0;
}

guint osd_count_literals(const OsdDocument *document) {
    g_autoptr(GHashTable) texts = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (is_literal(element, attribute))
                g_hash_table_add(texts, attribute->value);
        }
    }
    return g_hash_table_size(texts);
}

void osd_edit_gather_literals(OsdEdit *edit, const OsdProject *project) {
    g_autoptr(OsdChange) ids = osd_change_new(project->document, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    OSD_EACH (const OsdString, string, project->strings) {
        if (string->translations[0].text != NULL)
            g_hash_table_insert(names, (gpointer)string->translations[0].text,
                                g_strconcat("@", string->named.id, NULL));
    }
    g_autoptr(GString) strings = g_string_new(NULL);
    g_autoptr(GPtrArray) all = osd_element_flatten(project->document->root);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (!is_literal(element, attribute))
                continue;
            if (!g_hash_table_contains(names, attribute->value)) {
                const char *id = osd_change_fresh_id(ids, "string", attribute->value);
                g_autofree char *xml = compose_string(edit, project, id, attribute->value);
                g_string_append_printf(strings, "%s%s", strings->len > 0 ? "\n" : "", xml);
                g_hash_table_insert(names, attribute->value, g_strconcat("@", id, NULL));
            }
            osd_edit_set_attribute(edit, element, attribute->name,
                                   g_hash_table_lookup(names, attribute->value));
        }
    }
    if (strings->len > 0)
        osd_edit_place_in(edit, project->document, "strings", strings->str);
}

/* Each of `first` and `last` may be NULL; `except` is not listed between them. */
static void list_languages(OsdEdit *edit, const OsdProject *project, const char *first,
                           const OsdLanguage *except, const char *last) {
    g_autoptr(GString) list = g_string_new(first);
    OSD_EACH (const OsdLanguage, language, project->languages) {
        if (language != except)
            g_string_append_printf(list, " %s", language->named.id);
    }
    g_string_append_printf(list, " %s", last != NULL ? last : "");
    osd_edit_set_attribute(edit, project->document->root, "languages", g_strstrip(list->str));
}

static void add_set_up(OsdEdit *edit, const OsdProject *project, const char *code, const char *name,
                       const char *value) {
    g_autofree char *xml = osd_edit_compose(edit, "language", "id", code, name, value, NULL);
    osd_edit_place(edit, project->document, "language", xml);
}

void osd_edit_add_language(OsdEdit *edit, const OsdProject *project, const char *code) {
    list_languages(edit, project, NULL, NULL, code);
    const OsdElement *choice = osd_setting_with_role(project->document, "language");
    if (choice != NULL)
        osd_edit_offer(edit, choice, code, osd_language_own_name(code));
    const OsdLanguageName *known = osd_language_name_find(code);
    if (known != NULL && known->runs_leftwards)
        add_set_up(edit, project, code, "mirror", "yes");
}

/* A language that others fall back on has to have every string. */
static void complete(OsdEdit *edit, const OsdProject *project, const OsdLanguage *language) {
    OSD_EACH (const OsdString, string, project->strings) {
        const char *text = string->translations[0].text;
        if (text != NULL && string->translations[language->named.index].text == NULL)
            osd_text_value_translate(edit, string->named.element, language->named.id, text);
    }
}

void osd_edit_remove_language(OsdEdit *edit, const OsdProject *project,
                              const OsdLanguage *language) {
    g_return_if_fail(project->languages->len > 1);
    const OsdSymbol symbol = {.kind = "language", .id = language->named.id};
    g_autoptr(GPtrArray) uses = osd_symbol_uses(project->document, &symbol);
    osd_edit_forget(edit, uses, &symbol);
    list_languages(edit, project, NULL, language, NULL);
    if (language->named.index == 0)
        complete(edit, project, project->languages->pdata[1]);
}

void osd_edit_make_first_language(OsdEdit *edit, const OsdProject *project,
                                  const OsdLanguage *language) {
    list_languages(edit, project, language->named.id, language, NULL);
    complete(edit, project, language);
    const OsdElement *choice = osd_setting_with_role(project->document, "language");
    if (choice != NULL && osd_element_get(choice, "default") != NULL)
        osd_edit_set_attribute(edit, choice, "default", language->named.id);
}

void osd_edit_set_up_language(OsdEdit *edit, const OsdProject *project, const OsdLanguage *language,
                              const char *name, const char *value) {
    const OsdElement *element = language->named.element;
    if (element == NULL && value != NULL)
        add_set_up(edit, project, language->named.id, name, value);
    else if (element != NULL && value == NULL && osd_element_get(element, name) != NULL &&
             element->attributes->len == 2 && element->children->len == 0)
        osd_edit_remove(edit, element);
    else if (element != NULL)
        osd_edit_set_attribute(edit, element, name, value);
}

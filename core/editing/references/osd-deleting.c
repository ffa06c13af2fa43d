#include "editing/references/osd-deleting.h"

#include "base/osd-each.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"

GPtrArray *osd_definition_alternatives(const OsdDocument *document, const OsdElement *definition) {
    GPtrArray *ids = g_ptr_array_new();
    const OsdSymbol symbol = osd_definition_symbol(definition);
    if (symbol.kind == NULL || g_str_equal(symbol.kind, "theme"))
        return ids;
    g_autoptr(GPtrArray) definitions = osd_definitions(document, symbol.kind);
    OSD_EACH (const OsdElement, other, definitions) {
        const OsdSymbol known = osd_definition_symbol(other);
        if (g_str_equal(other->name, definition->name) && !g_str_equal(known.id, symbol.id) &&
            g_strcmp0(known.owner, symbol.owner) == 0)
            g_ptr_array_add(ids, (gpointer)known.id);
    }
    return ids;
}

/* The list without the symbol; NULL if the attribute is no list that has it. */
static char *list_without(const OsdElement *element, const OsdAttribute *attribute,
                          const OsdSymbol *symbol) {
    g_autoptr(GArray) mentions = osd_element_mentions(element);
    GString *rest = g_string_new(NULL);
    gboolean has_it = FALSE;
    for (guint i = 0; i < mentions->len; i++) {
        const OsdMention *mention = &g_array_index(mentions, OsdMention, i);
        if (mention->attribute == attribute && osd_symbol_equal(&mention->symbol, symbol))
            has_it = TRUE;
        else if (mention->attribute == attribute)
            g_string_append_printf(rest, "%s%s", rest->len > 0 ? " " : "", mention->symbol.id);
    }
    const OsdAttributeRule *rule = osd_schema_attribute_rule(element, attribute->name);
    return g_string_free(rest, !has_it || (!rule->is_list && !g_str_equal(rule->name, "typeset") &&
                                           !osd_word_is_one_of(rule->name, "id lang default")));
}

static gboolean exists_only_for(const OsdElement *element, const OsdSymbol *symbol) {
    if (!osd_word_is_one_of(symbol->kind, "language theme"))
        return FALSE;
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        g_autofree char *rest = list_without(element, attribute, symbol);
        if (g_strcmp0(rest, "") == 0 && osd_word_is_one_of(attribute->name, "id lang theme"))
            return TRUE;
    }
    return FALSE;
}

void osd_edit_forget(OsdEdit *edit, const GPtrArray *uses, const OsdSymbol *symbol) {
    const OsdElement *removed = NULL;
    OSD_EACH (const OsdElement, element, uses) {
        if (osd_element_is_in(element, removed))
            continue;
        if (exists_only_for(element, symbol)) {
            osd_edit_remove(edit, removed = element);
            continue;
        }
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            g_autofree char *rest = list_without(element, attribute, symbol);
            const gboolean can_go = osd_word_is_one_of(attribute->name, "fallback default typeset");
            if (rest != NULL && (*rest != '\0' || can_go))
                osd_edit_set_attribute(edit, element, attribute->name, *rest != '\0' ? rest : NULL);
        }
    }
}

void osd_edit_delete(OsdEdit *edit, const OsdDocument *document, const OsdElement *definition,
                     const char *replacement) {
    const OsdSymbol symbol = osd_definition_symbol(definition);
    osd_edit_remove(edit, definition);
    if (symbol.kind == NULL)
        return;
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, other, all) {
        if (other != definition && osd_element_is(definition, "colour") &&
            osd_element_is(other, "colour") && !g_strcmp0(osd_element_get(other, "id"), symbol.id))
            osd_edit_remove(edit, other);
    }
    g_autoptr(GPtrArray) uses = osd_definition_uses(document, definition);
    if (replacement == NULL) {
        osd_edit_forget(edit, uses, &symbol);
        return;
    }
    OSD_EACH (const OsdElement, use, uses)
        osd_edit_redirect_use(edit, use, &symbol, replacement);
}

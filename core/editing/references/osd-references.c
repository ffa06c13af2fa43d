#include "editing/references/osd-references.h"

#include "base/osd-error.h"
#include "editing/elements/osd-element-track.h"
#include "project/osd-project.h"
#include "project/osd-schema.h"

enum { LONGEST_STEM = 32 };

#define ID_PATTERN "^[A-Za-z0-9_][A-Za-z0-9_-]{0,47}\\z"
#define LANGUAGE_PATTERN "^[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8}){0,3}\\z"

static const OsdMention *mention_at(const GArray *mentions, guint index) {
    return &g_array_index(mentions, OsdMention, index);
}

OsdSymbol osd_definition_symbol(const OsdElement *element) {
    g_autoptr(GArray) mentions = osd_element_mentions(element);
    for (guint i = 0; i < mentions->len && element->parent != NULL; i++) {
        const OsdMention *mention = mention_at(mentions, i);
        if (mention->declares)
            return (OsdSymbol){mention->symbol.kind, mention->attribute->value,
                               mention->symbol.owner};
    }
    return (OsdSymbol){0};
}

GPtrArray *osd_definitions(const OsdDocument *document, const char *kind) {
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *found = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, all) {
        const OsdSymbol symbol = osd_definition_symbol(element);
        if (g_strcmp0(symbol.kind, kind) == 0 &&
            (symbol.owner != NULL || g_hash_table_add(seen, (gpointer)symbol.id)))
            g_ptr_array_add(found, (gpointer)element);
    }
    return found;
}

const OsdElement *osd_definition_find(const OsdDocument *document, const OsdSymbol *symbol) {
    g_autoptr(GPtrArray) definitions = osd_definitions(document, symbol->kind);
    OSD_EACH (const OsdElement, definition, definitions) {
        const OsdSymbol defined = osd_definition_symbol(definition);
        if (osd_symbol_equal(&defined, symbol))
            return definition;
    }
    return NULL;
}

static gboolean uses_any(const OsdElement *element, const OsdSymbol *symbols, guint count) {
    g_autoptr(GArray) mentions = osd_element_mentions(element);
    for (guint i = 0; i < mentions->len * count; i++) {
        const OsdMention *mention = mention_at(mentions, i / count);
        if (!mention->declares && osd_symbol_equal(&mention->symbol, &symbols[i % count]))
            return TRUE;
    }
    return FALSE;
}

static GPtrArray *find_uses(const OsdDocument *document, const OsdSymbol *symbols, guint count,
                            const OsdElement *except) {
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    GPtrArray *uses = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, all) {
        if (!osd_element_is_in(element, except) && uses_any(element, symbols, count))
            g_ptr_array_add(uses, (gpointer)element);
    }
    return uses;
}

GPtrArray *osd_symbol_uses(const OsdDocument *document, const OsdSymbol *symbol) {
    return find_uses(document, symbol, 1, NULL);
}

GPtrArray *osd_definition_uses(const OsdDocument *document, const OsdElement *definition) {
    g_autoptr(GPtrArray) inside = osd_element_flatten(definition);
    g_autoptr(GArray) symbols = g_array_new(FALSE, FALSE, sizeof(OsdSymbol));
    OSD_EACH (const OsdElement, element, inside) {
        const OsdSymbol symbol = osd_definition_symbol(element);
        /* A theme's colours are still there without it. */
        if (symbol.kind != NULL && (element == definition || !osd_element_is(element, "colour")))
            g_array_append_val(symbols, symbol);
    }
    return find_uses(document, (const OsdSymbol *)(gpointer)symbols->data, symbols->len,
                     definition);
}

GHashTable *osd_uses_by_id(const OsdDocument *document, const char *kind) {
    GHashTable *table =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, element, all) {
        g_autoptr(GArray) mentions = osd_element_mentions(element);
        for (guint i = 0; i < mentions->len; i++) {
            const OsdMention *mention = mention_at(mentions, i);
            if (mention->declares || !g_str_equal(mention->symbol.kind, kind))
                continue;
            GPtrArray *uses = g_hash_table_lookup(table, mention->symbol.id);
            if (uses == NULL)
                g_hash_table_insert(table, g_strdup(mention->symbol.id), uses = g_ptr_array_new());
            if (uses->len == 0 || uses->pdata[uses->len - 1] != element)
                g_ptr_array_add(uses, (gpointer)element);
        }
    }
    return table;
}

/* Ids that would be one name in C are one id. */
static GHashTable *list_taken(const OsdDocument *document, const OsdSymbol *except) {
    GHashTable *taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, element, all) {
        g_autoptr(GArray) mentions = osd_element_mentions(element);
        for (guint i = 0; i < mentions->len; i++) {
            const OsdSymbol *other = &mention_at(mentions, i)->symbol;
            if (mention_at(mentions, i)->declares && g_str_equal(other->kind, except->kind) &&
                g_strcmp0(other->owner, except->owner) == 0 &&
                (except->id == NULL || !osd_symbol_equal(other, except)))
                g_hash_table_add(taken, osd_id_to_c_name(other->id));
        }
    }
    return taken;
}

static gboolean is_among(GHashTable *taken, const char *id) {
    g_autofree char *name = osd_id_to_c_name(id);
    return g_hash_table_contains(taken, name);
}

gboolean osd_id_check(const OsdDocument *document, const OsdSymbol *symbol, const char *id,
                      GError **error) {
    if (g_str_equal(symbol->kind, "language") && !g_regex_match_simple(LANGUAGE_PATTERN, id, 0, 0))
        return osd_fail(error, "A language has a code such as de or pt-BR");
    if (!g_regex_match_simple(ID_PATTERN, id, 0, 0))
        return osd_fail(error, "A name is 1 to 48 letters of A to Z, digits, “_” and “-”");
    g_autoptr(GHashTable) taken = list_taken(document, symbol);
    return !is_among(taken, id) ||
           osd_fail(error, "Another %s is already called “%s”", symbol->kind, id);
}

char *osd_id_invent(const OsdDocument *document, const OsdSymbol *symbol, const char *wish) {
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    return osd_id_invent_besides(document, symbol, wish, none);
}

char *osd_id_invent_besides(const OsdDocument *document, const OsdSymbol *symbol, const char *wish,
                            const GPtrArray *reserved) {
    g_autofree char *ascii = g_str_to_ascii(wish, "C");
    g_autoptr(GString) stem = g_string_new(NULL);
    for (const char *c = ascii; *c != '\0' && stem->len < LONGEST_STEM; c++) {
        if (!g_ascii_isalnum(*c))
            continue;
        if (stem->len > 0 && !g_ascii_isalnum(c[-1]))
            g_string_append_c(stem, c[-1] == '_' ? '_' : '-');
        g_string_append_c(stem, g_ascii_tolower(*c));
    }
    if (stem->len == 0)
        g_string_assign(stem, symbol->kind);
    g_autoptr(GHashTable) taken = list_taken(document, symbol);
    OSD_EACH (const char, other, reserved)
        g_hash_table_add(taken, osd_id_to_c_name(other));
    char *id = g_strdup(stem->str);
    for (guint number = 2; is_among(taken, id); number++) {
        g_free(id);
        id = g_strdup_printf("%s-%u", stem->str, number);
    }
    return id;
}

static void rewrite(OsdEdit *edit, const OsdElement *element, const OsdSymbol *symbol,
                    const char *id, gboolean definitions_too) {
    g_autoptr(GArray) mentions = osd_element_mentions(element);
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        g_autoptr(GString) value = g_string_new(attribute->value);
        for (guint i = mentions->len; i-- > 0;) {
            const OsdMention *mention = mention_at(mentions, i);
            if (mention->attribute != attribute || (mention->declares && !definitions_too) ||
                !osd_symbol_equal(&mention->symbol, symbol))
                continue;
            g_string_erase(value, (gssize)mention->start, (gssize)strlen(mention->symbol.id));
            g_string_insert(value, (gssize)mention->start, id);
        }
        osd_edit_set_attribute(edit, element, attribute->name, value->str);
    }
}

void osd_edit_redirect_use(OsdEdit *edit, const OsdElement *use, const OsdSymbol *symbol,
                           const char *id) {
    rewrite(edit, use, symbol, id, FALSE);
}

gboolean osd_edit_rename(OsdEdit *edit, const OsdDocument *document, const OsdSymbol *symbol,
                         const char *id, GError **error) {
    if (!osd_id_check(document, symbol, id, error))
        return FALSE;
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, element, all)
        rewrite(edit, element, symbol, id, TRUE);
    if (g_str_equal(symbol->kind, "language") && !osd_element_get(document->root, "languages"))
        osd_edit_set_attribute(edit, document->root, "languages", id);
    return TRUE;
}

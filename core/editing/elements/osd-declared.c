#include "editing/elements/osd-declared.h"

#include "base/osd-each.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "project/osd-project.h"

const char *osd_declared_kind(const OsdElement *element) {
    const OsdAttributeRule *rule =
        osd_element_get(element, "id") != NULL ? osd_schema_attribute_rule(element, "id") : NULL;
    return rule != NULL ? rule->declares : NULL;
}

/* Only these have declarations in them, and texts and dots make up most of a file. */
static gboolean may_declare(const OsdElement *parent, const char *kind) {
    if (g_str_equal(kind, "string"))
        return osd_element_is(parent, "strings");
    if (g_str_equal(kind, "screen"))
        return osd_element_is_one_of(parent, "screen tabs");
    return osd_element_is_one_of(parent, "palette settings choice keys target");
}

static void collect(const OsdElement *parent, const char *kind, const char *id, GPtrArray *found) {
    OSD_EACH (const OsdElement, child, parent->children) {
        if ((id == NULL || g_strcmp0(osd_element_get(child, "id"), id) == 0) &&
            g_strcmp0(osd_declared_kind(child), kind) == 0)
            g_ptr_array_add(found, (gpointer)child);
        if (may_declare(child, kind))
            collect(child, kind, id, found);
    }
}

GPtrArray *osd_declared_all(const OsdElement *near, const char *kind) {
    GPtrArray *found = g_ptr_array_new();
    collect(osd_element_root(near), kind, NULL, found);
    return found;
}

const OsdElement *osd_declared_find(const OsdElement *near, const char *kind, const char *id) {
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    if (id != NULL)
        collect(osd_element_root(near), kind, id, found);
    return found->len > 0 ? found->pdata[0] : NULL;
}

const OsdElement *osd_declared_first_use(const OsdElement *definition, const OsdElement *scope) {
    const char *named = osd_element_get(scope, definition->name);
    if (named != NULL && g_strcmp0(named, osd_element_get(definition, "id")) == 0)
        return scope;
    OSD_EACH (const OsdElement, child, scope->children) {
        const OsdElement *use =
            scope->parent != NULL || osd_element_is_one_of(child, "screen popup")
                ? osd_declared_first_use(definition, child)
                : NULL;
        if (use != NULL)
            return use;
    }
    return NULL;
}

GStrv osd_declared_languages(const OsdElement *near) {
    const char *list = osd_element_get(osd_element_root(near), "languages");
    g_auto(GStrv) codes = osd_schema_split(list != NULL ? list : "");
    return codes[0] != NULL ? g_steal_pointer(&codes) : osd_schema_split("en");
}

gboolean osd_language_codes_equal(const char *a, const char *b) {
    if (a == NULL || b == NULL)
        return FALSE;
    g_autofree char *first = g_strstrip(osd_id_to_c_name(a));
    g_autofree char *second = g_strstrip(osd_id_to_c_name(b));
    return g_str_equal(first, second);
}

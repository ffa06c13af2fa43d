#include "editing/osd-references.h"

#include "base/osd-file.h"
#include "editing/osd-element-track.h"
#include "project/osd-project.h"
#include "project/osd-schema.h"

enum { LONGEST_STEM = 32 };

/* An attribute names the kind that it is called after ("font", "focus-colour"). These don't. */
static const struct {
    const char *attribute, *kind;
} irregular_references[] = {
    {"fill", "colour"},  {"fallback", "font"}, {"opens", "screen"},
    {"start", "screen"}, {"text", "string"},
};

static const char *kind_of_name(const char *name, const char *parent_name) {
    if (g_str_equal(name, "option") || g_str_equal(name, "language"))
        return NULL;
    return g_str_equal(parent_name, "settings") ? "setting" : name;
}

const char *osd_definition_kind(const OsdElement *element) {
    if (element->parent == NULL || osd_element_get(element, "id") == NULL)
        return NULL;
    return kind_of_name(element->name, element->parent->name);
}

static const char *find_kind(const OsdElementRule *rule, const char *word, guint depth) {
    OSD_EACH (const OsdElementRule, child, rule->children) {
        const char *kind = kind_of_name(child->name, rule->name);
        OSD_EACH (const OsdAttributeRule, attribute, child->attributes) {
            if (g_str_equal(attribute->name, "id") && g_strcmp0(kind, word) == 0)
                return kind;
        }
        kind = depth > 0 ? find_kind(child, word, depth - 1) : NULL;
        if (kind != NULL)
            return kind;
    }
    return NULL;
}

const char *osd_reference_kind(const char *element_name, const char *attribute) {
    for (gsize i = 0; i < G_N_ELEMENTS(irregular_references); i++) {
        if (g_str_equal(attribute, irregular_references[i].attribute))
            return irregular_references[i].kind;
    }
    const char *dash = strrchr(attribute, '-');
    return find_kind(osd_schema_root(), dash != NULL ? dash + 1 : attribute, 1);
}

GStrv osd_reference_ids(const OsdElement *element, const OsdAttribute *attribute) {
    const char *kind = osd_reference_kind(element->name, attribute->name);
    const char *value = attribute->value;
    if (g_strcmp0(kind, "string") == 0)
        return osd_schema_split(value[0] == '@' && value[1] != '@' ? value + 1 : "");
    return osd_schema_split(kind != NULL ? value : "");
}

GPtrArray *osd_definitions(const OsdDocument *document, const char *kind) {
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    GPtrArray *found = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, all) {
        if (g_strcmp0(osd_definition_kind(element), kind) == 0)
            g_ptr_array_add(found, (gpointer)element);
    }
    return found;
}

const OsdElement *osd_definition_find(const OsdDocument *document, const char *kind,
                                      const char *id) {
    g_autoptr(GPtrArray) definitions = osd_definitions(document, kind);
    OSD_EACH (const OsdElement, definition, definitions) {
        if (g_strcmp0(osd_element_get(definition, "id"), id) == 0)
            return definition;
    }
    return NULL;
}

static gboolean names(const OsdElement *element, const OsdAttribute *attribute, const char *kind,
                      const char *id) {
    if (strstr(attribute->value, id) == NULL ||
        g_strcmp0(osd_reference_kind(element->name, attribute->name), kind) != 0)
        return FALSE;
    g_auto(GStrv) ids = osd_reference_ids(element, attribute);
    return g_strv_contains((const char *const *)ids, id);
}

GPtrArray *osd_definition_uses(const OsdDocument *document, const OsdElement *definition) {
    const char *kind = osd_definition_kind(definition);
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    GPtrArray *uses = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, all) {
        gboolean found = FALSE;
        OSD_EACH (const OsdAttribute, attribute, element->attributes)
            found |=
                kind != NULL && names(element, attribute, kind, osd_element_get(definition, "id"));
        if (found && !osd_element_is_in(element, definition))
            g_ptr_array_add(uses, (gpointer)element);
    }
    return uses;
}

gboolean osd_id_is_taken(const OsdDocument *document, const char *kind, const char *id,
                         const OsdElement *except) {
    g_autofree char *wanted = osd_id_to_c_name(id);
    g_autoptr(GPtrArray) definitions = osd_definitions(document, kind);
    OSD_EACH (const OsdElement, definition, definitions) {
        g_autofree char *name = osd_id_to_c_name(osd_element_get(definition, "id"));
        if (definition != except && g_str_equal(name, wanted))
            return TRUE;
    }
    return FALSE;
}

char *osd_id_invent(const OsdDocument *document, const char *kind, const char *wish) {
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
        g_string_assign(stem, kind);
    char *id = g_strdup(stem->str);
    for (guint number = 2; osd_id_is_taken(document, kind, id, NULL); number++) {
        g_free(id);
        id = g_strdup_printf("%s-%u", stem->str, number);
    }
    return id;
}

void osd_edit_redirect(OsdEdit *edit, const OsdElement *scope, const char *kind, const char *old_id,
                       const char *new_id) {
    g_autofree char *escaped = g_regex_escape_string(old_id, -1);
    g_autofree char *pattern = g_strdup_printf("(?<![\\w-])%s(?![\\w-])", escaped);
    g_autoptr(GRegex) word = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GPtrArray) all = osd_element_flatten(scope);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (!names(element, attribute, kind, old_id))
                continue;
            g_autofree char *value =
                g_regex_replace_literal(word, attribute->value, -1, 0, new_id, 0, NULL);
            osd_edit_set_attribute(edit, element, attribute->name, value);
        }
    }
}

void osd_edit_rename(OsdEdit *edit, const OsdElement *definition, const char *id) {
    const char *kind = osd_definition_kind(definition);
    if (kind != NULL)
        osd_edit_redirect(edit, osd_element_top(definition)->parent, kind,
                          osd_element_get(definition, "id"), id);
    osd_edit_set_attribute(edit, definition, "id", id);
}

gboolean osd_attribute_is_path(const char *attribute, const char *value) {
    return (g_str_equal(attribute, "src") || g_str_equal(attribute, "map")) &&
           !g_str_has_prefix(value, "builtin:");
}

void osd_edit_move_paths(OsdEdit *edit, const OsdElement *scope, const char *from, const char *to) {
    g_autofree char *old_folder = g_path_get_dirname(from);
    g_autofree char *new_folder = g_path_get_dirname(to);
    if (g_str_equal(old_folder, new_folder))
        return;
    g_autoptr(GPtrArray) all = osd_element_flatten(scope);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (!osd_attribute_is_path(attribute->name, attribute->value) ||
                g_path_is_absolute(attribute->value))
                continue;
            g_autofree char *file = osd_path_beside(from, attribute->value);
            g_autofree char *way = osd_path_from(to, file);
            osd_edit_set_attribute(edit, element, attribute->name, way);
        }
    }
}

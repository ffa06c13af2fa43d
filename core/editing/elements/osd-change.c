#include "editing/elements/osd-change.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-placement.h"
#include "editing/references/osd-references.h"
#include "project/osd-schema.h"

typedef struct {
    const OsdElement *font; /* NULL for any other declaration. */
    char *xml;
} Declaration;

static void free_declaration(gpointer declaration) {
    g_free(((Declaration *)declaration)->xml);
    g_free(declaration);
}

OsdChange *osd_change_new(OsdDocument *document, const GPtrArray *subjects) {
    OsdChange *self = g_new(OsdChange, 1);
    *self = (OsdChange){
        .document = document,
        .edit = osd_edit_new(document),
        .subjects = g_ptr_array_new(),
        .versions = g_ptr_array_new_with_free_func((GDestroyNotify)osd_document_unref),
        .declarations = g_ptr_array_new_with_free_func(free_declaration),
        .fresh_ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                           (GDestroyNotify)g_ptr_array_unref),
    };
    g_ptr_array_add(self->versions, osd_document_ref(document));
    if (subjects != NULL)
        g_ptr_array_extend(self->subjects, (GPtrArray *)subjects, NULL, NULL);
    return self;
}

void osd_change_free(OsdChange *self) {
    osd_edit_free(self->edit);
    g_ptr_array_unref(self->subjects);
    g_ptr_array_unref(self->versions);
    g_ptr_array_unref(self->declarations);
    g_hash_table_unref(self->fresh_ids);
    g_clear_error(&self->error);
    g_free(self);
}

void osd_change_refuse(OsdChange *self, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (self->error == NULL)
        self->error = g_error_new_valist(OSD_ERROR, OSD_ERROR_INVALID, format, arguments);
    va_end(arguments);
}

static void take_step(OsdChange *self, gboolean notes_added) {
    if (self->error != NULL || osd_edit_is_empty(self->edit))
        return;
    OsdDocument *after = osd_edit_apply(self->edit, &self->error);
    if (after == NULL)
        return;
    g_autoptr(GPtrArray) old = g_steal_pointer(&self->subjects);
    g_autoptr(GPtrArray) added = notes_added ? osd_edit_added(self->edit, after) : NULL;
    self->subjects = added != NULL && added->len > 0
                         ? g_steal_pointer(&added)
                         : osd_elements_follow(self->document, old, after);
    g_ptr_array_add(self->versions, after);
    self->document = after;
    osd_edit_free(self->edit);
    self->edit = osd_edit_new(after);
}

void osd_change_step(OsdChange *self) {
    take_step(self, TRUE);
}

void osd_change_step_aside(OsdChange *self) {
    take_step(self, FALSE);
}

void osd_change_set_int(OsdChange *self, const OsdElement *element, const char *name, int value) {
    const OsdAttributeRule *rule = osd_schema_attribute_rule(element, name);
    if (rule == NULL)
        return;
    g_autofree char *text = g_strdup_printf("%d", (int)CLAMP(value, rule->min, rule->max));
    osd_edit_set_attribute(self->edit, element, name, text);
}

const char *osd_change_fresh_id(OsdChange *self, const char *kind, const char *wish) {
    GPtrArray *given = g_hash_table_lookup(self->fresh_ids, kind);
    if (given == NULL) {
        given = g_ptr_array_new_with_free_func(g_free);
        g_hash_table_insert(self->fresh_ids, g_strdup(kind), given);
    }
    const OsdSymbol symbol = {.kind = kind};
    char *id = osd_id_invent_besides(self->document, &symbol, wish, given);
    /* A copy of "main-2" is "main-3". */
    const char *dash = strrchr(wish, '-');
    if (dash != NULL && dash[1 + strspn(dash + 1, G_CSET_DIGITS)] == '\0' &&
        !g_str_equal(id, wish)) {
        g_autofree char *stem = g_strndup(wish, dash - wish);
        g_free(id);
        id = osd_id_invent_besides(self->document, &symbol, stem, given);
    }
    g_ptr_array_add(given, id);
    return id;
}

void osd_change_declare_in(OsdChange *self, const OsdElement *font, const char *xml) {
    const Declaration declaration = {font, g_strdup(xml)};
    g_ptr_array_add(self->declarations, g_memdup2(&declaration, sizeof declaration));
}

void osd_change_declare(OsdChange *self, const char *xml) {
    osd_change_declare_in(self, NULL, xml);
}

/* The element of the root that holds such declarations; NULL if the root does itself. */
static const char *section_for(const OsdElement *root, const char *name) {
    if (osd_element_child(root, name) != NULL)
        return NULL;
    OSD_EACH (const OsdElementRule, section, osd_schema_root()->children) {
        OSD_EACH (const OsdElementRule, rule, section->children) {
            if (g_str_equal(rule->name, name))
                return section->name;
        }
    }
    return NULL;
}

static void add_declaration(OsdChange *self, const char *xml) {
    const OsdElement *root = self->document->root;
    g_autofree char *name = g_strndup(xml + 1, strcspn(xml + 1, " \t\n/>"));
    const char *section = section_for(root, name);
    if (section == NULL)
        osd_edit_place(self->edit, self->document, name, xml);
    else if (osd_element_child(root, section) != NULL)
        osd_edit_append(self->edit, osd_element_child(root, section), xml);
    else
        osd_edit_place_in_new(self->edit, self->document, section, xml);
}

gboolean osd_change_finish(OsdChange *self, GError **error) {
    osd_change_step(self);
    OSD_EACH (const Declaration, declaration, self->declarations) {
        const OsdElement *font =
            osd_element_follow(self->versions->pdata[0], declaration->font, self->document);
        if (font != NULL)
            osd_edit_append(self->edit, font, declaration->xml);
        else
            add_declaration(self, declaration->xml);
        osd_change_step_aside(self);
    }
    g_ptr_array_set_size(self->declarations, 0);
    if (self->error != NULL)
        g_propagate_error(error, g_error_copy(self->error));
    return self->error == NULL;
}

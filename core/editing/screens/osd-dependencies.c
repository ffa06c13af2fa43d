#include "editing/screens/osd-dependencies.h"

#include "base/osd-each.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/references/osd-references.h"

#define CARRIED_KINDS "colour font string setting style part variant key"
#define DEFAULT_FONT "builtin:sans"

typedef struct {
    OsdChange *change;
    const OsdDocument *source;
    const OsdElement *home; /* The destination's root. */
    gboolean is_other_project;
    GHashTable *ids; /* A definition of the source → its id in the destination. */
    GStrv languages; /* The destination's. */
    gboolean has_font;
} Carrier;

static const char *carry(Carrier *self, const OsdElement *definition);

/* Whether two elements say the same, but for their own ids. */
static gboolean say_the_same(const OsdElement *a, const OsdElement *b, gboolean deeply) {
    if (!osd_element_is(a, b->name) || a->attributes->len != b->attributes->len ||
        (deeply && a->children->len != b->children->len))
        return FALSE;
    OSD_EACH (const OsdAttribute, attribute, a->attributes) {
        if (g_strcmp0(attribute->value, osd_element_get(b, attribute->name)) != 0 &&
            (!g_str_equal(attribute->name, "id") || osd_element_is(a, "option")))
            return FALSE;
    }
    for (guint i = 0; deeply && i < a->children->len; i++) {
        if (!say_the_same(a->children->pdata[i], b->children->pdata[i], TRUE))
            return FALSE;
    }
    g_auto(GStrv) first = osd_schema_split(a->text);
    g_auto(GStrv) second = osd_schema_split(b->text);
    return g_strv_equal((const char *const *)first, (const char *const *)second);
}

static gboolean knows_language(const Carrier *self, const char *code) {
    for (guint i = 0; self->languages[i] != NULL; i++) {
        if (osd_language_codes_equal(self->languages[i], code))
            return TRUE;
    }
    return FALSE;
}

/* What an id becomes. NULL if the destination lacks it, and it cannot be brought. */
static const char *translate(Carrier *self, const OsdSymbol *symbol) {
    const OsdElement *definition = osd_declared_find(self->source->root, symbol->kind, symbol->id);
    if (g_hash_table_contains(self->ids, definition))
        return g_hash_table_lookup(self->ids, definition);
    if (definition != NULL && osd_word_is_one_of(symbol->kind, CARRIED_KINDS))
        return carry(self, definition);
    if (!self->is_other_project)
        return symbol->id;
    if (g_str_equal(symbol->kind, "language") && !knows_language(self, symbol->id))
        return NULL;
    return !osd_word_is_one_of(symbol->kind, "screen theme") ||
                   osd_declared_find(self->home, symbol->kind, symbol->id) != NULL
               ? symbol->id
               : NULL;
}

/* NULL if no id is left of it. */
static char *translate_value(Carrier *self, const OsdElement *element, const char *name) {
    const OsdAttribute *attribute = osd_element_attribute(element, name);
    g_autoptr(GArray) mentions = osd_element_mentions(element);
    g_autoptr(GString) value = g_string_new(attribute->value);
    gboolean has_lost = FALSE;
    for (guint i = mentions->len; i-- > 0;) {
        const OsdMention *mention = &g_array_index(mentions, OsdMention, i);
        if (mention->attribute != attribute || g_str_equal(name, "typeset") ||
            g_str_equal(mention->symbol.kind, "option"))
            continue;
        const gssize length = (gssize)strlen(mention->symbol.id);
        const char *id = translate(self, &mention->symbol);
        if (id == NULL && !osd_word_is_one_of(name, "opens ask lang theme languages id"))
            continue;
        g_string_erase(value, (gssize)mention->start, length);
        g_string_insert(value, (gssize)mention->start, id != NULL ? id : "");
        has_lost |= id == NULL;
    }
    g_auto(GStrv) left = osd_schema_split(value->str);
    return !has_lost ? g_strdup(value->str) : left[0] != NULL ? g_strjoinv(" ", left) : NULL;
}

/* `copy` is `element` in a document of its own. */
static void adapt(Carrier *self, OsdEdit *edit, const OsdElement *element, const OsdElement *copy) {
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        char *value = translate_value(self, element, attribute->name);
        g_ptr_array_add(values, value);
        /* It speaks only of a language or a theme that is not there. */
        if (value == NULL && copy->parent != NULL &&
            osd_word_is_one_of(attribute->name, "lang theme id")) {
            osd_edit_remove(edit, copy);
            return;
        }
    }
    for (guint i = 0; i < values->len; i++)
        osd_edit_set_attribute(edit, copy,
                               ((const OsdAttribute *)element->attributes->pdata[i])->name,
                               values->pdata[i]);
    for (guint i = 0; i < element->children->len; i++)
        adapt(self, edit, element->children->pdata[i], copy->children->pdata[i]);
}

static void set_root(OsdDocument **copy, const char *name, const char *value) {
    g_autoptr(OsdDocument) old = *copy;
    g_autoptr(OsdEdit) edit = osd_edit_new(old);
    osd_edit_set_attribute(edit, old->root, name, value);
    *copy = osd_edit_apply(edit, NULL);
}

static OsdDocument *adapted_copy(Carrier *self, const OsdElement *element) {
    g_autofree char *xml = osd_document_source(self->source, element);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) copy = osd_document_with_text(self->source, xml, &error);
    if (copy == NULL) {
        osd_change_refuse(self->change, "%s", error->message);
        return osd_document_with_text(self->source, "<group/>", NULL);
    }
    g_autoptr(OsdEdit) edit = osd_edit_new(copy);
    adapt(self, edit, element, copy->root);
    return osd_edit_apply(edit, NULL);
}

static const char *first_text(const Carrier *self, const OsdElement *string) {
    g_autofree char *reference = g_strconcat("@", osd_element_get(string, "id"), NULL);
    return osd_text_value_shown(string, reference, self->languages[0]);
}

/* The first language is the one that all others fall back on. */
static void add_first_text(const Carrier *self, const OsdElement *string, OsdDocument **copy) {
    g_autoptr(OsdDocument) old = *copy;
    g_autoptr(OsdEdit) edit = osd_edit_new(old);
    osd_text_value_translate(edit, old->root, self->languages[0], first_text(self, string));
    *copy = osd_edit_apply(edit, NULL);
}

static gboolean has_options_of(const OsdElement *known, const OsdElement *wanted) {
    OSD_EACH (const OsdElement, option, wanted->children) {
        gboolean is_there = !osd_element_is(option, "option");
        OSD_EACH (const OsdElement, other, known->children)
            is_there |= g_strcmp0(osd_element_get(option, "id"), osd_element_get(other, "id")) == 0;
        if (!is_there)
            return FALSE;
    }
    return TRUE;
}

/* A project has one "volume", whatever its range, and one setting for each role. */
static const OsdElement *find_namesake(Carrier *self, const OsdElement *definition,
                                       const char *kind) {
    const char *role = osd_element_get(definition, "role");
    g_autoptr(GPtrArray) all = osd_declared_all(self->home, kind);
    OSD_EACH (const OsdElement, known, all) {
        const gboolean has_id =
            g_str_equal(osd_element_get(known, "id"), osd_element_get(definition, "id"));
        if ((has_id && !self->is_other_project) ||
            (role != NULL && g_strcmp0(role, osd_element_get(known, "role")) == 0) ||
            (has_id && osd_word_is_one_of(kind, "setting variant key") &&
             osd_element_is(known, definition->name) && has_options_of(known, definition)))
            return known;
    }
    return NULL;
}

/* Another id is taken only where its own is in use for something else. */
static const OsdElement *find_equal(Carrier *self, const OsdElement *definition, const char *kind,
                                    const OsdElement *copy) {
    const OsdElement *same = osd_declared_find(self->home, kind, osd_element_get(definition, "id"));
    if (same == NULL)
        return NULL;
    g_autoptr(GPtrArray) all = osd_declared_all(self->home, kind);
    g_ptr_array_insert(all, 0, (gpointer)same);
    OSD_EACH (const OsdElement, known, all) {
        if (g_str_equal(kind, "string")
                ? g_str_equal(first_text(self, known), first_text(self, definition))
                : say_the_same(known, copy, TRUE))
            return known;
    }
    return NULL;
}

/* The first font is that of all that names none, and has to stay what it was. */
static void keep_default_font(Carrier *self) {
    if (self->has_font)
        return;
    self->has_font = TRUE;
    g_autofree char *xml = osd_edit_compose(self->change->edit, "font", "id",
                                            osd_change_fresh_id(self->change, "font", "sans"),
                                            "src", DEFAULT_FONT, NULL);
    osd_change_declare(self->change, xml);
}

static const char *fresh_id_for(Carrier *self, const OsdElement *definition) {
    const char *id = osd_change_fresh_id(self->change, osd_declared_kind(definition),
                                         osd_element_get(definition, "id"));
    g_hash_table_insert(self->ids, (gpointer)definition, (gpointer)id);
    return id;
}

static const char *carry(Carrier *self, const OsdElement *definition) {
    const char *kind = osd_declared_kind(definition);
    if (g_hash_table_contains(self->ids, definition))
        return g_hash_table_lookup(self->ids, definition);
    const OsdElement *known = find_namesake(self, definition, kind);
    g_autoptr(OsdDocument) copy = NULL;
    if (known == NULL) {
        /* It may name itself. */
        g_hash_table_insert(self->ids, (gpointer)definition,
                            (gpointer)osd_element_get(definition, "id"));
        copy = adapted_copy(self, definition);
        known = find_equal(self, definition, kind, copy->root);
    }
    if (known != NULL) {
        g_hash_table_insert(self->ids, (gpointer)definition,
                            (gpointer)osd_element_get(known, "id"));
        return osd_element_get(known, "id");
    }
    if (g_str_equal(kind, "font"))
        keep_default_font(self);
    if (g_str_equal(kind, "string"))
        add_first_text(self, definition, &copy);
    const char *id = fresh_id_for(self, definition);
    set_root(&copy, "id", id);
    osd_change_declare(self->change, copy->text);
    return id;
}

static const OsdElement *font_at(const OsdElement *element) {
    while (element->parent != NULL && osd_element_get(element, "font") == NULL)
        element = element->parent;
    return element->parent != NULL
               ? osd_declared_find(element, "font", osd_element_get(element, "font"))
               : osd_element_child(element, "font");
}

static const OsdElement *find_glyph(const OsdElement *font, const char *name) {
    OSD_EACH (const OsdElement, glyph, font->children) {
        if (g_strcmp0(osd_element_get(glyph, "name"), name) == 0)
            return glyph;
    }
    return NULL;
}

static void collect_icons(const OsdElement *font, const OsdElement *element, GPtrArray *glyphs) {
    g_autoptr(GArray) mentions = osd_element_mentions(element);
    for (guint i = 0; i < mentions->len; i++) {
        const OsdSymbol *symbol = &g_array_index(mentions, OsdMention, i).symbol;
        const OsdElement *glyph =
            g_str_equal(symbol->kind, "icon") ? find_glyph(font, symbol->id) : NULL;
        const OsdElement *holder = osd_word_is_one_of(symbol->kind, "style setting part")
                                       ? osd_declared_find(element, symbol->kind, symbol->id)
                                       : NULL;
        if (glyph != NULL && !g_ptr_array_find(glyphs, glyph, NULL))
            g_ptr_array_add(glyphs, (gpointer)glyph);
        if (holder != NULL && osd_element_is_one_of(osd_element_top(element), "screen popup"))
            collect_icons(font, holder, glyphs);
    }
    OSD_EACH (const OsdElement, child, element->children)
        collect_icons(font, child, glyphs);
}

/* Where two fonts differ only in their icons, the icons are enough. */
static gboolean carry_icons(Carrier *self, const OsdElement *element, const OsdElement *from,
                            const OsdElement *to) {
    if (to != NULL ? !say_the_same(from, to, FALSE)
                   : from->attributes->len > 2 ||
                         g_strcmp0(osd_element_get(from, "src"), DEFAULT_FONT) != 0)
        return FALSE;
    OSD_EACH (const OsdElement, glyph, from->children) {
        if (osd_element_get(glyph, "name") == NULL)
            return FALSE;
    }
    g_autoptr(GPtrArray) glyphs = g_ptr_array_new();
    collect_icons(from, element, glyphs);
    OSD_EACH (const OsdElement, glyph, glyphs) {
        const OsdElement *known =
            to != NULL ? find_glyph(to, osd_element_get(glyph, "name")) : NULL;
        if (to == NULL || (known != NULL && !say_the_same(known, glyph, TRUE)))
            return FALSE;
    }
    OSD_EACH (const OsdElement, glyph, glyphs) {
        g_autofree char *xml = osd_document_source(self->source, glyph);
        if (find_glyph(to, osd_element_get(glyph, "name")) == NULL &&
            g_hash_table_insert(self->ids, (gpointer)glyph, NULL))
            osd_change_declare_in(self->change, to, xml);
    }
    return TRUE;
}

/* What it took from the elements around it, and will not find in its new place. */
static void carry_inherited(Carrier *self, const OsdElement *element, const OsdElement *parent,
                            OsdDocument **copy) {
    static const char *const names[] = {"setting", "text"};
    for (gsize i = 0; i < G_N_ELEMENTS(names) && !osd_element_is(element, "override"); i++) {
        const OsdElement *giver = osd_element_giver(element, names[i]);
        if (giver == NULL || giver == element || osd_element_inherit(parent, names[i]) != NULL)
            continue;
        g_autofree char *value = translate_value(self, giver, names[i]);
        set_root(copy, names[i], value);
    }
    const OsdElement *font = font_at(element);
    if (self->is_other_project && font != NULL && osd_element_get(element, "font") == NULL &&
        !osd_element_is_one_of(element, "override style language") &&
        osd_schema_attribute_rule(element, "font") != NULL && osd_declared_kind(font) != NULL &&
        !carry_icons(self, element, font, font_at(parent)))
        set_root(copy, "font", carry(self, font));
}

GPtrArray *osd_dependencies_carry(OsdChange *change, const OsdDocument *source,
                                  gboolean is_other_project, const GPtrArray *elements,
                                  const OsdElement *parent) {
    const OsdElement *home = change->document->root;
    g_autoptr(GHashTable) ids = g_hash_table_new(NULL, NULL);
    g_auto(GStrv) languages = osd_declared_languages(home);
    Carrier carrier = {change,
                       source,
                       home,
                       is_other_project,
                       ids,
                       languages,
                       osd_element_child(home, "font") != NULL};
    OSD_EACH (const OsdElement, element, elements) {
        g_autoptr(GPtrArray) inside = osd_element_flatten(element);
        OSD_EACH (const OsdElement, inner, inside) {
            if (osd_declared_kind(inner) != NULL)
                fresh_id_for(&carrier, inner);
        }
    }
    GPtrArray *copies = g_ptr_array_new_with_free_func(g_free);
    OSD_EACH (const OsdElement, element, elements) {
        g_autoptr(OsdDocument) copy = adapted_copy(&carrier, element);
        carry_inherited(&carrier, element, parent, &copy);
        g_ptr_array_add(copies, g_strdup(copy->text));
    }
    return copies;
}

/* What differs by variant, target, language and theme: `only`, and overrides. */
#include "project/osd-schema.h"
#include "project/reader/osd-reader.h"

enum { MAX_OVERRIDES = 1024 };

gboolean osd_codes_hold(char *const *list, const char *word) {
    for (; word != NULL && *list != NULL; list++) {
        if (osd_ids_alike(*list, word))
            return TRUE;
    }
    return FALSE;
}

static gboolean lets(const OsdElement *element, const char *selector, const char *present) {
    const char *list = osd_element_get(element, selector);
    if (list == NULL)
        return TRUE;
    g_auto(GStrv) words = osd_schema_split(list);
    return osd_codes_hold(words, present);
}

static const char *id_of(const OsdNamed *named) {
    return named != NULL ? named->id : NULL;
}

static void note_languages(OsdReader *self, const OsdElement *override) {
    if (self->named_languages == NULL || osd_element_get(override, "lang") == NULL)
        return;
    OSD_EACH (const OsdLanguage, language, self->project->languages) {
        if (lets(override, "lang", language->named.id))
            g_hash_table_add(self->named_languages, (gpointer)language);
    }
}

static gboolean applies(OsdReader *self, const OsdElement *override) {
    note_languages(self, override);
    return lets(override, "chip", self->chip) && lets(override, "panel", self->panel) &&
           lets(override, "variant", id_of(self->project->variant)) &&
           lets(override, "lang", id_of((const OsdNamed *)self->language)) &&
           lets(override, "theme", id_of(self->theme));
}

/* All languages and themes share one menu, which the firmware's state follows. */
static gboolean shapes_the_menu(const char *name) {
    static const char *const names[] = {
        "only", "part",  "setting",  "option",   "opens",     "ask",        "action", "do",
        "set",  "reset", "increase", "decrease", "shown-if",  "enabled-if", "first",  "adjust",
        "busy", "key",   "if",       "while",    "opened-by", "wander",     NULL};
    return g_strv_contains(names, name);
}

static gboolean is_by_edition(const OsdElement *override) {
    return osd_element_get(override, "lang") != NULL || osd_element_get(override, "theme") != NULL;
}

static gboolean is_selector(const char *name) {
    static const char *const names[] = {"chip", "panel", "variant", "lang", "theme", NULL};
    return g_strv_contains(names, name);
}

/* They are listed once, since each of a long list's items asks the list again. */
static const GPtrArray *overrides_of(OsdReader *self, const OsdElement *element) {
    GPtrArray *overrides = g_hash_table_lookup(self->overrides, element);
    if (overrides != NULL)
        return overrides;
    overrides = g_ptr_array_new();
    g_hash_table_insert(self->overrides, (gpointer)element, overrides);
    OSD_EACH (OsdElement, child, element->children) {
        if (osd_element_is(child, "override"))
            g_ptr_array_add(overrides, child);
    }
    if (overrides->len > MAX_OVERRIDES) {
        osd_reader_error(self, element, "too many: the limit for an element's overrides is %d",
                         MAX_OVERRIDES);
        g_ptr_array_set_size(overrides, 0);
    }
    return overrides;
}

const OsdAttribute *osd_reader_attribute(OsdReader *self, const OsdElement *element,
                                         const char *name) {
    if (element == NULL)
        return NULL;
    const GPtrArray *overrides = element->children->len > 0 ? overrides_of(self, element) : NULL;
    for (guint i = overrides != NULL ? overrides->len : 0; i-- > 0;) {
        const OsdElement *child = overrides->pdata[i];
        const OsdAttribute *own = osd_element_attribute(child, name);
        if (own != NULL && !is_selector(name) && !g_str_equal(name, "id") &&
            !(is_by_edition(child) && shapes_the_menu(name)) && applies(self, child))
            return own;
    }
    return osd_element_attribute(element, name);
}

/* It has to be one of the variants that are named, and on one of the chips. */
gboolean osd_reader_has(OsdReader *self, const OsdElement *element) {
    if (self->chip == NULL || osd_reader_get(self, element, "only") == NULL)
        return TRUE;
    g_auto(GStrv) words = osd_reader_list(self, element, "only");
    gboolean names_variant = FALSE;
    gboolean names_chip = FALSE;
    for (char **word = words; *word != NULL; word++)
        *(osd_reader_find(self, "variant", *word) != NULL ? &names_variant : &names_chip) = TRUE;
    return (!names_variant || osd_codes_hold(words, id_of(self->project->variant))) &&
           (!names_chip || osd_codes_hold(words, self->chip));
}

static gboolean varies(const OsdElement *element) {
    if (osd_element_get(element, "only") != NULL || osd_element_is(element, "variant") ||
        (osd_element_is(element, "override") &&
         (osd_element_get(element, "chip") != NULL || osd_element_get(element, "panel") != NULL)))
        return TRUE;
    OSD_EACH (const OsdElement, child, element->children) {
        if (varies(child))
            return TRUE;
    }
    return FALSE;
}

void osd_read_variants(OsdReader *self) {
    OsdProject *project = self->project;
    project->varies = varies(project->document->root);
    OSD_EACH (const OsdElement, element, project->document->root->children) {
        if (osd_element_is(element, "variant"))
            osd_reader_declare(self, project->variants, "variant", OSD_PROJECT_MAX_OF_A_KIND,
                               OSD_READER_NEW(self, OsdNamed), element,
                               osd_reader_word(self, element, "id"));
    }
    if (self->chip == NULL || project->variants->len == 0)
        return;
    project->variant = self->variant ? osd_reader_find(self, "variant", self->variant) : NULL;
    if (project->variant == NULL)
        project->variant = project->variants->pdata[0];
}

static void check_languages(OsdReader *self, const OsdElement *element, const char *attribute) {
    g_auto(GStrv) codes = osd_reader_list(self, element, attribute);
    for (char **code = codes; *code != NULL; code++) {
        g_autoptr(GError) error = NULL;
        if (osd_project_find_language(self->project, *code, &error) == NULL)
            osd_reader_error(self, element, "<%s>: %s", element->name, error->message);
    }
}

static void check_ids(OsdReader *self, const OsdElement *element, const char *attribute,
                      const GPtrArray *array, const char *kind) {
    g_auto(GStrv) ids = osd_reader_list(self, element, attribute);
    for (char **id = ids; *id != NULL; id++) {
        if (!g_str_equal(attribute, "only") || !osd_reader_knows_chip(self, *id))
            osd_reader_resolve(self, array, kind, element, *id);
    }
}

static gboolean is_on_a_screen(const OsdElement *element) {
    while (element->parent != NULL && element->parent->parent != NULL)
        element = element->parent;
    return osd_element_is(element, "screen") || osd_element_is(element, "popup") ||
           osd_element_is(element, "style") || osd_element_is(element, "part");
}

static void check_override(OsdReader *self, const OsdElement *element) {
    check_languages(self, element, "lang");
    check_ids(self, element, "variant", self->project->variants, "variant");
    check_ids(self, element, "theme", self->themes, "theme");
    g_auto(GStrv) chips = osd_reader_list(self, element, "chip");
    for (char **chip = chips; *chip != NULL; chip++) {
        if (!osd_reader_knows_chip(self, *chip))
            osd_reader_warn(self, element, "<override>: there is no chip '%s'", *chip);
    }
    gboolean selects = FALSE;
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        if (is_selector(attribute->name))
            selects = TRUE;
        else if (is_by_edition(element) &&
                 (!is_on_a_screen(element) || shapes_the_menu(attribute->name)))
            osd_reader_error(self, element,
                             "<override>: a language or a theme can change how a screen looks, "
                             "but not the %s of <%s>",
                             attribute->name, element->parent->name);
    }
    if (!selects)
        osd_reader_error(self, element, "<override> needs a chip, panel, variant, lang or theme");
}

static void check_element(OsdReader *self, const OsdElement *element) {
    if (osd_element_is(element, "override"))
        check_override(self, element);
    else if (osd_element_is(element, "variant"))
        check_languages(self, element, "languages");
    if (osd_element_get(element, "only") != NULL)
        check_ids(self, element, "only", self->project->variants, "variant");
    OSD_EACH (const OsdElement, child, element->children)
        check_element(self, child);
}

void osd_check_overrides(OsdReader *self) {
    if (self->chip == NULL)
        check_element(self, self->project->document->root);
}

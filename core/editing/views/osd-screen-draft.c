#include "editing/views/osd-screen-draft.h"

#include "base/osd-each.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"

typedef struct {
    const OsdDocument *whole;
    const OsdElement *screen;
    GHashTable *waiting; /* An id → a GPtrArray of what is left out unless something names it. */
    GHashTable *dropped;
    GHashTable *languages; /* The codes of those that are left out. */
    const char *language_setting;
    GString *text;
    GPtrArray *written; /* In the file's order. */
} Cutter;

static gboolean is_other_screen(const Cutter *self, const OsdElement *element) {
    return element != self->screen && osd_element_is_one_of(element, "screen popup");
}

/* A setting with a role acts on the OSD itself. */
static gboolean is_dispensable(const Cutter *self, const OsdElement *element) {
    return osd_element_get(element, "id") != NULL && osd_element_get(element, "role") == NULL &&
           (osd_element_is_one_of(element->parent, "strings settings") ||
            osd_element_is_one_of(element, "style part") || is_other_screen(self, element));
}

static gboolean is_choice_of_languages(const OsdElement *element) {
    return g_strcmp0(osd_element_get(element, "role"), "language") == 0;
}

/* The language that an element is there for alone, or NULL. */
static const char *language_of(const OsdElement *element) {
    if (osd_element_is_one_of(element->parent, "string"))
        return osd_element_get(element, "lang");
    return osd_element_is(element, "language") ||
                   (element->parent != NULL && is_choice_of_languages(element->parent))
               ? osd_element_get(element, "id")
               : NULL;
}

static gboolean is_left_out(const Cutter *self, const OsdElement *element) {
    return g_hash_table_contains(self->dropped, element) ||
           (language_of(element) != NULL &&
            g_hash_table_contains(self->languages, language_of(element)));
}

/* A text without a width of its own is as wide as its widest translation; and a list or a bar of
 * the choice of languages shows how many there are. */
static gboolean needs_all_languages(const Cutter *self, const OsdElement *element) {
    if (osd_element_get(element, "cols") == NULL && osd_element_get(element, "align") != NULL)
        return TRUE;
    return self->language_setting != NULL && osd_element_is_one_of(element, "list grid bar") &&
           g_strcmp0(osd_element_inherit(element, "setting"), self->language_setting) == 0;
}

/* Such a choice starts in its first option, which need not be the first language. */
static gboolean starts_in_other_language(const OsdElement *element) {
    if (!is_choice_of_languages(element) || osd_element_get(element, "default") != NULL ||
        osd_element_child(element, "option") == NULL)
        return FALSE;
    g_auto(GStrv) codes = osd_declared_languages(element);
    return !osd_language_codes_equal(codes[0],
                                     osd_element_get(osd_element_child(element, "option"), "id"));
}

static void set_aside(Cutter *self, const OsdElement *parent) {
    OSD_EACH (const OsdElement, child, parent->children) {
        if (is_dispensable(self, child)) {
            const char *id = osd_element_get(child, "id");
            if (!g_hash_table_contains(self->waiting, id))
                g_hash_table_insert(self->waiting, (gpointer)id, g_ptr_array_new());
            g_ptr_array_add(g_hash_table_lookup(self->waiting, id), (gpointer)child);
            g_hash_table_add(self->dropped, (gpointer)child);
        } else if (is_choice_of_languages(child)) {
            self->language_setting = osd_element_get(child, "id");
        } else if (osd_element_is_one_of(child, "strings settings")) {
            set_aside(self, child);
        }
    }
}

static void keep_named_by(Cutter *self, const OsdElement *element);

static void keep(Cutter *self, const char *id) {
    const GPtrArray *elements = g_hash_table_lookup(self->waiting, id);
    g_hash_table_remove(self->languages, id);
    for (guint i = 0; elements != NULL && i < elements->len; i++) {
        if (g_hash_table_remove(self->dropped, elements->pdata[i]))
            keep_named_by(self, elements->pdata[i]);
    }
}

/* Any word of a value may be an id. Keeping too much does no harm. */
static void keep_named_by(Cutter *self, const OsdElement *element) {
    if (needs_all_languages(self, element) || starts_in_other_language(element))
        g_hash_table_remove_all(self->languages);
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        if (g_str_equal(attribute->name, "id") ||
            (element->parent == NULL && g_str_equal(attribute->name, "languages")))
            continue;
        for (const char *at = attribute->value; *at != '\0';) {
            const gsize length = strspn(at, OSD_ID_CHARACTERS);
            g_autofree char *word = g_strndup(at, length);
            keep(self, word);
            at += MAX(length, 1);
        }
    }
    if (is_other_screen(self, element) || osd_element_is_one_of(element, "font string"))
        return;
    OSD_EACH (const OsdElement, child, element->children) {
        if (!g_hash_table_contains(self->dropped, child))
            keep_named_by(self, child);
    }
}

static void copy_text(Cutter *self, gsize start, gsize end) {
    g_string_append_len(self->text, self->whole->text + start, (gssize)(end - start));
}

static void write_start_tag(Cutter *self, const OsdElement *element) {
    const OsdAttribute *list =
        element->parent == NULL ? osd_element_attribute(element, "languages") : NULL;
    if (list == NULL || g_hash_table_size(self->languages) == 0) {
        copy_text(self, element->whole.start, element->content.start);
        return;
    }
    copy_text(self, element->whole.start, list->quoted.start);
    g_auto(GStrv) codes = osd_schema_split(list->value);
    for (guint i = 0; codes[i] != NULL; i++) {
        g_autofree char *code = g_markup_escape_text(codes[i], -1);
        if (!g_hash_table_contains(self->languages, codes[i]))
            g_string_append_printf(self->text, "%s ", code);
    }
    copy_text(self, list->quoted.end, element->content.start);
}

static void write_element(Cutter *self, const OsdElement *element) {
    if (element->parent != NULL &&
        !osd_element_is_one_of(element, "strings string settings choice") &&
        !is_other_screen(self, element)) {
        copy_text(self, element->whole.start, element->whole.end);
        g_ptr_array_extend_and_steal(self->written, osd_element_flatten(element));
        return;
    }
    g_ptr_array_add(self->written, (gpointer)element);
    write_start_tag(self, element);
    OSD_EACH (const OsdElement, child, element->children) {
        if (!is_other_screen(self, element) && !is_left_out(self, child))
            write_element(self, child);
    }
    copy_text(self, element->content.end, element->whole.end);
}

OsdScreenDraft *osd_screen_draft_new(const OsdDocument *whole, const OsdElement *screen,
                                     const char *language) {
    g_autoptr(GHashTable) waiting =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) dropped = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GPtrArray) written = g_ptr_array_new();
    g_autoptr(GHashTable) languages = g_hash_table_new(g_str_hash, g_str_equal);
    g_auto(GStrv) codes = osd_declared_languages(whole->root);
    for (guint i = 1; codes[i] != NULL; i++) {
        if (!osd_language_codes_equal(codes[i], language))
            g_hash_table_add(languages, codes[i]);
    }
    Cutter cutter = {whole, screen, waiting, dropped, languages, NULL, text, written};
    set_aside(&cutter, whole->root);
    keep_named_by(&cutter, whole->root);
    write_element(&cutter, whole->root);

    OsdScreenDraft *self = g_new(OsdScreenDraft, 1);
    self->document = osd_document_with_text(whole, text->str, NULL);
    self->originals = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) copies = osd_element_flatten(self->document->root);
    for (guint i = 0; i < copies->len; i++)
        g_hash_table_insert(self->originals, copies->pdata[i], written->pdata[i]);
    return self;
}

void osd_screen_draft_free(OsdScreenDraft *self) {
    g_hash_table_unref(self->originals);
    osd_document_unref(self->document);
    g_free(self);
}

const OsdElement *osd_screen_draft_original(const OsdScreenDraft *self, const OsdElement *element) {
    return self != NULL ? g_hash_table_lookup(self->originals, element) : element;
}

const OsdScreen *osd_screen_draft_find_screen(const OsdScreenDraft *self, const OsdProject *project,
                                              const OsdElement *page) {
    const OsdScreen *inner = NULL;
    OSD_EACH (const OsdScreen, screen, project->screens) {
        const OsdElement *element = osd_screen_draft_original(self, screen->named.element);
        if (element == page)
            return screen;
        if (inner == NULL && osd_element_is_in(element, page))
            inner = screen;
    }
    return inner;
}

const OsdTarget *osd_screen_draft_find_target(const OsdScreenDraft *self, const OsdProject *project,
                                              const OsdElement *element) {
    OSD_EACH (const OsdTarget, target, project->targets) {
        if (osd_screen_draft_original(self, target->element) == element)
            return target;
    }
    return project->targets->len > 0 ? project->targets->pdata[0] : NULL;
}

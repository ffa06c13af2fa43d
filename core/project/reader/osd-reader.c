#include "project/reader/osd-reader.h"

#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "project/osd-schema.h"

gpointer osd_reader_keep(OsdReader *self, gpointer block) {
    g_ptr_array_add(self->project->blocks, block);
    return block;
}

GPtrArray *osd_reader_array(OsdReader *self) {
    GPtrArray *array = g_ptr_array_new();
    g_ptr_array_add(self->project->arrays, array);
    return array;
}

const char *osd_reader_get(OsdReader *self, const OsdElement *element, const char *name) {
    const OsdAttribute *attribute = osd_reader_attribute(self, element, name);
    return attribute != NULL ? attribute->value : NULL;
}

const char *osd_reader_word(OsdReader *self, const OsdElement *element, const char *name) {
    const OsdAttribute *attribute = osd_reader_attribute(self, element, name);
    if (attribute == NULL || g_hash_table_contains(self->project->faulty, attribute))
        return NULL;
    return osd_reader_keep(self, g_strstrip(g_strdup(attribute->value)));
}

int osd_reader_int(OsdReader *self, const OsdElement *element, const char *name, int fallback) {
    const char *word = osd_reader_word(self, element, name);
    return word != NULL ? (int)g_ascii_strtoll(word, NULL, 10) : fallback;
}

gboolean osd_reader_says(OsdReader *self, const OsdElement *element, const char *name,
                         const char *word) {
    const char *value = osd_reader_word(self, element, name);
    return value != NULL && g_ascii_strcasecmp(value, word) == 0;
}

GStrv osd_reader_list(OsdReader *self, const OsdElement *element, const char *name) {
    const char *list = osd_reader_word(self, element, name);
    return osd_schema_split(list != NULL ? list : "");
}

OsdAlign osd_reader_align(OsdReader *self, const OsdElement *element) {
    if (osd_reader_says(self, element, "align", "right"))
        return OSD_ALIGN_RIGHT;
    return osd_reader_says(self, element, "align", "centre") ||
                   osd_reader_says(self, element, "align", "center")
               ? OSD_ALIGN_CENTRE
               : OSD_ALIGN_LEFT;
}

OsdPin osd_pin_of_word(const char *word) {
    return word == NULL || word[0] == '-' ? (OsdPin){0}
                                          : (OsdPin){word[1] - '0', word[3] - '0', TRUE};
}

OsdPin osd_reader_pin(OsdReader *self, const OsdElement *element, const char *name) {
    return osd_pin_of_word(osd_reader_word(self, element, name));
}

const char *osd_reader_path(OsdReader *self, const OsdElement *element, const char *name) {
    const char *path = osd_reader_word(self, element, name);
    if (path == NULL || g_str_has_prefix(path, "builtin:"))
        return path;
    const char *found =
        osd_reader_keep(self, osd_path_find_beside(self->project->document->path, path));
    if (!osd_path_is_special(found))
        return found;
    osd_reader_error(self, element, "'%s' is a device or a pipe, not a file", path);
    return NULL;
}

static char *name_key(const char *kind, const char *id) {
    g_autofree char *c_name = osd_id_to_c_name(id);
    return g_strconcat(kind, " ", c_name, NULL);
}

static guint line_of(const OsdReader *self, const OsdNamed *named) {
    return (named->element != NULL ? named->element : self->project->document->root)->line;
}

/* This is never the echo of another fault in the element. */
static void report_collision(OsdReader *self, const char *kind, const OsdNamed *named,
                             const OsdNamed *other) {
    const char *path = self->project->document->path;
    if (g_str_equal(named->id, other->id))
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_ERROR, path, line_of(self, named),
                            "duplicate id: '%s' is already the %s on line %u", named->id, kind,
                            line_of(self, other));
    else
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_ERROR, path, line_of(self, named),
                            "'%s' collides with the %s '%s' on line %u: in C and in file names "
                            "they would be the same",
                            named->id, kind, other->id, line_of(self, other));
}

gboolean osd_reader_declare(OsdReader *self, GPtrArray *array, const char *kind, guint limit,
                            OsdNamed *named, const OsdElement *element, const char *id) {
    *named = (OsdNamed){element, id != NULL ? id : "?", array->len};
    if (id == NULL)
        return FALSE;
    g_autofree char *key = name_key(kind, id);
    const OsdNamed *other = g_hash_table_lookup(self->names, key);
    if (other != NULL) {
        report_collision(self, kind, named, other);
    } else if (array->len >= limit) {
        /* At the parent, so that it is said once. */
        osd_reader_error(self, element != NULL ? element->parent : NULL,
                         "too many: the limit for each %s is %u", kind, limit);
    } else {
        g_hash_table_insert(self->names, g_steal_pointer(&key), named);
        g_ptr_array_add(array, named);
        return TRUE;
    }
    return FALSE;
}

const OsdNamed *osd_reader_find(OsdReader *self, const char *kind, const char *id) {
    g_autofree char *key = name_key(kind, id);
    const OsdNamed *named = g_hash_table_lookup(self->names, key);
    return named != NULL && g_str_equal(named->id, id) ? named : NULL;
}

void osd_reader_leave_out(OsdReader *self, const char *kind, const char *id) {
    if (id != NULL)
        g_hash_table_insert(self->names, g_strdup_printf("no %s %s", kind, id), NULL);
}

gboolean osd_reader_left_out(OsdReader *self, const char *kind, const char *id) {
    if (id == NULL || !self->project->varies || osd_reader_find(self, kind, id) != NULL)
        return FALSE;
    g_autofree char *key = g_strdup_printf("no %s %s", kind, id);
    return g_hash_table_contains(self->names, key);
}

static const OsdNamed *find_in_theme(OsdReader *self, const char *kind, const char *id) {
    if (self->theme == NULL || !g_str_equal(kind, "colour"))
        return NULL;
    g_autofree char *own_kind = osd_kind_in("colour", self->theme);
    return osd_reader_find(self, own_kind, id);
}

char *osd_kind_in(const char *kind, const OsdNamed *owner) {
    return g_strdup_printf("'%s' %s", owner->id, kind);
}

const OsdNamed *osd_reader_follow(OsdReader *self, const GPtrArray *array, const char *kind,
                                  const OsdElement *element, const char *attribute) {
    return osd_reader_resolve(self, array, kind, element,
                              osd_reader_word(self, element, attribute));
}

const OsdNamed *osd_reader_resolve(OsdReader *self, const GPtrArray *array, const char *kind,
                                   const OsdElement *element, const char *id) {
    if (id == NULL)
        return NULL;
    const OsdNamed *named = find_in_theme(self, kind, id);
    if (named != NULL || (named = osd_reader_find(self, kind, id)) != NULL)
        return named;
    if (osd_reader_left_out(self, kind, id)) {
        osd_reader_error(self, element, "<%s> needs the %s '%s', which `only` leaves out of %s",
                         element->name, kind, id,
                         self->project->variant != NULL ? self->project->variant->id : self->chip);
        return NULL;
    }
    /* A suggestion compares the id with every other, which is too slow for thousands of faults. */
    enum { MAX_SUGGESTIONS = 50 };
    g_autoptr(GPtrArray) none = g_ptr_array_new();
    g_autoptr(GError) error = NULL;
    osd_named_find(self->unknown_ids++ < MAX_SUGGESTIONS ? array : none, kind, id, &error);
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_ERROR, self->project->document->path,
                        element->line, "<%s>: %s", element->name, error->message);
    return NULL;
}

const char *osd_reader_line(OsdReader *self, const OsdElement *element, const char *text) {
    char *line = osd_reader_keep(self, osd_text_tidy(text));
    if (line == NULL) {
        osd_reader_error(self, element, "the text is too long: the limit is %d bytes",
                         OSD_PROJECT_MAX_TEXT_BYTES);
        return "";
    }
    if (strpbrk(line, "\t\r\n") != NULL)
        osd_reader_error(self, element, "the text \"%s\" holds a line break or a tab", line);
    return g_strdelimit(line, "\t\r\n", ' ');
}

OsdText osd_reader_text(OsdReader *self, const OsdElement *element, const char *value) {
    if (value == NULL)
        return (OsdText){.literal = ""};
    if (value[0] != '@' || value[1] == '@')
        return (OsdText){.literal = osd_reader_line(self, element, value + (value[0] == '@'))};
    const OsdNamed *string =
        osd_reader_resolve(self, self->project->strings, "string", element, value + 1);
    return (OsdText){.string = (const OsdString *)string, .literal = "?"};
}

gboolean osd_reader_knows_chip(const OsdReader *self, const char *word) {
    OSD_EACH (const OsdElement, element, self->project->document->root->children) {
        if (osd_element_is(element, "target") &&
            g_strcmp0(osd_element_get(element, "chip"), word) == 0)
            return TRUE;
    }
    return osd_chip_find(word, NULL) != NULL;
}

OsdTypesetRule osd_reader_typeset(OsdReader *self, const OsdElement *element,
                                  OsdTypesetRule inherited) {
    const char *value = osd_reader_word(self, element, "typeset");
    if (value == NULL)
        return inherited;
    const OsdTypesetRule rule = {element, g_ascii_strcasecmp(value, "no") != 0,
                                 osd_reader_array(self), osd_reader_array(self)};
    if (!rule.enabled || g_ascii_strcasecmp(value, "yes") == 0)
        return rule;
    g_auto(GStrv) words = osd_schema_split(value);
    for (guint i = 0; words[i] != NULL; i++) {
        const OsdLanguage *language = osd_project_find_language(self->project, words[i], NULL);
        if (language != NULL || osd_reader_lacks_language(self, words[i]))
            g_ptr_array_add(rule.languages, (gpointer)language);
        else if (osd_reader_knows_chip(self, words[i]))
            g_ptr_array_add(rule.chips, osd_reader_keep(self, g_ascii_strdown(words[i], -1)));
        else
            osd_reader_error(self, element,
                             "typeset names '%s', which is not yes, no, a language or a chip",
                             words[i]);
    }
    return rule;
}

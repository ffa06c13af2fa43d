#include "project/osd-project.h"

#include "base/osd-error.h"
#include "base/osd-suggest.h"
#include "chip/osd-chip-host.h"
#include "project/osd-schema.h"
#include "project/reader/osd-reader.h"

static gboolean is_known_format(const OsdDocument *document, OsdDiagnostics *diagnostics) {
    const OsdElement *root = document->root;
    const char *version = osd_element_get(root, "version");
    if (!osd_element_is(root, "osdproject"))
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, document->path, root->line,
                            "this is no project: it begins with <%s>, not <osdproject>",
                            root->name);
    else if (version != NULL && g_ascii_strtoll(version, NULL, 10) > OSD_PROJECT_VERSION)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, document->path, root->line,
                            "the project has format version %s, from a newer osdsmith; this one "
                            "reads up to version %d",
                            version, OSD_PROJECT_VERSION);
    else
        return TRUE;
    return FALSE;
}

static char *file_stem(const char *path) {
    g_autofree char *name = g_filename_display_basename(path);
    const char *dot = strrchr(name, '.');
    return dot != NULL && dot != name ? g_strndup(name, dot - name) : g_steal_pointer(&name);
}

/* `reader` has only its diagnostics and what it reads for. */
static OsdProject *read_project(OsdDocument *document, GHashTable *faulty, OsdReader reader) {
    OsdProject *self = g_atomic_rc_box_new0(OsdProject);
    self->document = osd_document_ref(document);
    self->faulty = g_hash_table_ref(faulty);
    self->blocks = g_ptr_array_new_with_free_func(g_free);
    self->arrays = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) overrides =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    reader.project = self;
    reader.overrides = overrides;
    reader.names = names;
    GPtrArray **const lists[] = {&self->targets, &self->languages, &self->colours,  &self->fonts,
                                 &self->strings, &self->settings,  &self->actions,  &self->screens,
                                 &self->values,  &self->keys,      &self->bindings, &self->variants,
                                 &reader.themes, &reader.styles,   &reader.parts};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        *lists[i] = osd_reader_array(&reader);

    self->name = osd_element_get(document->root, "name");
    if (self->name == NULL)
        self->name = osd_reader_keep(&reader, file_stem(document->path));
    osd_read_variants(&reader);
    osd_read_resources(&reader);
    osd_read_targets(&reader);
    osd_read_settings(&reader);
    osd_read_keys(&reader);
    osd_read_screens(&reader);
    osd_check_overrides(&reader);
    return self;
}

OsdProject *osd_project_new(OsdDocument *document, OsdDiagnostics *diagnostics) {
    if (!is_known_format(document, diagnostics))
        return NULL;
    g_autoptr(GHashTable) faulty = g_hash_table_new(NULL, NULL);
    osd_schema_check(document, diagnostics, faulty);
    return read_project(document, faulty, (OsdReader){.diagnostics = diagnostics});
}

OsdProject *osd_project_specialise(OsdProject *self, const OsdTarget *target, const char *panel,
                                   const char *variant, OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    if (variant != NULL && osd_named_find(self->variants, "variant", variant, &error) == NULL)
        osd_project_report(self, diagnostics, OSD_SEVERITY_ERROR, NULL, "%s", error->message);
    if (!self->varies)
        return osd_project_ref(self);
    if (variant == NULL && self->variant != NULL)
        variant = self->variant->id;
    const OsdChip *chip = osd_chip_find(target->chip, NULL);
    if (panel == NULL && target->modeline == NULL)
        panel = target->panel != NULL || chip == NULL ? target->panel : chip->default_panel;
    const OsdReader reader = {
        .diagnostics = diagnostics, .chip = target->chip, .panel = panel, .variant = variant};
    return read_project(self->document, self->faulty, reader);
}

const OsdTarget *osd_project_match_target(const OsdProject *self, const OsdTarget *target) {
    OSD_EACH (const OsdTarget, own, self->targets) {
        if (self->varies && own->element == target->element && g_str_equal(own->chip, target->chip))
            return own;
    }
    return target;
}

OsdProject *osd_project_load(const char *path, OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_document_load(path, &error);
    if (document != NULL)
        return osd_project_new(document, diagnostics);
    osd_diagnostics_add_error(diagnostics, path, error);
    return NULL;
}

static void clear_project(gpointer data) {
    OsdProject *self = data;
    g_ptr_array_unref(self->arrays);
    g_ptr_array_unref(self->blocks);
    g_hash_table_unref(self->faulty);
    osd_document_unref(self->document);
}

OsdProject *osd_project_ref(OsdProject *self) {
    return g_atomic_rc_box_acquire(self);
}

void osd_project_unref(OsdProject *self) {
    g_atomic_rc_box_release_full(self, clear_project);
}

void osd_project_report(const OsdProject *self, OsdDiagnostics *diagnostics, OsdSeverity severity,
                        const OsdElement *element, const char *format, ...) {
    if (element == NULL)
        element = self->document->root;
    if (severity == OSD_SEVERITY_ERROR && element != self->document->root &&
        g_hash_table_contains(self->faulty, element))
        return;
    va_list arguments;
    va_start(arguments, format);
    osd_diagnostics_add_valist(diagnostics, severity, self->document->path, element->line, format,
                               arguments);
    va_end(arguments);
}

const OsdNamed *osd_named_find(const GPtrArray *array, const char *kind, const char *id,
                               GError **error) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    OSD_EACH (const OsdNamed, named, array) {
        if (g_str_equal(named->id, id))
            return named;
        g_ptr_array_add(known, (gpointer)named->id);
    }
    g_autofree char *hint = error != NULL ? osd_suggest(id, known) : g_strdup("");
    osd_fail(error, "unknown %s '%s'%s", kind, id, hint);
    return NULL;
}

static char c_name_character(char c) {
    return c == '-' ? '_' : g_ascii_toupper(c);
}

gboolean osd_ids_alike(const char *a, const char *b) {
    gsize i = 0;
    while (a[i] != '\0' && c_name_character(a[i]) == c_name_character(b[i]))
        i++;
    return a[i] == '\0' && b[i] == '\0';
}

const OsdLanguage *osd_project_find_language(const OsdProject *self, const char *code,
                                             GError **error) {
    OSD_EACH (const OsdLanguage, language, self->languages) {
        if (osd_ids_alike(language->named.id, code))
            return language;
    }
    return (const OsdLanguage *)osd_named_find(self->languages, "language", code, error);
}

char *osd_id_to_c_name(const char *id) {
    char *name = g_strdup(id);
    for (char *c = name; *c != '\0'; c++)
        *c = c_name_character(*c);
    return name;
}

char *osd_text_tidy(const char *text) {
    if (strlen(text) > OSD_PROJECT_MAX_TEXT_BYTES || !g_utf8_validate(text, -1, NULL))
        return NULL;
    const gsize leading = strspn(text, " \t\n");
    if (memchr(text, '\n', leading) != NULL)
        text += leading;
    gsize length = strlen(text);
    while (length > 0 && strchr(" \t\n", text[length - 1]) != NULL)
        length--;
    return g_utf8_normalize(text, strchr(text + length, '\n') != NULL ? (gssize)length : -1,
                            G_NORMALIZE_NFC);
}

guint osd_project_theme_count(const OsdProject *self) {
    const OsdSetting *theme = self->roles[OSD_ROLE_THEME];
    return theme != NULL ? theme->options->len : 1;
}

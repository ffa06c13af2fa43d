#include "strings/osd-import.h"

#include "strings/osd-import-edit.h"
#include "strings/osd-import-languages.h"
#include "strings/osd-string-index.h"

/* A string in a language, and the entries that claim it. */
typedef struct {
    OsdMatch strongest;
    const OsdImportedText *taken;
} Slot;

typedef struct {
    OsdImport *result;
    const OsdCatalog *catalog;
    const OsdStringIndex *index;
    GHashTable *slots; /* OsdTranslation → Slot */
    OsdDiagnostics *diagnostics;
    gboolean failed;
} Merge;

G_GNUC_PRINTF(4, 5)
static void report(Merge *self, OsdSeverity severity, const OsdCatalogEntry *entry,
                   const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    osd_diagnostics_add_valist(self->diagnostics, severity, self->catalog->path, entry->line,
                               format, arguments);
    va_end(arguments);
    self->failed = self->failed || severity == OSD_SEVERITY_ERROR;
}

static Slot *find_slot(Merge *self, const OsdString *string, const OsdLanguage *language) {
    OsdTranslation *key = &string->translations[language->named.index];
    if (!g_hash_table_contains(self->slots, key))
        g_hash_table_insert(self->slots, key, g_new0(Slot, 1));
    return g_hash_table_lookup(self->slots, key);
}

/* An entry that names a string's id outranks one that only shares its text. */
static void claim(Merge *self, const OsdCatalogEntry *entry, const OsdLanguage *language) {
    OsdMatch match = OSD_MATCH_NONE;
    const GPtrArray *strings = osd_string_index_find(self->index, entry, &match);
    for (guint i = 0; strings != NULL && i < strings->len; i++) {
        Slot *slot = find_slot(self, strings->pdata[i], language);
        slot->strongest = MAX(slot->strongest, match);
    }
}

/* Why a project cannot hold the text, or NULL. */
static const char *find_fault(const char *text) {
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        if (*c == '\n' || *c == '\r' || *c == '\t')
            return "holds a line break or a tab";
        if (g_unichar_iscntrl(character) || character == 0xfffe || character == 0xffff)
            return "holds a control character";
    }
    return NULL;
}

/* A spreadsheet that saves in a code page writes '?' for each letter outside it. */
static gboolean lost_its_letters(const OsdImportedText *text) {
    const char *before = text->before != NULL ? text->before : "";
    const char *after = text->after;
    const char *source = text->string->translations[0].text;
    if (strstr(after, "??") != NULL && strchr(before, '?') == NULL &&
        (source == NULL || strchr(source, '?') == NULL))
        return TRUE;
    gboolean lost = FALSE;
    for (; *before != '\0' && *after != '\0'; before = g_utf8_next_char(before)) {
        const gboolean same = g_utf8_get_char(before) == g_utf8_get_char(after);
        if (!same && (*after != '?' || !g_unichar_isalpha(g_utf8_get_char(before)) ||
                      g_utf8_get_char(before) < 0x80))
            return FALSE;
        lost = lost || !same;
        after = g_utf8_next_char(after);
    }
    return lost && *before == *after;
}

static gboolean is_failed_formula(const OsdImportedText *text) {
    static const char *const values[] = {"#NAME?", "#VALUE!", "#REF!", "#ERROR!", "#N/A", NULL};
    return g_strv_contains(values, text->after) && osd_imported_text_is_changed(text);
}

static void warn_if_stale(Merge *self, const OsdImportedText *text) {
    const OsdString *string = text->string;
    const char *given = text->entry->source;
    g_autofree char *source = given != NULL ? osd_text_tidy(given) : NULL;
    gboolean current = source == NULL || g_str_equal(source, string->named.id);
    for (guint i = 0; i < self->result->before->languages->len; i++)
        current = current || g_strcmp0(source, string->translations[i].text) == 0;
    if (!current)
        report(self, OSD_SEVERITY_WARNING, text->entry,
               "'%s' was translated from \"%.200s\", but is now \"%s\"", string->named.id, source,
               string->translations[0].text);
}

static gboolean is_acceptable(Merge *self, const OsdImportedText *text, const Slot *slot) {
    const OsdCatalogEntry *entry = text->entry;
    const char *id = text->string->named.id;
    const char *code = text->language->named.id;
    const char *fault = text->after != NULL
                            ? find_fault(text->after)
                            : "is not UTF-8, or is longer than the limit of 4096 bytes";
    if (entry->draft)
        report(self, OSD_SEVERITY_WARNING, entry,
               "'%s' in %s is skipped: it is marked as fuzzy or still to be reviewed", id, code);
    else if (fault != NULL)
        report(self, OSD_SEVERITY_ERROR, entry, "the text of '%s' in %s %s", id, code, fault);
    else if (lost_its_letters(text))
        report(self, OSD_SEVERITY_WARNING, entry,
               "'%s' in %s is skipped: \"%s\" has lost its letters, so save the file as UTF-8", id,
               code, text->after);
    else if (is_failed_formula(text))
        report(
            self, OSD_SEVERITY_WARNING, entry,
            "'%s' in %s is skipped: %s is a failed formula, so type the text after an apostrophe",
            id, code, text->after);
    else if (slot->taken != NULL && !g_str_equal(slot->taken->after, text->after))
        report(self, OSD_SEVERITY_ERROR, entry, "'%s' in %s is \"%s\" here, but \"%s\" on line %u",
               id, code, text->after, slot->taken->after, slot->taken->entry->line);
    else
        return TRUE;
    self->result->skipped++;
    return FALSE;
}

static void take(Merge *self, const OsdCatalogEntry *entry, const OsdString *string,
                 const OsdLanguage *language) {
    Slot *slot = find_slot(self, string, language);
    g_autofree char *after = osd_text_tidy(entry->text);
    const OsdImportedText text = {entry, string, language,
                                  string->translations[language->named.index].text, after};
    if (g_strcmp0(after, "") == 0 || !is_acceptable(self, &text, slot) || slot->taken != NULL)
        return;
    warn_if_stale(self, &text);
    OsdImportedText *kept = g_memdup2(&text, sizeof text);
    kept->after = g_steal_pointer(&after);
    g_ptr_array_add(self->result->texts, kept);
    self->result->changed += osd_imported_text_is_changed(kept);
    slot->taken = kept;
}

static void report_unknown(Merge *self, const OsdCatalogEntry *entry) {
    self->result->unknown++;
    if (entry->id == NULL)
        report(self, OSD_SEVERITY_WARNING, entry, "unknown string: none has the text \"%.200s\"",
               entry->source != NULL ? entry->source : "");
    else if (entry->id[0] == '\0')
        report(self, OSD_SEVERITY_WARNING, entry, "unknown string: this row has no id");
    else
        report(self, OSD_SEVERITY_WARNING, entry, "unknown string '%.200s'", entry->id);
}

static void merge_entry(Merge *self, const OsdCatalogEntry *entry, const OsdLanguage *language) {
    OsdMatch match = OSD_MATCH_NONE;
    const GPtrArray *strings = osd_string_index_find(self->index, entry, &match);
    gboolean known = FALSE;
    for (guint i = 0; strings != NULL && i < strings->len; i++) {
        if (find_slot(self, strings->pdata[i], language)->strongest != match)
            continue;
        take(self, entry, strings->pdata[i], language);
        known = TRUE;
    }
    if (!known && entry->draft)
        self->result->skipped++;
    else if (!known)
        report_unknown(self, entry);
}

static gboolean merge(OsdImport *self, const OsdCatalog *catalog, const GPtrArray *languages,
                      OsdDiagnostics *diagnostics) {
    g_autoptr(OsdStringIndex) index = osd_string_index_new(self->before);
    g_autoptr(GHashTable) slots = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Merge state = {self, catalog, index, slots, diagnostics, FALSE};
    for (guint i = 0; i < languages->len; i++) {
        if (languages->pdata[i] != NULL)
            claim(&state, catalog->entries->pdata[i], languages->pdata[i]);
    }
    for (guint i = 0; i < languages->len; i++) {
        if (languages->pdata[i] != NULL)
            merge_entry(&state, catalog->entries->pdata[i], languages->pdata[i]);
    }
    return !state.failed;
}

static void free_text(gpointer text) {
    g_free(((OsdImportedText *)text)->after);
    g_free(text);
}

OsdImport *osd_import_new(OsdProject *project, const OsdCatalog *catalog,
                          const OsdImportOptions *options, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdImport) self = g_new0(OsdImport, 1);
    self->texts = g_ptr_array_new_with_free_func(free_text);
    self->before = options->add_languages
                       ? osd_import_add_languages(project, catalog, options, diagnostics)
                       : osd_project_ref(project);
    if (self->before == NULL)
        return NULL;
    g_autoptr(GPtrArray) languages =
        osd_import_match_languages(self->before, catalog, options, &self->unknown, diagnostics);
    if (languages == NULL || !merge(self, catalog, languages, diagnostics))
        return NULL;
    self->after = self->changed > 0 ? osd_import_edit_texts(self->before, self->texts, diagnostics)
                                    : osd_project_ref(self->before);
    return self->after != NULL ? g_steal_pointer(&self) : NULL;
}

void osd_import_free(OsdImport *self) {
    g_ptr_array_unref(self->texts);
    g_clear_pointer(&self->before, osd_project_unref);
    g_clear_pointer(&self->after, osd_project_unref);
    g_free(self);
}

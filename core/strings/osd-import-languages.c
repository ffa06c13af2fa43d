#include "strings/osd-import-languages.h"

#include "strings/osd-import-edit.h"
#include "strings/osd-language-code.h"

/* A language as the file calls it. */
typedef struct {
    const char *code; /* NULL if nobody has said. */
    guint line;       /* Of its first text. */
    const OsdLanguage *language;
    gboolean wanted;
} Named;

static const char *code_of(const OsdCatalogEntry *entry, const OsdImportOptions *options) {
    return entry->language != NULL ? entry->language : options->language;
}

static gboolean same_code(const char *a, const char *b) {
    return a == b || (a != NULL && b != NULL && osd_ids_alike(a, b));
}

static Named *find_named(const GPtrArray *list, const char *code) {
    OSD_EACH (Named, named, list) {
        if (same_code(named->code, code))
            return named;
    }
    return NULL;
}

/* Beside a column pt, the column pt-BR is another language. */
static const OsdLanguage *match(const OsdProject *project, const GPtrArray *list,
                                const Named *named) {
    const OsdLanguage *language = osd_language_code_match(named->code, project);
    const Named *exact = language != NULL ? find_named(list, language->named.id) : NULL;
    return exact == NULL || exact == named ? language : NULL;
}

static const OsdLanguage *guess(const OsdProject *project, const char *path) {
    const OsdLanguage *language = osd_language_in_path(path, project);
    return language == NULL && project->languages->len == 2 ? project->languages->pdata[1]
                                                            : language;
}

static GPtrArray *list_languages(const OsdProject *project, const OsdCatalog *catalog,
                                 const OsdImportOptions *options, OsdDiagnostics *diagnostics) {
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(g_free);
    OSD_EACH (const OsdCatalogEntry, entry, catalog->entries) {
        const Named named = {.code = code_of(entry, options), .line = entry->line};
        if (find_named(list, named.code) == NULL)
            g_ptr_array_add(list, g_memdup2(&named, sizeof named));
        if (list->len > OSD_PROJECT_MAX_OF_A_KIND) {
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, catalog->path, entry->line,
                                "it has more languages than the limit of %d",
                                OSD_PROJECT_MAX_OF_A_KIND);
            return NULL;
        }
    }
    const char *only = options->language;
    OSD_EACH (Named, named, list) {
        named->language =
            named->code != NULL ? match(project, list, named) : guess(project, catalog->path);
        named->wanted = only == NULL || same_code(named->code, only) ||
                        (named->language != NULL && same_code(only, named->language->named.id));
    }
    return g_steal_pointer(&list);
}

OsdProject *osd_import_add_languages(OsdProject *project, const OsdCatalog *catalog,
                                     const OsdImportOptions *options, OsdDiagnostics *diagnostics) {
    g_autoptr(GPtrArray) list = list_languages(project, catalog, options, diagnostics);
    if (list == NULL)
        return NULL;
    g_autoptr(GPtrArray) codes = g_ptr_array_new();
    OSD_EACH (const Named, named, list) {
        if (named->language != NULL || named->code == NULL || !named->wanted)
            continue;
        g_ptr_array_add(codes, (gpointer)named->code);
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, catalog->path, named->line,
                            "the language %s is new to the project", named->code);
    }
    return codes->len > 0 ? osd_import_edit_languages(project, codes, diagnostics)
                          : osd_project_ref(project);
}

static gboolean report(const OsdCatalog *catalog, const GPtrArray *list,
                       const OsdImportOptions *options, OsdDiagnostics *diagnostics) {
    gboolean any_wanted = list->len == 0;
    OSD_EACH (const Named, named, list) {
        any_wanted = any_wanted || named->wanted;
        if (named->code == NULL && named->language == NULL) {
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, catalog->path, named->line,
                                "the file does not name its language: give it with --lang");
            return FALSE;
        }
        if (named->wanted && named->language == NULL)
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, catalog->path, named->line,
                                "unknown language '%s': its texts are imported only with "
                                "--add-languages",
                                named->code);
        else if (named->wanted && !same_code(named->code, named->language->named.id))
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, catalog->path, named->line,
                                "the texts in %s are taken to be in %s",
                                named->code != NULL ? named->code : "this file",
                                named->language->named.id);
    }
    if (!any_wanted)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, catalog->path, 0,
                            "it has no text in %s", options->language);
    return any_wanted;
}

GPtrArray *osd_import_match_languages(const OsdProject *project, const OsdCatalog *catalog,
                                      const OsdImportOptions *options, guint *unknown,
                                      OsdDiagnostics *diagnostics) {
    g_autoptr(GPtrArray) list = list_languages(project, catalog, options, diagnostics);
    if (list == NULL || !report(catalog, list, options, diagnostics))
        return NULL;
    GPtrArray *languages = g_ptr_array_new();
    OSD_EACH (const OsdCatalogEntry, entry, catalog->entries) {
        const Named *named = find_named(list, code_of(entry, options));
        *unknown += named->wanted && named->language == NULL;
        g_ptr_array_add(languages, named->wanted ? (gpointer)named->language : NULL);
    }
    return languages;
}

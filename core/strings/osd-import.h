/* Puts a translator's texts into a project. */
#pragma once

#include "strings/osd-catalog.h"

typedef struct {
    /* The only one to import, and that of a file which names none. May be NULL. */
    const char *language;
    gboolean add_languages; /* Else those that the project lacks are reported as unknown. */
} OsdImportOptions;

/* A text that the file gave for one of the project's strings. */
typedef struct {
    const OsdCatalogEntry *entry;
    const OsdString *string;
    const OsdLanguage *language;
    const char *before; /* NULL if there was none. */
    char *after;
} OsdImportedText;

typedef struct {
    OsdProject *before; /* With any languages that were added. `texts` point into it. */
    OsdProject *after;
    GPtrArray *texts; /* OsdImportedText, changed or not, in the file's order */
    guint changed, unknown, skipped;
} OsdImport;

/* Works out the edited project, and saves nothing. What is unknown or skipped is a warning. Returns
 * NULL after reporting errors. The catalog must outlive the result. */
OsdImport *osd_import_new(OsdProject *project, const OsdCatalog *catalog,
                          const OsdImportOptions *options, OsdDiagnostics *diagnostics);
void osd_import_free(OsdImport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdImport, osd_import_free)

static inline gboolean osd_imported_text_is_changed(const OsdImportedText *self) {
    return g_strcmp0(self->before, self->after) != 0;
}

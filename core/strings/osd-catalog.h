/* The texts of a translator's file: gettext PO, XLIFF 1.2 or CSV. */
#pragma once

#include "project/osd-project.h"

enum {
    OSD_CATALOG_MAX_MEBIBYTES = 16,
    OSD_CATALOG_MAX_ENTRIES = 500000,
};

/* One text in one language. The strings belong to the catalog. */
typedef struct {
    guint line;
    const char *id;       /* NULL if the file gives none. */
    const char *source;   /* What was translated; NULL if the file does not say. */
    const char *language; /* As osd_language_code_read() gives it; NULL if the file names none. */
    const char *text;     /* Never empty. A PO file's escapes can make it invalid UTF-8. */
    gboolean draft;       /* Fuzzy, or still to be reviewed. */
} OsdCatalogEntry;

typedef struct {
    char *path;
    GPtrArray *entries; /* OsdCatalogEntry, in the file's order */
    GStringChunk *strings;
} OsdCatalog;

/* Reads a file, whose format is told by its content. `project` only helps to recognise language
 * codes. Warnings go to `diagnostics`. Fails with OSD_ERROR_LOCATED. */
OsdCatalog *osd_catalog_load(const char *path, const OsdProject *project,
                             OsdDiagnostics *diagnostics, GError **error);
void osd_catalog_free(OsdCatalog *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdCatalog, osd_catalog_free)

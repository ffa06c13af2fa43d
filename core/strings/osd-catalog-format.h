/* What each format of translators' files provides, and what it may call. */
#pragma once

#include "strings/osd-catalog.h"
#include "strings/osd-handout.h"

typedef struct {
    OsdCatalog *catalog;
    GBytes *bytes;
    const OsdProject *project;
    OsdDiagnostics *diagnostics;
} OsdCatalogReader;

/* These fail with OSD_ERROR_LOCATED. */
gboolean osd_catalog_read_po(const OsdCatalogReader *reader, GError **error);
gboolean osd_catalog_read_xliff(const OsdCatalogReader *reader, GError **error);
gboolean osd_catalog_read_csv(const OsdCatalogReader *reader, GError **error);

/* Adds a copy of the entry, unless its text is empty. */
gboolean osd_catalog_add(OsdCatalog *self, const OsdCatalogEntry *entry, GError **error);

/* The file as osd_text_decode() gives it. A file that is not Unicode is taken to be in `charset`,
 * unless that is NULL. */
char *osd_catalog_decode(const OsdCatalogReader *reader, const char *charset, GError **error);

/* `languages` are the codes to translate into. A PO file holds the first; with none, it is a
 * template. */
void osd_handout_write_po(const OsdHandout *self, const GPtrArray *languages, GString *out);
void osd_handout_write_xliff(const OsdHandout *self, const GPtrArray *languages, GString *out);
void osd_handout_write_csv(const OsdHandout *self, const GPtrArray *languages, GString *out);
void osd_handout_write_tsv(const OsdHandout *self, const GPtrArray *languages, GString *out);

/* The code of the language that is translated from. */
const char *osd_handout_source_language(const OsdHandout *self);

/* The string's own text in that language, or else "". */
const char *osd_handout_text(const OsdHandout *self, const OsdString *string, const char *code);

/* A room in cells as a sentence, or NULL for 0, which is no limit. Free with g_free(). */
char *osd_handout_describe_room(guint room);

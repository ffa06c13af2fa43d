/* Which of a project's languages each text of a translator's file is in. */
#pragma once

#include "strings/osd-import.h"

/* The project with the catalog's other languages too. NULL after reporting an error. */
OsdProject *osd_import_add_languages(OsdProject *project, const OsdCatalog *catalog,
                                     const OsdImportOptions *options, OsdDiagnostics *diagnostics);

/* For each entry, its OsdLanguage; NULL where it is not to be imported. Counts the entries in
 * `unknown` languages. Returns NULL after reporting an error. */
GPtrArray *osd_import_match_languages(const OsdProject *project, const OsdCatalog *catalog,
                                      const OsdImportOptions *options, guint *unknown,
                                      OsdDiagnostics *diagnostics);

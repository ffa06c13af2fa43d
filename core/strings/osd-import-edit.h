/* The changes that an import makes to a project's file. */
#pragma once

#include "strings/osd-import.h"

/* Each returns the edited project, or NULL after reporting errors. */
OsdProject *osd_import_edit_languages(const OsdProject *project, const GPtrArray *codes,
                                      OsdDiagnostics *diagnostics);
/* `texts` are OsdImportedText. */
OsdProject *osd_import_edit_texts(const OsdProject *project, const GPtrArray *texts,
                                  OsdDiagnostics *diagnostics);

/* What no longer fits after an import. */
#pragma once

#include "strings/osd-import.h"

/* Warns of each text of the edited project that is too long: at its line in the catalog, if that
 * gave it. Returns their number. */
guint osd_import_report_misfits(const OsdImport *import, const OsdCatalog *catalog,
                                OsdDiagnostics *diagnostics);

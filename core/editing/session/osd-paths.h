/* The files that a project names. */
#pragma once

#include "project/osd-document.h"

/* The document as the file `path` would be: its relative paths lead to the same files from there.
 * Fails with OSD_ERROR_INVALID if XML cannot spell one of them. */
OsdDocument *osd_document_moved(OsdDocument *document, const char *path, GError **error);

/* Each file that it names, as seen from the working directory. Free with g_strfreev(). */
GStrv osd_document_named_files(const OsdDocument *document);

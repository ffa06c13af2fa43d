/* The files that a project names. */
#pragma once

#include "project/osd-edit.h"

/* Makes the paths in `scope`, written for the project file `from`, right for the file `to`. */
void osd_edit_move_paths(OsdEdit *edit, const OsdElement *scope, const char *from, const char *to);

/* Each of them, as seen from the working directory. Free with g_strfreev(). */
GStrv osd_document_named_files(const OsdDocument *document);

/* "tv" for "/home/tv.osdproj", as UTF-8. Free with g_free(). */
char *osd_project_name_of(const char *path);

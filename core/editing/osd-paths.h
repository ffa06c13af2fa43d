/* The files that a project names. */
#pragma once

#include "project/osd-edit.h"

/* Makes the paths in `scope`, written for the project file `from`, right for the file `to`. */
void osd_edit_move_paths(OsdEdit *edit, const OsdElement *scope, const char *from, const char *to);

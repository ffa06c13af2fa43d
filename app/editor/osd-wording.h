/* Paths, times and messages as the editor shows them. Free each with g_free(). */
#pragma once

#include "project/osd-project.h"

/* The folder of a file, with "~" for the home folder; and a folder so written as a whole path. */
char *osd_folder_for_display(const char *path);
char *osd_folder_from_display(const char *folder);

/* "today at 14:02", or "on 5 January at 14:02". */
char *osd_time_for_display(gint64 seconds_since_1970);

/* "800×600" */
char *osd_target_panel_text(const OsdProject *project, const OsdTarget *target);

/* With a capital and a full stop. */
char *osd_sentence(const char *text);
/* Its cause in that way; `with_line`, after "Line 12: " if it has one. */
char *osd_problem_sentence(const OsdDiagnostic *problem, gboolean with_line);

/* "1 error", "2 errors". */
char *osd_count_text(guint count, const char *noun);

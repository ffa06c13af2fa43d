/* `check`'s messages for someone who does not see the file. */
#pragma once

#include "project/osd-project.h"

/* The cause as a sentence, without XML's brackets. Free with g_free(). */
char *osd_problem_plain_text(const OsdDiagnostic *problem);

/* "main › item › label" for its element; without one, its file. Free with g_free(). */
char *osd_problem_place(const OsdDiagnostic *problem, const OsdElement *element);

/* The first target and language that the cause names, or NULL. */
const OsdTarget *osd_problem_target(const OsdDiagnostic *problem, const OsdProject *project);
const OsdLanguage *osd_problem_language(const OsdDiagnostic *problem, const OsdProject *project);

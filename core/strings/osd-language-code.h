/* Language codes, as translators and their tools write them. */
#pragma once

#include "project/osd-project.h"

/* The code in "pt_BR", "de_DE.UTF-8" or "German (de)", with '-' between its parts; NULL if there
 * is none. `project`'s own codes always count, however unusual. Free with g_free().
 */
char *osd_language_code_read(const char *text, const OsdProject *project);

/* The project's language of that code. Failing that, the only one that differs just by having or
 * lacking a region, as de and de-DE do. Else NULL. */
const OsdLanguage *osd_language_code_match(const char *code, const OsdProject *project);

/* The project's language in a path such as de.po, menu-de.po or de/menu.po; or NULL. */
const OsdLanguage *osd_language_in_path(const char *path, const OsdProject *project);

/* How much room the strings have, for those who translate them. */
#pragma once

#include "layout/osd-layout.h"

/* The cells of the narrowest field that shows the string in a language; 0 if none does. */
guint osd_fit_room(const OsdProject *project, const OsdString *string, const OsdLanguage *language);

/* By each string's index, its least room in these languages on any target and variant. A language
 * that is new to the project has the room of the first. Free with g_free(). */
guint *osd_fit_rooms(const OsdProject *project, const char *const *codes, guint count);

/* An OsdMisfit for each string and language that is too long on any installed target. */
GPtrArray *osd_fit_misfits(const OsdProject *project);

/* How much room the strings have, for those who translate them. */
#pragma once

#include "layout/osd-layout.h"

/* The cells of the narrowest field that shows the string; 0 if none does. */
guint osd_fit_room(const OsdProject *project, const char *string_id);

/* An OsdMisfit for each string and language that is too long on any installed target. */
GPtrArray *osd_fit_misfits(const OsdProject *project);

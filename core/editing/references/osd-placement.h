/* Where new definitions go in a project's file. */
#pragma once

#include "project/osd-edit.h"

/* Adds `xml`, a child of the root called `name`: after the last of that name, or else before the
 * first that the schema lists later. */
void osd_edit_place(OsdEdit *edit, const OsdDocument *document, const char *name, const char *xml);

/* Adds `xml` to the last `holder` ("strings") that has no id, which is made if there is none. */
void osd_edit_place_in(OsdEdit *edit, const OsdDocument *document, const char *holder,
                       const char *xml);

/* The text of new definitions, and where they go in a project's file. */
#pragma once

#include "project/osd-edit.h"

/* How a new definition begins its life. */
typedef struct {
    const char *name, *kind; /* Its element, and the kind of its id. */
    const char *wish;        /* For that id. */
    const char *rest;        /* The text that follows the id. */
} OsdRecipe;

/* Free these two with g_free(). */
char *osd_recipe_xml(const OsdRecipe *self, const char *id);
/* An empty element, such as osd_edit_compose() gives, with the lines of `content` in it. */
char *osd_xml_nest(const char *empty, const char *content);

/* Adds `xml`, a child of the root called `name`: after the last of that name, or else before the
 * first that the schema lists later. */
void osd_edit_place(OsdEdit *edit, const OsdDocument *document, const char *name, const char *xml);

/* Adds a `holder` ("strings") in that way, with `xml` in it. */
void osd_edit_place_in_new(OsdEdit *edit, const OsdDocument *document, const char *holder,
                           const char *xml);

/* Adds `xml` to the last `holder` that has no id, which is made if there is none. */
void osd_edit_place_in(OsdEdit *edit, const OsdDocument *document, const char *holder,
                       const char *xml);

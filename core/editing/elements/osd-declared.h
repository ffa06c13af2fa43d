/* What a document declares, found without reading the whole project. `near` is any element of it,
 * and a kind is the schema's: "colour", "setting"... */
#pragma once

#include "project/osd-document.h"

#define OSD_ID_CHARACTERS G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_-"

/* The elements that give an id of that kind, in the file's order. */
GPtrArray *osd_declared_all(const OsdElement *near, const char *kind);

/* The first with that id, or NULL; also for a NULL id. */
const OsdElement *osd_declared_find(const OsdElement *near, const char *kind, const char *id);

/* The kind of id that the element gives, or NULL. */
const char *osd_declared_kind(const OsdElement *element);

/* The first element of a screen or pop-up in `scope` that names this part or style, or NULL. */
const OsdElement *osd_declared_first_use(const OsdElement *definition, const OsdElement *scope);

/* The project's language codes; never empty. Free with g_strfreev(). */
GStrv osd_declared_languages(const OsdElement *near);

/* In any letter case, and with '-' or '_'. FALSE if either is NULL. */
gboolean osd_language_codes_equal(const char *a, const char *b);

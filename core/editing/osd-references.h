/* How one element names another, or a file: what renaming, deleting and copying have to know. */
#pragma once

#include "project/osd-edit.h"

/* What an element with an id defines: "colour", "setting", "screen"... NULL for any other, and for
 * those whose id counts only in their parent. */
const char *osd_definition_kind(const OsdElement *element);

/* The kind that an attribute names, or NULL. A "string" is named as @id, and any other by the words
 * of the value. */
const char *osd_reference_kind(const char *element_name, const char *attribute);

/* The ids in an attribute's value. Free with g_strfreev(). */
GStrv osd_reference_ids(const OsdElement *element, const OsdAttribute *attribute);

/* OsdElement, in the file's order. */
GPtrArray *osd_definitions(const OsdDocument *document, const char *kind);
const OsdElement *osd_definition_find(const OsdDocument *document, const char *kind,
                                      const char *id);

/* The elements that name a definition, apart from itself and what it holds. */
GPtrArray *osd_definition_uses(const OsdDocument *document, const OsdElement *definition);

/* Whether another of the kind than `except` has this id, or one that is the same as a C name. */
gboolean osd_id_is_taken(const OsdDocument *document, const char *kind, const char *id,
                         const OsdElement *except);

/* A valid id near `wish`, which may be any text, that is not taken. Free with g_free(). */
char *osd_id_invent(const OsdDocument *document, const char *kind, const char *wish);

/* Makes all in `scope` that names `old_id` name `new_id`. */
void osd_edit_redirect(OsdEdit *edit, const OsdElement *scope, const char *kind, const char *old_id,
                       const char *new_id);

/* Gives a definition another id, and its uses with it. */
void osd_edit_rename(OsdEdit *edit, const OsdElement *definition, const char *id);

/* Whether an attribute holds the path of a file. */
gboolean osd_attribute_is_path(const char *attribute, const char *value);

/* Makes the paths in `scope`, written for the project file `from`, right for the file `to`. */
void osd_edit_move_paths(OsdEdit *edit, const OsdElement *scope, const char *from, const char *to);

/* Changes to a document. Applying them keeps every other byte of its text. */
#pragma once

#include "project/osd-document.h"

typedef struct OsdEdit OsdEdit;

/* The elements given below are this document's. Two changes may not touch the same text. */
OsdEdit *osd_edit_new(OsdDocument *document);
void osd_edit_free(OsdEdit *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdEdit, osd_edit_free)

/* A NULL value removes the attribute. */
void osd_edit_set_attribute(OsdEdit *self, const OsdElement *element, const char *name,
                            const char *value);
void osd_edit_set_text(OsdEdit *self, const OsdElement *element, const char *text);

/* Adds a last child, laid out as its siblings are. `xml` takes its texts from osd_edit_escape().
 * Its further lines follow a "\n", and are indented as if it began in the first column. */
void osd_edit_append(OsdEdit *self, const OsdElement *parent, const char *xml);
/* The same in front of the child `before`; at the end for NULL. */
void osd_edit_insert(OsdEdit *self, const OsdElement *parent, const OsdElement *before,
                     const char *xml);
/* Removes it and inserts it, with the comments that it holds. */
void osd_edit_move(OsdEdit *self, const OsdElement *element, const OsdElement *parent,
                   const OsdElement *before);

/* An empty element from pairs of a name and a plain value; a NULL value leaves its name out. */
char *osd_edit_compose(const OsdEdit *self, const char *name, ...) G_GNUC_NULL_TERMINATED;

/* An element's text in the form that osd_edit_insert() takes. Free with g_free(). */
char *osd_document_source(const OsdDocument *self, const OsdElement *element);

/* Takes the element's line too, if nothing else is on it. */
void osd_edit_remove(OsdEdit *self, const OsdElement *element);

/* `text` as character data or an attribute's value, in what the document's encoding can hold. */
char *osd_edit_escape(const OsdEdit *self, const char *text);

gboolean osd_edit_is_empty(const OsdEdit *self);

/* The edited document. Fails with OSD_ERROR_LOCATED if it would not be XML. */
OsdDocument *osd_edit_apply(OsdEdit *self, GError **error);

/* What was appended, inserted or moved, as elements of the document that osd_edit_apply() gave, in
 * the file's order. */
GPtrArray *osd_edit_added(const OsdEdit *self, const OsdDocument *edited);

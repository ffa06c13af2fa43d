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

/* Adds a last child, laid out as its siblings are. `xml` takes its texts from osd_edit_escape(). */
void osd_edit_append(OsdEdit *self, const OsdElement *parent, const char *xml);

/* Takes the element's line too, if nothing else is on it. */
void osd_edit_remove(OsdEdit *self, const OsdElement *element);

/* `text` as character data or an attribute's value, in what the document's encoding can hold. */
char *osd_edit_escape(const OsdEdit *self, const char *text);

/* The edited document. Fails with OSD_ERROR_LOCATED if it would not be XML. */
OsdDocument *osd_edit_apply(OsdEdit *self, GError **error);

/* Finding one's way in a document's tree, and from one version of a document to the next. */
#pragma once

#include "project/osd-document.h"

/* Whether `self` is `ancestor`, or lies in it. Either may be NULL. */
gboolean osd_element_is_in(const OsdElement *self, const OsdElement *ancestor);

const OsdElement *osd_element_root(const OsdElement *self);

/* The one so many places on among its parent's children, or NULL. */
const OsdElement *osd_element_sibling(const OsdElement *self, int offset);

/* The child of the root that holds it, or is it; NULL for the root. */
const OsdElement *osd_element_top(const OsdElement *self);

/* It and all that it holds, in the file's order. */
GPtrArray *osd_element_flatten(const OsdElement *self);

/* Whether two elements, each of its own document, are written the same to the byte. */
gboolean osd_elements_read_alike(const OsdDocument *before, const OsdElement *old,
                                 const OsdDocument *after, const OsdElement *now);

/* What has become in `after` of an element of `before`; NULL if it is gone, or was NULL. */
const OsdElement *osd_element_follow(const OsdDocument *before, const OsdElement *element,
                                     const OsdDocument *after);

/* The same for several, in their order: without those that are gone, and each once. */
GPtrArray *osd_elements_follow(const OsdDocument *before, const GPtrArray *elements,
                               const OsdDocument *after);

/* The element that a message about this line is about. */
const OsdElement *osd_document_element_at_line(const OsdDocument *self, guint line);

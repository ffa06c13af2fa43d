/* Builds a document's tree. libxml2 judges the XML and resolves its references, but does not say
 * where anything stands, so a second pass over the text finds that. */
#pragma once

#include "project/osd-document.h"

/* The root element of UTF-8 `text`. Fails with OSD_ERROR_LOCATED. */
OsdElement *osd_element_scan(const char *path, const char *text, GError **error);
/* The same, and much sooner where the text is that of `before` with one element changed. */
OsdElement *osd_element_rescan(const OsdDocument *before, const char *text, GError **error);

/* The line ends in `length` bytes of a text: LF, CR LF, or CR alone. */
guint osd_count_line_ends(const char *text, gsize length);

/* A copy without the children, which shares its strings. */
OsdElement *osd_element_share(const OsdElement *self);
void osd_element_free(OsdElement *self);

/* Elements and attributes in words for a designer. Free each text with g_free(). */
#pragma once

#include "project/osd-document.h"

/* "focus-colour" gives "Focus colour". */
char *osd_word_title(const char *word);
char *osd_element_title(const char *name);
char *osd_attribute_title(const char *element_name, const char *name);
/* A text of the schema's, or a message, without the marks of XML. */
char *osd_summary_for_people(const char *text);

/* What tells it from its siblings: its id, its text in that language, its setting... May be empty.
 */
char *osd_element_caption(const OsdElement *element, const char *language);

/* Texts as one reads and types them, be they literal or a string's. */
#pragma once

#include "editing/elements/osd-change.h"

/* The <string> that the value of a text attribute names, or NULL. `near` is any element. */
const OsdElement *osd_text_value_string(const OsdElement *near, const char *value);

/* What that value reads in a language. It lasts as long as the document and the value. */
const char *osd_text_value_shown(const OsdElement *near, const char *value, const char *language);

/* Makes the attribute read `text`: where it names a string, in that language alone. */
void osd_text_value_type(OsdChange *change, const OsdElement *element, const char *name,
                         const char *language, const char *text);

/* Sets the text of a <string> in one language. */
void osd_text_value_translate(OsdEdit *edit, const OsdElement *string, const char *language,
                              const char *text);

/* A <string> with its text in one language. Free with g_free(). */
char *osd_text_value_compose_string(const OsdEdit *edit, const char *id, const char *language,
                                    const char *text);

/* Turns a literal into a new string, so that it can be translated. */
void osd_text_value_make_string(OsdChange *change, const OsdElement *element, const char *name);

/* The value that stands for this literal. Free with g_free(). */
char *osd_text_value_literal(const char *text);

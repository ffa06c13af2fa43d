/* Changing strings and languages. */
#pragma once

#include "project/osd-edit.h"
#include "project/osd-project.h"

/* Gives its id. Free with g_free(). */
char *osd_edit_add_string(OsdEdit *edit, const OsdProject *project);
/* An empty text is none, so that the first language's shows. Line breaks become spaces. */
void osd_edit_set_translation(OsdEdit *edit, const OsdString *string, const OsdLanguage *language,
                              const char *text);

/* How many different texts of letters the screens and settings spell out, where none can translate
 * them; and making each of those a string. */
guint osd_count_literals(const OsdDocument *document);
void osd_edit_gather_literals(OsdEdit *edit, const OsdProject *project);

/* The choice of languages gets it too, and one that is written leftwards is mirrored. */
void osd_edit_add_language(OsdEdit *edit, const OsdProject *project, const char *code);
/* With its texts and its option. There must be another. */
void osd_edit_remove_language(OsdEdit *edit, const OsdProject *project,
                              const OsdLanguage *language);
/* The strings that it lacks get the text that it showed for them. */
void osd_edit_make_first_language(OsdEdit *edit, const OsdProject *project,
                                  const OsdLanguage *language);
/* Sets "font", "mirror" or "typeset"; a NULL value removes it. */
void osd_edit_set_up_language(OsdEdit *edit, const OsdProject *project, const OsdLanguage *language,
                              const char *name, const char *value);

/* The languages that monitors and TVs commonly offer. */
#pragma once

#include <glib.h>

typedef struct {
    const char *code, *name, *own_name;
    gboolean runs_leftwards;
} OsdLanguageName;

/* In the order of their English names. Ends with a NULL code. */
extern const OsdLanguageName osd_language_names[];

/* That of the code, or else of its first part; or NULL. */
const OsdLanguageName *osd_language_name_find(const char *code);

/* "Deutsch"; the code itself for any other language. */
const char *osd_language_own_name(const char *code);
/* "German (de)". Free with g_free(). */
char *osd_language_title(const char *code);

/* Languages coming into the project, and texts going to translators and back. */
#pragma once

#include "osd-editor-page.h"

/* Gives the code of the language that the user adds, or NULL. Free with g_free(). */
char *osd_ask_to_add_language(GtkWidget *parent);

/* `language` is the code that is offered first. */
void osd_export_strings(GtkWidget *parent, const char *language);

/* Shows what a PO, XLIFF or CSV file would change, and takes it as one undo step. */
void osd_import_strings(GtkWidget *parent, const char *path);

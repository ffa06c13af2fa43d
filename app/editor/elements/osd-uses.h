/* Telling where something is used. */
#pragma once

#include "editing/references/osd-references.h"
#include "osd-editor-page.h"

/* A list of places, each of which leads to its element. */
GtkWidget *osd_use_list_new(void);
/* `uses` are const OsdElement, or NULL for none. They must last until the next call. */
void osd_use_list_show(GtkWidget *list, const GPtrArray *uses);

/* "Not used", "1 use", "3 uses". Free with g_free(). */
char *osd_uses_count(const GPtrArray *uses);

/* Asks whether something that is in use is to go, and says where it is used. `what` is as in
 * “the colour “ink””. With `others`, ids that could take its place, `*replacement` gets the chosen
 * one or NULL. TRUE at once if there are no uses. */
gboolean osd_confirm_deleting(GtkWidget *parent, const char *what, const GPtrArray *uses,
                              const GPtrArray *others, const char **replacement);

/* Deletes an element that gives an id, after that question. FALSE if the user keeps it. */
gboolean osd_editor_delete(GtkWidget *widget, const OsdElement *definition);

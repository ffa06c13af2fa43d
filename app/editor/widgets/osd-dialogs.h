/* Modal dialogs. The main loop runs under them, so the project may follow its file meanwhile: keep
 * a reference to whatever of it is needed afterwards. */
#pragma once

#include "video/osd-rgb.h"

#include <gtk/gtk.h>

/* Returns the index of the answer, or 0 for Escape. The last is the default. An answer that begins
 * with "!" is shown as destructive. */
int osd_ask(GtkWidget *parent, const char *question, const char *details, const char *first_answer,
            ...) G_GNUC_NULL_TERMINATED;

/* `pattern` is a glob, or "image", or NULL. `start` is a file or a folder. NULL if the user
 * cancels. Free with g_free(). */
char *osd_choose_file(GtkWidget *parent, GtkFileChooserAction action, const char *title,
                      const char *pattern, const char *start);

/* Begins at `*colour`, unless that is OSD_CLEAR. FALSE if the user cancels. */
gboolean osd_choose_colour(GtkWidget *parent, const char *title, OsdRgb *colour);
OsdRgb osd_chosen_rgb(GtkColorChooser *chooser);

/* Around `content`, with Cancel and `verb`, which is GTK_RESPONSE_ACCEPT. The caller runs it and
 * destroys it. */
GtkWidget *osd_form_dialog_new(GtkWidget *parent, const char *title, const char *verb,
                               GtkWidget *content);

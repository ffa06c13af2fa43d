/* Asks for a new project's name, folder and chip, writes it, and opens it. */
#pragma once

#include <gtk/gtk.h>

/* `template` is NULL for an empty project. */
void osd_new_dialog_show(GtkWindow *parent, const char *template);

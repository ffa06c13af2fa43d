/* A tree of some of the root's children and all that they hold. Its selection is the workbench's,
 * and its rows are dragged to another place or parent.
 *
 * Its signal "menu" asks for the context menu. */
#pragma once

#include "editing/osd-workbench.h"

#include <gtk/gtk.h>

/* `names` are those of the elements at its top, with spaces between them; the root's makes a row of
 * its own. The text has to last. */
GtkWidget *osd_outline_new(OsdWorkbench *bench, const char *names);

gboolean osd_outline_has(GtkWidget *outline, const OsdElement *element);

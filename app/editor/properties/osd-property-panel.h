/* The attributes of any element, and the children that have no place on the canvas. It is built
 * from the schema, and greys what the chip that is looked at cannot do. A plain box: its owner
 * scrolls it.
 *
 * Its signal "turned", with a const OsdElement, tells that the user has gone to a child or back to
 * the parent. */
#pragma once

#include "editing/osd-workbench.h"

#include <gtk/gtk.h>

GtkWidget *osd_property_panel_new(OsdWorkbench *bench);

/* It follows the elements through each change. NULL empties it. Several are edited together, in
 * what they have in common. */
void osd_property_panel_show(GtkWidget *panel, const OsdElement *element);
void osd_property_panel_show_many(GtkWidget *panel, const GPtrArray *elements);

/* A menu of the children that `parent` can get, each starting `action` with its name. */
GMenu *osd_child_menu_new(const OsdElement *parent, const char *action);

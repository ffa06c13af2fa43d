/* The commands that act on the selection: actions "screens.NAME" of the page, their keys and their
 * menu. */
#pragma once

#include "osd-editor-page.h"

/* Adds them to the page's group "screens". */
void osd_screens_commands_add(GtkWidget *page);
void osd_screens_commands_enable(GtkWidget *page, OsdWorkbench *bench);

/* Starts the action that has this key. */
gboolean osd_screens_commands_press(GtkWidget *page, const GdkEventKey *event);

GMenu *osd_screens_menu_new(OsdWorkbench *bench);

extern const OsdShortcut osd_screens_shortcuts[];

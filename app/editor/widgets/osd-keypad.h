/* The product's keys as buttons, which the computer's keyboard also presses.
 *
 * The signal "key" gives the number of a key of the project (guint), and whether it is now down
 * (gboolean). */
#pragma once

#include "project/osd-project.h"

#include <gtk/gtk.h>

#define OSD_TYPE_KEYPAD (osd_keypad_get_type())
G_DECLARE_FINAL_TYPE(OsdKeypad, osd_keypad, OSD, KEYPAD, GtkBox)

/* With the seven keys that every project has. */
GtkWidget *osd_keypad_new(void);

/* Adds the project's own, in place of any before. A digit has its key on the keyboard, an encoder
 * Page Up and Page Down, and any other the first free letter of its name. */
void osd_keypad_show_keys(OsdKeypad *self, const OsdProject *project);

/* For a page's key-press and key-release handlers. Tells whether the key is one of its own. */
gboolean osd_keypad_take_event(OsdKeypad *self, const GdkEventKey *event);

/* Lets go of all keys, as when the window loses the focus. */
void osd_keypad_release(OsdKeypad *self);

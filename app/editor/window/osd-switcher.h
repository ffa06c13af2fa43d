/* A choice among a few things as a row of buttons, or among many as a menu. */
#pragma once

#include <gtk/gtk.h>

typedef struct OsdChoices OsdChoices;

/* `action` takes a string, and its state is the chosen one. A menu's button reads `face`, or else
 * the chosen text; with a `face` it is always a menu. */
OsdChoices *osd_choices_new(const char *name, const char *action, const char *face);
void osd_choices_free(OsdChoices *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdChoices, osd_choices_free)

/* How many letters the row of buttons may take, in place of the usual number. */
void osd_choices_set_room(OsdChoices *self, int letters);

void osd_choices_add(OsdChoices *self, const char *text, const char *target);
/* A row of a menu that does something else. `target` may be NULL. */
void osd_choices_add_command(OsdChoices *self, const char *text, const char *action,
                             const char *target);

#define OSD_TYPE_SWITCHER (osd_switcher_get_type())
G_DECLARE_FINAL_TYPE(OsdSwitcher, osd_switcher, OSD, SWITCHER, GtkBox)

GtkWidget *osd_switcher_new(void);

/* Makes its widgets anew only if they would differ. Without choices it hides. */
void osd_switcher_show(OsdSwitcher *self, const OsdChoices *choices, const char *chosen);

/* Grids of labels and their fields. */
#pragma once

#include <gtk/gtk.h>

/* A dialog's. */
GtkWidget *osd_form_new(void);
void osd_form_add(GtkWidget *form, const char *label, GtkWidget *field);

/* A pane's: the label is dim, and becomes the control's name. Returns `control`. */
GtkWidget *osd_pane_form_new(void);
GtkWidget *osd_form_add_named(GtkWidget *form, const char *label, GtkWidget *control,
                              const char *tooltip);

/* Shows or hides a control, with its label. */
void osd_form_show_row(GtkWidget *control, gboolean shown);

/* These call none of the handlers that have `data`. A combo box of texts comes to list `ids`, under
 * `titles` unless that is NULL. */
void osd_spin_set_quietly(GtkWidget *spin, double value, gpointer data);
void osd_combo_fill(GtkWidget *combo, const GPtrArray *ids, const GPtrArray *titles,
                    const char *chosen, gpointer data);

/* Marks an entry with a fault, or with NULL clears the mark. */
void osd_entry_show_fault(GtkWidget *entry, const char *fault);

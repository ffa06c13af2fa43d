/* Small widgets in the editor's one style. Each control has an accessible name. All texts are
 * plain. */
#pragma once

#include "osd-wording.h"

#include <gtk/gtk.h>

/* These return `widget`. */
GtkWidget *osd_named(GtkWidget *widget, const char *accessible_name);
GtkWidget *osd_styled(GtkWidget *widget, const char *style_class);

void osd_style_set(GtkWidget *widget, const char *style_class, gboolean has_it);

/* A box that holds the widgets before the NULL. */
GtkWidget *osd_box_new(GtkOrientation orientation, int spacing, ...) G_GNUC_NULL_TERMINATED;
GtkWidget *osd_scrolled_new(GtkWidget *child); /* Up and down only. */
void osd_container_clear(GtkWidget *container);

GtkWidget *osd_label_new(const char *text); /* At the start, and cut short with an ellipsis. */
GtkWidget *osd_heading_new(const char *text);
GtkWidget *osd_hint_new(const char *text); /* Dim, and wrapped. */

/* What a view shows while it is empty: a large dim icon, a title and a hint. A box, so that a
 * button can follow. */
GtkWidget *osd_placeholder_new(const char *icon, const char *title, const char *hint);

/* `name` is the tooltip too. `action` is a detailed action name, or NULL. */
GtkWidget *osd_icon_button_new(const char *icon, const char *name, const char *action);

/* Calls `clicked` with `data` alone. */
GtkWidget *osd_button_new(const char *text, GCallback clicked, gpointer data);

/* A toggle that is down while the state of `action` is `target`, which it takes. */
GtkWidget *osd_choice_button_new(GtkWidget *face, const char *action, GVariant *target);

/* A button with a picture, and under it a title and a label of the caller's. */
GtkWidget *osd_card_new(GtkWidget *picture, const char *title, GtkWidget *caption);

/* A dialog's fields, each after its label. */
GtkWidget *osd_form_new(void);
void osd_form_add(GtkWidget *form, const char *label, GtkWidget *field);

/* Adds a row that starts an action, with a string `target` unless that is NULL. */
void osd_menu_add(GMenu *menu, const char *text, const char *action, const char *target);

void osd_actions_add(GtkWidget *widget, const char *prefix, const GActionEntry *entries, int count);
void osd_action_enable(GtkWidget *widget, const char *prefix, const char *name, gboolean enabled);

/* A modal question. Returns the index of the answer, or 0 for Escape. The last is the default.
 * An answer that begins with "!" is shown as destructive. */
int osd_ask(GtkWidget *parent, const char *question, const char *details, const char *first_answer,
            ...) G_GNUC_NULL_TERMINATED;

/* Runs a file chooser. `pattern` is a glob, or "image", or NULL. `start` is a file or a folder.
 * NULL if the user cancels. Free with g_free(). */
char *osd_choose_file(GtkWidget *parent, GtkFileChooserAction action, const char *title,
                      const char *pattern, const char *start);

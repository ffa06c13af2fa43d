/* Labels and buttons in the editor's one style. Each control has an accessible name. All texts are
 * plain. */
#pragma once

#include <gtk/gtk.h>

/* These return their widget. */
GtkWidget *osd_named(GtkWidget *widget, const char *accessible_name);
GtkWidget *osd_styled(GtkWidget *widget, const char *style_class);
GtkWidget *osd_as_caption(GtkWidget *label); /* Small and dim. */
/* Showing all of what holds it then passes it over. */
GtkWidget *osd_hidden_until_shown(GtkWidget *widget);

void osd_style_set(GtkWidget *widget, const char *style_class, gboolean has_it);

GtkWidget *osd_label_new(const char *text); /* At the start, and cut short with an ellipsis. */
GtkWidget *osd_heading_new(const char *text);
GtkWidget *osd_hint_new(const char *text); /* Dim, and wrapped. */
/* Sets its text only if that differs, since setting it lays the window out again. */
void osd_label_update(GtkWidget *label, const char *text);

/* What a view shows while it is empty: a large dim icon, a title and a hint. A box, so that a
 * button can follow. */
GtkWidget *osd_empty_page_new(const char *icon, const char *title, const char *hint);

/* `name` is the tooltip too. `action` is a detailed action name, or NULL. */
GtkWidget *osd_icon_button_new(const char *icon, const char *name, const char *action);
/* `action` is a detailed action name. */
GtkWidget *osd_text_button_new(const char *label, const char *tooltip, const char *action);
/* Takes `menu`. With an icon, `name` is not shown. */
GtkWidget *osd_menu_button_for(GMenu *menu, const char *icon, const char *name);
/* Calls `clicked` with `data` alone. */
GtkWidget *osd_button_new(const char *text, GCallback clicked, gpointer data);
/* A toggle that is down while the state of `action` is `target`, which it takes if floating. */
GtkWidget *osd_choice_button_new(GtkWidget *face, const char *action, GVariant *target);

/* A button with a picture, and under it a title and a label of the caller's. */
GtkWidget *osd_card_new(GtkWidget *picture, const char *title, GtkWidget *caption);

/* A widget's commands, and menus that start them. */
#pragma once

#include <gtk/gtk.h>

/* Their handlers get `widget` as their data. */
void osd_actions_add(GtkWidget *widget, const char *prefix, const GActionEntry *entries, int count);

/* These find the group `prefix` on `widget`, or on a widget that holds it. */
void osd_action_enable(GtkWidget *widget, const char *prefix, const char *name, gboolean enabled);
/* Takes `state`, and calls no handler. */
void osd_action_set_state(GtkWidget *widget, const char *prefix, const char *name, GVariant *state);
/* `detailed_name` may give a target: "tool::select", "zoom(1)". */
void osd_action_activate(GtkWidget *widget, const char *prefix, const char *detailed_name);

/* Plain text as a menu takes it, where an underscore marks a mnemonic. Free with g_free(). */
char *osd_menu_label(const char *text);
/* Adds a row that starts an action, with a string `target` unless that is NULL. */
void osd_menu_add(GMenu *menu, const char *text, const char *action, const char *target);

/* The things that a user can see in the editor's windows: widgets, and the cells of tables. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    GtkWidget *widget;
    GdkRectangle area; /* In the widget. */
    gboolean is_cell, is_active;
    char *name; /* The accessible name, or else the text, or else the tooltip. */
    char *text; /* Of it and of all that it holds, a line each. */
} Sight;

/* The menu, dialog or window that takes the keys; NULL if there is none. */
GtkWindow *sight_front_window(void);

/* All of them, those in front first. */
GPtrArray *sight_list(void);

/* The best match for a name as desktop.h describes it, or NULL. It is one of `sights`. */
const Sight *sight_find(GPtrArray *sights, const char *name);

/* Scrolls it into view. Returns whether anything moved. */
gboolean sight_scroll_to(const Sight *self);

/* In the screen's pixels. */
GdkRectangle sight_place(const Sight *self);

/* Whether it is a control that a screen reader could not name. */
gboolean sight_lacks_name(const Sight *self);

/* The containers that pages are laid out with. */
#pragma once

#include <gtk/gtk.h>

enum { OSD_SIDE_PANE_WIDTH = 338 };

/* These take the widgets before the NULL. */
GtkWidget *osd_box_new(GtkOrientation orientation, int spacing, ...) G_GNUC_NULL_TERMINATED;
void osd_box_add(GtkWidget *box, ...) G_GNUC_NULL_TERMINATED;
GtkWidget *osd_tool_bar_new(GtkWidget *first, ...) G_GNUC_NULL_TERMINATED;

/* Destroys its children. */
void osd_container_clear(GtkWidget *container);

GtkWidget *osd_spacer_new(void);
GtkWidget *osd_scrolled_new(GtkWidget *child); /* Up and down only. */
/* A scrolling pane of a fixed width. */
GtkWidget *osd_side_pane_new(GtkWidget *content, int width);
GtkWidget *osd_section_new(const char *heading, GtkWidget *content);
GtkWidget *osd_expander_new(const char *heading, GtkWidget *content);

/* Shows `content` in a popover at a widget, which goes when it is closed. */
GtkWidget *osd_popover_show(GtkWidget *at, GtkWidget *content);

/* A style class that follows a state. */
#pragma once

#include <gtk/gtk.h>

static inline void osd_style_if(GtkWidget *widget, const char *style_class, gboolean is_wanted) {
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    if (is_wanted)
        gtk_style_context_add_class(style, style_class);
    else
        gtk_style_context_remove_class(style, style_class);
}

#include "play/osd-call-log.h"

#include "osd-controls.h"

enum { MOST_LINES = 100 };

GtkWidget *osd_call_log_new(void) {
    return osd_named(g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  3, "margin-start", 12, "margin-end", 12, NULL),
                     "Calls");
}

void osd_call_log_add(GtkWidget *log, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    GtkWidget *label = osd_label_new(line);
    g_object_set(label, "max-width-chars", 1, "visible", TRUE, NULL);
    gtk_container_add_with_properties(GTK_CONTAINER(log), label, "position", 0, NULL);
    g_autoptr(GList) lines = gtk_container_get_children(GTK_CONTAINER(log));
    if (lines->next != NULL)
        osd_styled(lines->next->data, "dim-label");
    if (g_list_length(lines) > MOST_LINES)
        gtk_widget_destroy(g_list_last(lines)->data);
}

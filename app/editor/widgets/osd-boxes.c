#include "widgets/osd-boxes.h"

#include "widgets/osd-controls.h"

static GtkWidget *add_children(GtkWidget *box, va_list children) {
    for (GtkWidget *child; (child = va_arg(children, GtkWidget *)) != NULL;)
        gtk_container_add(GTK_CONTAINER(box), child);
    return box;
}

GtkWidget *osd_box_new(GtkOrientation orientation, int spacing, ...) {
    va_list children;
    va_start(children, spacing);
    GtkWidget *box = add_children(gtk_box_new(orientation, spacing), children);
    va_end(children);
    return box;
}

void osd_box_add(GtkWidget *box, ...) {
    va_list children;
    va_start(children, box);
    add_children(box, children);
    va_end(children);
}

GtkWidget *osd_tool_bar_new(GtkWidget *first, ...) {
    va_list others;
    va_start(others, first);
    GtkWidget *bar = add_children(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, first, NULL), others);
    va_end(others);
    return osd_styled(osd_styled(bar, "tool-bar"), "compact");
}

void osd_container_clear(GtkWidget *container) {
    g_autoptr(GList) children = gtk_container_get_children(GTK_CONTAINER(container));
    for (GList *child = children; child != NULL; child = child->next)
        gtk_widget_destroy(child->data);
}

GtkWidget *osd_spacer_new(void) {
    return g_object_new(GTK_TYPE_BOX, "hexpand", TRUE, NULL);
}

GtkWidget *osd_scrolled_new(GtkWidget *child) {
    GtkWidget *scrolled = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "vexpand", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(scrolled), child);
    return scrolled;
}

GtkWidget *osd_side_pane_new(GtkWidget *content, int width) {
    g_object_set(content, "margin", 12, NULL);
    GtkWidget *scrolled = osd_scrolled_new(content);
    g_object_set(scrolled, "width-request", width, "hexpand", FALSE, NULL);
    return osd_styled(osd_styled(scrolled, "side-pane"), "compact");
}

GtkWidget *osd_section_new(const char *heading, GtkWidget *content) {
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 6, osd_heading_new(heading), content, NULL);
}

GtkWidget *osd_expander_new(const char *heading, GtkWidget *content) {
    gtk_widget_set_margin_top(content, 6);
    return osd_named(g_object_new(GTK_TYPE_EXPANDER, "label-widget",
                                  osd_styled(gtk_label_new(heading), "heading"), "child", content,
                                  NULL),
                     heading);
}

static gboolean destroy_popover(gpointer popover) {
    gtk_widget_destroy(popover);
    return G_SOURCE_REMOVE;
}

/* Not at once: it closes in the middle of its own widgets' signals. */
static void destroy_soon(GtkWidget *popover) {
    g_idle_add_full(G_PRIORITY_HIGH_IDLE, destroy_popover, g_object_ref(popover), g_object_unref);
}

GtkWidget *osd_popover_show(GtkWidget *at, GtkWidget *content) {
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "relative-to", at, "position",
                                      GTK_POS_BOTTOM, "child", content, NULL);
    g_signal_connect(popover, "closed", G_CALLBACK(destroy_soon), NULL);
    g_object_set(content, "margin", 6, NULL);
    gtk_widget_show_all(content);
    gtk_widget_show(popover);
    return popover;
}

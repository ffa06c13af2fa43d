#include "resources/osd-forms.h"

#include "base/osd-file.h"
#include "osd-editor-page.h"

#include <math.h>

static void accept_if_possible(GtkDialog *dialog) {
    if (gtk_widget_get_sensitive(gtk_dialog_get_widget_for_response(dialog, GTK_RESPONSE_ACCEPT)))
        gtk_dialog_response(dialog, GTK_RESPONSE_ACCEPT);
}

/* GTK's own way lets a quarter of a second pass, in which the next keys still go to the entry. */
static void make_return_accept(GtkWidget *widget, gpointer dialog) {
    if (GTK_IS_ENTRY(widget) && !GTK_IS_SPIN_BUTTON(widget))
        g_signal_connect_swapped(widget, "activate", G_CALLBACK(accept_if_possible), dialog);
    else if (GTK_IS_CONTAINER(widget))
        gtk_container_foreach(GTK_CONTAINER(widget), make_return_accept, dialog);
}

GtkWidget *osd_form_dialog_new(GtkWidget *parent, const char *title, const char *verb,
                               GtkWidget *content) {
    GtkWidget *dialog =
        gtk_dialog_new_with_buttons(title, GTK_WINDOW(gtk_widget_get_toplevel(parent)),
                                    GTK_DIALOG_MODAL | GTK_DIALOG_USE_HEADER_BAR, "_Cancel",
                                    GTK_RESPONSE_CANCEL, verb, GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    make_return_accept(content, dialog);
    g_object_set(content, "margin", 16, NULL);
    gtk_container_add(GTK_CONTAINER(gtk_dialog_get_content_area(GTK_DIALOG(dialog))), content);
    gtk_widget_show_all(content);
    return dialog;
}

GtkWidget *osd_pane_form_new(void) {
    return g_object_new(GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
}

static GtkWidget *label_of(GtkWidget *control) {
    GtkWidget *form = gtk_widget_get_parent(control);
    int row = 0;
    gtk_container_child_get(GTK_CONTAINER(form), control, "top-attach", &row, NULL);
    return gtk_grid_get_child_at(GTK_GRID(form), 0, row);
}

GtkWidget *osd_form_add_named(GtkWidget *form, const char *label, GtkWidget *control,
                              const char *tooltip) {
    osd_form_add(form, label, control);
    g_object_set(control, "hexpand", TRUE, "tooltip-text", tooltip, NULL);
    gtk_label_set_xalign(GTK_LABEL(osd_styled(label_of(control), "dim-label")), 0);
    return osd_named(control, label);
}

void osd_form_show_row(GtkWidget *control, gboolean shown) {
    g_object_set(control, "visible", shown, "no-show-all", TRUE, NULL);
    g_object_set(label_of(control), "visible", shown, "no-show-all", TRUE, NULL);
}

static void block(GtkWidget *widget, gpointer data, gboolean blocked) {
    (blocked ? g_signal_handlers_block_matched : g_signal_handlers_unblock_matched)(
        widget, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, data);
}

void osd_spin_set_quietly(GtkWidget *spin, double value, gpointer data) {
    block(spin, data, TRUE);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), value);
    block(spin, data, FALSE);
}

void osd_style_if(GtkWidget *widget, const char *style_class, gboolean has_it) {
    (has_it ? gtk_style_context_add_class
            : gtk_style_context_remove_class)(gtk_widget_get_style_context(widget), style_class);
}

void osd_box_add(GtkWidget *box, ...) {
    va_list children;
    va_start(children, box);
    for (GtkWidget *child; (child = va_arg(children, GtkWidget *)) != NULL;)
        gtk_container_add(GTK_CONTAINER(box), child);
    va_end(children);
}

GtkWidget *osd_expander_new(const char *heading, GtkWidget *content) {
    gtk_widget_set_margin_top(content, 6);
    return osd_named(g_object_new(GTK_TYPE_EXPANDER, "label-widget",
                                  osd_styled(gtk_label_new(heading), "heading"), "child", content,
                                  NULL),
                     heading);
}

GtkWidget *osd_section_new(const char *heading, GtkWidget *content) {
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 6, osd_heading_new(heading), content, NULL);
}

GtkWidget *osd_side_pane_new(GtkWidget *content, int width) {
    g_object_set(content, "margin", 12, NULL);
    GtkWidget *scrolled = osd_scrolled_new(content);
    g_object_set(scrolled, "width-request", width, "hexpand", FALSE, NULL);
    return osd_styled(osd_styled(scrolled, "side-pane"), "compact");
}

GtkWidget *osd_spacer_new(void) {
    return g_object_new(GTK_TYPE_BOX, "hexpand", TRUE, NULL);
}

GtkWidget *osd_text_button_new(const char *label, const char *tooltip, const char *action) {
    GtkWidget *button = gtk_button_new_with_label(label);
    gtk_widget_set_tooltip_text(button, tooltip);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    return button;
}

GtkWidget *osd_menu_button_for(GMenu *menu, const char *icon, const char *name) {
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "menu-model", menu, NULL);
    g_object_unref(menu);
    GtkWidget *image = gtk_image_new_from_icon_name(icon != NULL ? icon : "pan-down-symbolic",
                                                    GTK_ICON_SIZE_BUTTON);
    if (icon != NULL) {
        gtk_button_set_image(GTK_BUTTON(button), image);
        gtk_widget_set_tooltip_text(button, name);
    } else {
        osd_container_clear(button);
        gtk_container_add(GTK_CONTAINER(button), osd_box_new(GTK_ORIENTATION_HORIZONTAL, 4,
                                                             gtk_label_new(name), image, NULL));
    }
    return osd_named(button, name);
}

void osd_combo_fill(GtkWidget *combo, const GPtrArray *ids, const GPtrArray *titles,
                    const char *chosen, gpointer data) {
    titles = titles != NULL ? titles : ids;
    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < ids->len; i++)
        g_string_append_printf(all, "%s\n%s\n", (char *)ids->pdata[i], (char *)titles->pdata[i]);
    block(combo, data, TRUE);
    if (g_strcmp0(all->str, g_object_get_data(G_OBJECT(combo), "rows")) != 0) {
        g_object_set_data_full(G_OBJECT(combo), "rows", g_strdup(all->str), g_free);
        gtk_combo_box_text_remove_all(GTK_COMBO_BOX_TEXT(combo));
        for (guint i = 0; i < ids->len; i++)
            gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), ids->pdata[i], titles->pdata[i]);
    }
    gtk_combo_box_set_active_id(GTK_COMBO_BOX(combo), chosen);
    block(combo, data, FALSE);
}

typedef struct {
    GtkWidget *widget;
    OsdFileDropped dropped;
    char *path;
} Drop;

static void deliver(gpointer data) {
    Drop *drop = data;
    if (gtk_widget_get_mapped(drop->widget))
        drop->dropped(drop->widget, drop->path);
    g_object_unref(drop->widget);
    g_free(drop->path);
    g_free(drop);
}

void osd_deliver_file(GtkWidget *widget, OsdFileDropped dropped, const char *path) {
    const Drop drop = {g_object_ref(widget), dropped, g_strdup(path)};
    g_idle_add_once(deliver, g_memdup2(&drop, sizeof drop));
}

static void on_drop(GtkWidget *widget, GdkDragContext *context, int x, int y,
                    GtkSelectionData *selection, guint info, guint time, const Drop *model) {
    g_auto(GStrv) uris = gtk_selection_data_get_uris(selection);
    g_autofree char *path =
        uris != NULL && uris[0] != NULL ? g_filename_from_uri(uris[0], NULL, NULL) : NULL;
    if (path != NULL)
        osd_deliver_file(
            widget, osd_path_has_extension(path, ".osdproj") ? osd_editor_open : model->dropped,
            path);
}

void osd_accept_files(GtkWidget *widget, OsdFileDropped dropped) {
    Drop *model = g_memdup2(&(Drop){.dropped = dropped}, sizeof(Drop));
    g_object_set_data_full(G_OBJECT(widget), "drop", model, g_free);
    gtk_drag_dest_set(widget, GTK_DEST_DEFAULT_ALL, NULL, 0, GDK_ACTION_COPY);
    gtk_drag_dest_add_uri_targets(widget);
    g_signal_connect(widget, "drag-data-received", G_CALLBACK(on_drop), model);
}

GdkRGBA osd_rgb_to_rgba(OsdRgb colour) {
    return (GdkRGBA){osd_rgb_red(colour) / 255.0, osd_rgb_green(colour) / 255.0,
                     osd_rgb_blue(colour) / 255.0, 1};
}

OsdRgb osd_rgb_from_rgba(const GdkRGBA *colour) {
    return osd_rgb(lround(colour->red * 255), lround(colour->green * 255),
                   lround(colour->blue * 255));
}

void osd_paint_swatch(cairo_t *cr, OsdRgb colour, double x, double y, double width, double height) {
    const double radius = 4;
    const double inset = radius + 0.5;
    cairo_new_path(cr);
    cairo_arc(cr, x + width - inset, y + inset, radius, -G_PI_2, 0);
    cairo_arc(cr, x + width - inset, y + height - inset, radius, 0, G_PI_2);
    cairo_arc(cr, x + inset, y + height - inset, radius, G_PI_2, G_PI);
    cairo_arc(cr, x + inset, y + inset, radius, G_PI, -G_PI_2);
    cairo_close_path(cr);
    const GdkRGBA rgba = osd_rgb_to_rgba(colour);
    gdk_cairo_set_source_rgba(cr, &rgba);
    cairo_fill_preserve(cr);
    cairo_set_source_rgba(cr, 0.5, 0.5, 0.5, 0.7);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
}

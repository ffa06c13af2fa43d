#include "widgets/osd-forms.h"

#include "widgets/osd-controls.h"

GtkWidget *osd_form_new(void) {
    return g_object_new(GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 12, "margin", 18, NULL);
}

void osd_form_add(GtkWidget *form, const char *label, GtkWidget *field) {
    GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 1.0, NULL);
    gtk_grid_attach_next_to(GTK_GRID(form), name, NULL, GTK_POS_BOTTOM, 1, 1);
    gtk_grid_attach_next_to(GTK_GRID(form), field, name, GTK_POS_RIGHT, 1, 1);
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

void osd_entry_show_fault(GtkWidget *entry, const char *fault) {
    osd_style_set(entry, "error", fault != NULL);
    gtk_widget_set_tooltip_text(entry, fault);
}

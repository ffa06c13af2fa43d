#include "widgets/osd-controls.h"

#include "widgets/osd-boxes.h"

GtkWidget *osd_named(GtkWidget *widget, const char *accessible_name) {
    atk_object_set_name(gtk_widget_get_accessible(widget), accessible_name);
    return widget;
}

GtkWidget *osd_styled(GtkWidget *widget, const char *style_class) {
    gtk_style_context_add_class(gtk_widget_get_style_context(widget), style_class);
    return widget;
}

void osd_style_set(GtkWidget *widget, const char *style_class, gboolean has_it) {
    if (has_it)
        osd_styled(widget, style_class);
    else
        gtk_style_context_remove_class(gtk_widget_get_style_context(widget), style_class);
}

GtkWidget *osd_as_caption(GtkWidget *label) {
    return osd_styled(osd_styled(label, "caption"), "dim-label");
}

GtkWidget *osd_hidden_until_shown(GtkWidget *widget) {
    gtk_widget_show_all(widget);
    gtk_widget_hide(widget);
    gtk_widget_set_no_show_all(widget, TRUE);
    return widget;
}

GtkWidget *osd_label_new(const char *text) {
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                        PANGO_ELLIPSIZE_END, NULL);
}

GtkWidget *osd_heading_new(const char *text) {
    return osd_styled(osd_label_new(text), "heading");
}

GtkWidget *osd_hint_new(const char *text) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 24, NULL);
    return osd_styled(label, "dim-label");
}

void osd_label_update(GtkWidget *label, const char *text) {
    if (!g_str_equal(gtk_label_get_text(GTK_LABEL(label)), text))
        gtk_label_set_text(GTK_LABEL(label), text);
}

GtkWidget *osd_empty_page_new(const char *icon, const char *title, const char *hint) {
    GtkWidget *image = g_object_new(GTK_TYPE_IMAGE, "icon-name", icon, "pixel-size", 64, NULL);
    GtkWidget *text = osd_hint_new(hint);
    g_object_set(text, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, "max-width-chars", 50, NULL);
    GtkWidget *heading =
        g_object_new(GTK_TYPE_LABEL, "label", title, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
    GtkWidget *box = osd_box_new(GTK_ORIENTATION_VERTICAL, 12, osd_styled(image, "dim-label"),
                                 osd_styled(heading, "title-2"), text, NULL);
    g_object_set(box, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, "expand", TRUE,
                 "margin", 18, NULL);
    return box;
}

GtkWidget *osd_icon_button_new(const char *icon, const char *name, const char *action) {
    GtkWidget *button = gtk_button_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON);
    gtk_widget_set_tooltip_text(button, name);
    gtk_widget_set_focus_on_click(button, FALSE);
    if (action != NULL)
        gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    return osd_named(button, name);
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

GtkWidget *osd_button_new(const char *text, GCallback clicked, gpointer data) {
    GtkWidget *button = gtk_button_new_with_label(text);
    g_signal_connect_swapped(button, "clicked", clicked, data);
    return button;
}

/* GTK lets a click raise the chosen button, though the action's state stays. */
static void stay_chosen(GtkWidget *button) {
    g_auto(GStrv) name = g_strsplit(gtk_actionable_get_action_name(GTK_ACTIONABLE(button)), ".", 2);
    GActionGroup *group = gtk_widget_get_action_group(button, name[0]);
    g_autoptr(GVariant) state = group ? g_action_group_get_action_state(group, name[1]) : NULL;
    if (state != NULL &&
        g_variant_equal(state, gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button))))
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), TRUE);
}

GtkWidget *osd_choice_button_new(GtkWidget *face, const char *action, GVariant *target) {
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", face, "action-target", target,
                                     "action-name", action, "focus-on-click", FALSE, NULL);
    g_signal_connect_after(button, "clicked", G_CALLBACK(stay_chosen), NULL);
    return GTK_IS_LABEL(face) ? osd_styled(button, "text-button") : button;
}

GtkWidget *osd_card_new(GtkWidget *picture, const char *title, GtkWidget *caption) {
    GtkWidget *heading = osd_heading_new(title);
    /* The picture decides the width. */
    gtk_label_set_max_width_chars(GTK_LABEL(heading), 1);
    gtk_label_set_max_width_chars(GTK_LABEL(caption), 1);
    GtkWidget *words =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 1, heading, osd_as_caption(caption), NULL);
    GtkWidget *face = osd_box_new(GTK_ORIENTATION_VERTICAL, 0, picture, NULL);
    gtk_widget_set_valign(words, GTK_ALIGN_CENTER);
    gtk_box_pack_start(GTK_BOX(face), osd_styled(words, "card-words"),
                       !gtk_widget_get_vexpand(picture), TRUE, 0);
    return osd_named(osd_styled(g_object_new(GTK_TYPE_BUTTON, "child", face, NULL), "card"), title);
}

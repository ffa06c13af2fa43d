#include "osd-controls.h"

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

GtkWidget *osd_box_new(GtkOrientation orientation, int spacing, ...) {
    GtkWidget *box = gtk_box_new(orientation, spacing);
    va_list children;
    va_start(children, spacing);
    for (GtkWidget *child; (child = va_arg(children, GtkWidget *)) != NULL;)
        gtk_container_add(GTK_CONTAINER(box), child);
    va_end(children);
    return box;
}

GtkWidget *osd_scrolled_new(GtkWidget *child) {
    GtkWidget *scrolled = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "vexpand", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(scrolled), child);
    return scrolled;
}

void osd_container_clear(GtkWidget *container) {
    g_autoptr(GList) children = gtk_container_get_children(GTK_CONTAINER(container));
    for (GList *child = children; child != NULL; child = child->next)
        gtk_widget_destroy(child->data);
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

GtkWidget *osd_placeholder_new(const char *icon, const char *title, const char *hint) {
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
    GtkWidget *words = osd_box_new(GTK_ORIENTATION_VERTICAL, 1, heading,
                                   osd_styled(osd_styled(caption, "caption"), "dim-label"), NULL);
    GtkWidget *face = osd_box_new(GTK_ORIENTATION_VERTICAL, 0, picture, NULL);
    gtk_widget_set_valign(words, GTK_ALIGN_CENTER);
    gtk_box_pack_start(GTK_BOX(face), osd_styled(words, "card-words"),
                       !gtk_widget_get_vexpand(picture), TRUE, 0);
    return osd_named(osd_styled(g_object_new(GTK_TYPE_BUTTON, "child", face, NULL), "card"), title);
}

GtkWidget *osd_form_new(void) {
    return g_object_new(GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 12, "margin", 18, NULL);
}

void osd_form_add(GtkWidget *form, const char *label, GtkWidget *field) {
    GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "label", label, "xalign", 1.0, NULL);
    gtk_grid_attach_next_to(GTK_GRID(form), name, NULL, GTK_POS_BOTTOM, 1, 1);
    gtk_grid_attach_next_to(GTK_GRID(form), field, name, GTK_POS_RIGHT, 1, 1);
}

void osd_menu_add(GMenu *menu, const char *text, const char *action, const char *target) {
    g_autoptr(GString) label = g_string_new(text);
    g_string_replace(label, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target_value(item, action,
                                            target != NULL ? g_variant_new_string(target) : NULL);
    g_menu_append_item(menu, item);
}

void osd_actions_add(GtkWidget *widget, const char *prefix, const GActionEntry *entries,
                     int count) {
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, count, widget);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
}

void osd_action_enable(GtkWidget *widget, const char *prefix, const char *name, gboolean enabled) {
    GActionMap *map = G_ACTION_MAP(gtk_widget_get_action_group(widget, prefix));
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

int osd_ask(GtkWidget *parent, const char *question, const char *details, const char *first_answer,
            ...) {
    GtkWidget *dialog =
        gtk_message_dialog_new(GTK_WINDOW(gtk_widget_get_toplevel(parent)), GTK_DIALOG_MODAL,
                               GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", question);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", details);
    va_list answers;
    va_start(answers, first_answer);
    int count = 0;
    for (const char *answer = first_answer; answer != NULL;
         answer = va_arg(answers, const char *)) {
        GtkWidget *button =
            gtk_dialog_add_button(GTK_DIALOG(dialog), answer + (*answer == '!'), count++);
        if (*answer == '!')
            osd_styled(button, "destructive-action");
    }
    va_end(answers);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), count - 1);
    const int response = gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
    return MAX(response, 0);
}

static void add_filter(GtkFileChooser *chooser, const char *pattern) {
    GtkFileFilter *filter = gtk_file_filter_new();
    if (g_str_equal(pattern, "image"))
        gtk_file_filter_add_pixbuf_formats(filter);
    else
        gtk_file_filter_add_pattern(filter, pattern);
    gtk_file_chooser_set_filter(chooser, filter);
}

char *osd_choose_file(GtkWidget *parent, GtkFileChooserAction action, const char *title,
                      const char *pattern, const char *start) {
    g_autoptr(GtkFileChooserNative) dialog = gtk_file_chooser_native_new(
        title, GTK_WINDOW(gtk_widget_get_toplevel(parent)), action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(dialog);
    gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
    if (pattern != NULL)
        add_filter(chooser, pattern);
    g_autofree char *folder =
        g_file_test(start, G_FILE_TEST_IS_DIR) ? g_strdup(start) : g_path_get_dirname(start);
    g_autofree char *name = g_filename_display_basename(start);
    gtk_file_chooser_set_current_folder(chooser, folder);
    if (action == GTK_FILE_CHOOSER_ACTION_SAVE)
        gtk_file_chooser_set_current_name(chooser, name);
    const gboolean chosen = gtk_native_dialog_run(GTK_NATIVE_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT;
    return chosen ? gtk_file_chooser_get_filename(chooser) : NULL;
}

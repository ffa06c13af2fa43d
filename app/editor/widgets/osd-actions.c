#include "widgets/osd-actions.h"

void osd_actions_add(GtkWidget *widget, const char *prefix, const GActionEntry *entries,
                     int count) {
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, count, widget);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
}

static GSimpleAction *find(GtkWidget *widget, const char *prefix, const char *name) {
    GActionMap *map = G_ACTION_MAP(gtk_widget_get_action_group(widget, prefix));
    return G_SIMPLE_ACTION(g_action_map_lookup_action(map, name));
}

void osd_action_enable(GtkWidget *widget, const char *prefix, const char *name, gboolean enabled) {
    g_simple_action_set_enabled(find(widget, prefix, name), enabled);
}

void osd_action_set_state(GtkWidget *widget, const char *prefix, const char *name,
                          GVariant *state) {
    g_simple_action_set_state(find(widget, prefix, name), state);
}

void osd_action_activate(GtkWidget *widget, const char *prefix, const char *detailed_name) {
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_action_parse_detailed_name(detailed_name, &name, &target, NULL);
    g_action_group_activate_action(gtk_widget_get_action_group(widget, prefix), name, target);
}

char *osd_menu_label(const char *text) {
    GString *label = g_string_new(text);
    g_string_replace(label, "_", "__", 0);
    return g_string_free(label, FALSE);
}

void osd_menu_add(GMenu *menu, const char *text, const char *action, const char *target) {
    g_autofree char *label = osd_menu_label(text);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target_value(item, action,
                                            target != NULL ? g_variant_new_string(target) : NULL);
    g_menu_append_item(menu, item);
}

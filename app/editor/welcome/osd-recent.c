#include "welcome/osd-recent.h"

#include "osd-wording.h"
#include "widgets/osd-actions.h"

#define APPLICATION "osdsmith"

enum { MOST_PROJECTS = 8 };

void osd_recent_add(const char *path) {
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    const GtkRecentData data = {
        .mime_type = (char[]){"application/x-osdsmith-project"},
        .app_name = (char[]){APPLICATION},
        .app_exec = (char[]){APPLICATION " %f"},
    };
    /* GTK warns where it cannot keep the list. */
    if (uri != NULL && g_mkdir_with_parents(g_get_user_data_dir(), 0700) == 0)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int latest_first(gconstpointer a, gconstpointer b) {
    const time_t first = gtk_recent_info_get_modified((GtkRecentInfo *)a);
    const time_t second = gtk_recent_info_get_modified((GtkRecentInfo *)b);
    return (first < second) - (first > second);
}

GStrv osd_recent_list(void) {
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    GList *items =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), latest_first);
    guint count = 0;
    for (GList *item = items; item != NULL && count < MOST_PROJECTS; item = item->next) {
        g_autofree char *path =
            g_filename_from_uri(gtk_recent_info_get_uri(item->data), NULL, NULL);
        if (path != NULL && g_str_has_suffix(path, ".osdproj") &&
            gtk_recent_info_has_application(item->data, APPLICATION) &&
            g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
            g_strv_builder_add(paths, path);
            count++;
        }
    }
    g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
    return g_strv_builder_end(paths);
}

static void fill_menu(GtkMenuButton *button) {
    GMenu *menu = G_MENU(gtk_menu_button_get_menu_model(button));
    g_menu_remove_all(menu);
    g_auto(GStrv) paths = osd_recent_list();
    for (char **path = paths; *path != NULL; path++) {
        g_autofree char *name = g_filename_display_basename(*path);
        g_autofree char *folder = osd_folder_for_display(*path);
        g_autofree char *text = g_strconcat(name, "  —  ", folder, NULL);
        g_autofree char *label = osd_menu_label(text);
        g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
        g_menu_item_set_action_and_target_value(item, "win.open-file",
                                                g_variant_new_bytestring(*path));
        g_menu_append_item(menu, item);
    }
    gtk_widget_set_sensitive(GTK_WIDGET(button), *paths != NULL);
}

void osd_recent_attach_menu(GtkMenuButton *button) {
    g_autoptr(GMenu) menu = g_menu_new();
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
    fill_menu(button);
    g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(fill_menu),
                            button, G_CONNECT_SWAPPED);
}

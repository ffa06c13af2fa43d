#include "osd-preferences.h"

#define GROUP "Editor"

static char *file_path(void) {
    return g_build_filename(g_get_user_config_dir(), "osdsmith", "editor.ini", NULL);
}

/* Read anew each time, since another editor may be running. */
static GKeyFile *load(void) {
    g_autofree char *path = file_path();
    GKeyFile *file = g_key_file_new();
    g_key_file_load_from_file(file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
    return file;
}

int osd_preference_get(const char *key, int fallback) {
    g_autoptr(GKeyFile) file = load();
    g_autoptr(GError) error = NULL;
    const int value = g_key_file_get_integer(file, GROUP, key, &error);
    return error == NULL ? value : fallback;
}

void osd_preference_set(const char *key, int value) {
    if (osd_preference_get(key, ~value) == value)
        return;
    g_autoptr(GKeyFile) file = load();
    g_autofree char *path = file_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_key_file_set_integer(file, GROUP, key, value);
    g_mkdir_with_parents(folder, 0700);
    g_key_file_save_to_file(file, path, NULL);
}

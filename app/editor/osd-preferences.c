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

char *osd_preference_get_text(const char *key, const char *fallback) {
    g_autoptr(GKeyFile) file = load();
    char *value = g_key_file_get_string(file, GROUP, key, NULL);
    return value != NULL ? value : g_strdup(fallback);
}

void osd_preference_set(const char *key, int value) {
    g_autofree char *text = g_strdup_printf("%d", value);
    osd_preference_set_text(key, text);
}

void osd_preference_set_text(const char *key, const char *value) {
    g_autofree char *old = osd_preference_get_text(key, NULL);
    if (g_strcmp0(old, value) == 0)
        return;
    g_autoptr(GKeyFile) file = load();
    g_autofree char *path = file_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_key_file_set_string(file, GROUP, key, value);
    g_mkdir_with_parents(folder, 0700);
    g_key_file_save_to_file(file, path, NULL);
}

#include "base/osd-resources.h"

static int compare_names(gconstpointer a, gconstpointer b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GStrv osd_resource_names(const char *folder, const char *suffix) {
    g_auto(GStrv) files = g_resources_enumerate_children(folder, 0, NULL);
    GPtrArray *names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (char **file = files; file != NULL && *file != NULL; file++) {
        if (g_str_has_suffix(*file, suffix))
            g_ptr_array_add(names, g_strndup(*file, strlen(*file) - strlen(suffix)));
    }
    g_ptr_array_sort(names, compare_names);
    return (GStrv)g_ptr_array_free(names, FALSE);
}

/* Finds the panels: those built in, the user's, and those that a project names by their files. */
#include "video/panel/osd-panel.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "base/osd-file.h"
#include "base/osd-resources.h"
#include "video/panel/osd-edid.h"
#include "video/panel/osd-panel-file.h"

#define EXTENSION ".osdpanel"
#define BUILT_IN "/osdsmith/panels/"

enum { MAX_FILE_BYTES = 256 * 1024 };

typedef struct {
    GPtrArray *panels;  /* OsdPanel */
    GHashTable *broken; /* The id of a user's file → its GError */
    OsdDiagnostics *problems;
} Shelf;

static char *id_of(const char *path) {
    g_autofree char *name = g_filename_display_basename(path);
    const char *dot = strrchr(name, '.');
    return g_ascii_strdown(name, dot != NULL && dot > name ? dot - name : -1);
}

OsdPanel *osd_panel_load(const char *path, GError **error) {
    g_autoptr(GBytes) bytes = osd_file_read(path, MAX_FILE_BYTES, error);
    g_autofree char *id = id_of(path);
    OsdPanel *panel = NULL;
    if (bytes != NULL && osd_path_has_extension(path, EXTENSION))
        panel = osd_panel_parse(path, id, bytes, error);
    else if (bytes != NULL)
        panel = osd_edid_parse(id, bytes, error);
    if (panel == NULL)
        osd_error_locate(error, path, 0);
    return panel;
}

static const OsdPanel *find_on(const Shelf *shelf, const char *id) {
    OSD_EACH (const OsdPanel, panel, shelf->panels) {
        if (g_ascii_strcasecmp(panel->id, id) == 0)
            return panel;
    }
    return NULL;
}

static guint64 rank(const OsdPanel *panel) {
    const OsdModeline *raster = &panel->modeline;
    return (guint64)(panel->given != 0) << 60 | (guint64)raster->h.active << 44 |
           (guint64)raster->v.active << 28 | 1000000000000 / osd_modeline_frame_ns(raster);
}

static int compare_ranks(gconstpointer a, gconstpointer b) {
    const guint64 first = rank(*(const OsdPanel *const *)a);
    const guint64 second = rank(*(const OsdPanel *const *)b);
    return (first > second) - (first < second);
}

static void add_built_in(Shelf *shelf) {
    g_auto(GStrv) ids = osd_resource_names(BUILT_IN, EXTENSION);
    for (char **id = ids; *id != NULL; id++) {
        g_autofree char *path = g_strconcat(BUILT_IN, *id, EXTENSION, NULL);
        g_autoptr(GBytes) bytes = g_resources_lookup_data(path, 0, NULL);
        g_autoptr(GError) error = NULL;
        g_ptr_array_add(shelf->panels, osd_panel_parse(path, *id, bytes, &error));
        g_assert_no_error(error);
    }
    g_ptr_array_sort(shelf->panels, compare_ranks);
}

/* A file never replaces a panel, so that a project means the same on every machine. */
static void add_file(Shelf *shelf, const char *path) {
    g_autofree char *id = id_of(path);
    GError *error = NULL;
    OsdPanel *panel = find_on(shelf, id) == NULL ? osd_panel_load(path, &error) : NULL;
    if (panel != NULL) {
        g_ptr_array_add(shelf->panels, panel);
    } else if (error == NULL) {
        osd_diagnostics_add(shelf->problems, OSD_SEVERITY_WARNING, path, 0,
                            "panel skipped: there is already one named '%s'", id);
    } else {
        g_autoptr(OsdDiagnostics) located = osd_diagnostics_new();
        osd_diagnostics_add_error(located, path, error);
        const OsdDiagnostic *fault = osd_diagnostics_get(located, 0);
        osd_diagnostics_add(shelf->problems, OSD_SEVERITY_WARNING, path, fault->line,
                            "panel skipped: %s", fault->cause);
        g_hash_table_insert(shelf->broken, g_steal_pointer(&id), error);
    }
}

static int compare_paths(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void add_folder(Shelf *shelf, const char *data_folder) {
    g_autofree char *folder = g_build_filename(data_folder, "osdsmith", "panels", NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if ((osd_path_has_extension(name, EXTENSION) || osd_path_has_extension(name, ".edid")) &&
            !osd_path_is_special(path))
            g_ptr_array_add(paths, g_steal_pointer(&path));
    }
    g_ptr_array_sort(paths, compare_paths);
    OSD_EACH (const char, path, paths)
        add_file(shelf, path);
}

static const Shelf *get_shelf(void) {
    static Shelf shelf;
    static gsize loaded;
    if (g_once_init_enter(&loaded)) {
        shelf = (Shelf){
            g_ptr_array_new(),
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_error_free),
            osd_diagnostics_new()};
        add_built_in(&shelf);
        add_folder(&shelf, g_get_user_data_dir());
        for (const char *const *folder = g_get_system_data_dirs(); *folder != NULL; folder++)
            add_folder(&shelf, *folder);
        g_once_init_leave(&loaded, 1);
    }
    return &shelf;
}

guint osd_panel_count(void) {
    return get_shelf()->panels->len;
}

const OsdPanel *osd_panel_get(guint index) {
    g_return_val_if_fail(index < osd_panel_count(), NULL);
    return get_shelf()->panels->pdata[index];
}

const OsdDiagnostics *osd_panel_load_problems(void) {
    return get_shelf()->problems;
}

const OsdPanel *osd_panel_find(const char *id, GError **error) {
    const Shelf *shelf = get_shelf();
    const OsdPanel *found = find_on(shelf, id);
    if (found != NULL || error == NULL)
        return found;
    g_autofree char *lower = g_ascii_strdown(id, -1);
    const GError *fault = g_hash_table_lookup(shelf->broken, lower);
    if (fault != NULL) {
        g_propagate_error(error, g_error_copy(fault));
        return NULL;
    }
    g_autoptr(GString) ids = g_string_new(NULL);
    OSD_EACH (const OsdPanel, panel, shelf->panels)
        g_string_append_printf(ids, "%s%s", ids->len > 0 ? ", " : "", panel->id);
    osd_fail(error, "there is no panel '%s' (there are: %s)", id, ids->str);
    return NULL;
}

gboolean osd_panel_is_file(const char *name) {
    return strpbrk(name, "./\\") != NULL && osd_panel_find(name, NULL) == NULL;
}

char *osd_panel_file_name(const char *name) {
    return g_strconcat(name, osd_panel_is_file(name) ? "" : EXTENSION, NULL);
}

OsdPanel *osd_panel_open(const char *name, const char *base, GError **error) {
    g_autofree char *file = osd_panel_file_name(name);
    g_autofree char *path = base != NULL ? osd_path_find_beside(base, file) : g_strdup(file);
    if (osd_panel_find(name, NULL) == NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return osd_panel_load(path, error);
    if (osd_panel_is_file(name)) {
        osd_fail(error, "there is no panel file '%s'", path);
        return NULL;
    }
    const OsdPanel *panel = osd_panel_find(name, error);
    return panel != NULL ? osd_panel_ref(panel) : NULL;
}

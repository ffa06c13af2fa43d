#include "chip/osd-chip-host.h"

#include "base/osd-error.h"

#include <dlfcn.h>

#define SUFFIX "." G_MODULE_SUFFIX

typedef struct {
    GPtrArray *chips; /* const OsdChip */
    OsdDiagnostics *problems;
} Host;

static const OsdChip *find_in(const GPtrArray *chips, const char *id) {
    for (guint i = 0; i < chips->len; i++) {
        const OsdChip *chip = g_ptr_array_index(chips, i);
        if (g_ascii_strcasecmp(chip->id, id) == 0)
            return chip;
    }
    return NULL;
}

static void add_module(Host *host, const char *path) {
    g_autoptr(GError) error = NULL;
    const OsdChip *chip = osd_chip_load(path, &error);
    if (chip == NULL)
        osd_diagnostics_add(host->problems, OSD_SEVERITY_WARNING, path, 0, "plugin skipped: %s",
                            error->message);
    else if (find_in(host->chips, chip->id) == NULL)
        g_ptr_array_add(host->chips, (gpointer)chip);
}

/* A plugin is FOLDER/NAME.so, or FOLDER/NAME/NAME.so as a build leaves it. They are taken by name,
 * so that the same one wins on every machine. */
static void add_folder(Host *host, const char *folder) {
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    GSList *names = NULL;
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;)
        names = g_slist_insert_sorted(names, g_strdup(name), (GCompareFunc)strcmp);
    for (const GSList *link = names; link != NULL; link = link->next) {
        const char *name = link->data;
        g_autofree char *path = g_str_has_suffix(name, SUFFIX)
                                    ? g_build_filename(folder, name, NULL)
                                    : g_strdup_printf("%s/%s/%s" SUFFIX, folder, name, name);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            add_module(host, path);
    }
    g_slist_free_full(names, g_free);
}

/* An empty entry is not the current folder, which may be a stranger's. */
static void add_users_folders(Host *host) {
    const char *list = g_getenv("OSDSMITH_PLUGIN_PATH");
    g_auto(GStrv) folders = g_strsplit(list != NULL ? list : "", G_SEARCHPATH_SEPARATOR_S, -1);
    for (char **folder = folders; *folder != NULL; folder++) {
        if (**folder != '\0')
            add_folder(host, *folder);
    }
    g_autofree char *own = g_build_filename(g_get_user_data_dir(), "osdsmith", "plugins", NULL);
    if (g_path_is_absolute(own))
        add_folder(host, own);
}

/* Found from this library's own place, so that the tree runs from wherever it is. */
static void add_shipped_folder(Host *host) {
    Dl_info library;
    if (dladdr(host, &library) == 0)
        return;
    g_autofree char *here = g_path_get_dirname(library.dli_fname);
    g_autofree char *installed = g_build_filename(here, "osdsmith", "plugins", NULL);
    g_autofree char *built = g_build_filename(here, "..", "plugins", NULL);
    add_folder(host, g_file_test(installed, G_FILE_TEST_IS_DIR) ? installed : built);
}

static int compare_ids(gconstpointer a, gconstpointer b) {
    return strcmp((*(const OsdChip *const *)a)->id, (*(const OsdChip *const *)b)->id);
}

static const Host *get_host(void) {
    static Host host;
    static gsize loaded;
    if (g_once_init_enter(&loaded)) {
        host = (Host){g_ptr_array_new(), osd_diagnostics_new()};
        add_users_folders(&host);
        add_shipped_folder(&host);
        g_ptr_array_sort(host.chips, compare_ids);
        g_once_init_leave(&loaded, 1);
    }
    return &host;
}

guint osd_chip_count(void) {
    return get_host()->chips->len;
}

const OsdChip *osd_chip_get(guint index) {
    g_return_val_if_fail(index < osd_chip_count(), NULL);
    return g_ptr_array_index(get_host()->chips, index);
}

const OsdChip *osd_chip_find(const char *id, GError **error) {
    const OsdChip *chip = find_in(get_host()->chips, id);
    if (chip != NULL)
        return chip;
    g_autoptr(GString) installed = g_string_new(NULL);
    for (guint i = 0; i < osd_chip_count(); i++)
        g_string_append_printf(installed, "%s%s", i > 0 ? ", " : "", osd_chip_get(i)->id);
    osd_fail(error, "no plugin for the chip '%s' is installed (there are: %s)", id, installed->str);
    return NULL;
}

const OsdDiagnostics *osd_chip_load_problems(void) {
    return get_host()->problems;
}

const char *osd_chip_assumption(const OsdChip *chip, const char *id) {
    for (const OsdAssumption *row = chip->assumptions; row != NULL && row->id != NULL; row++) {
        if (g_str_equal(row->id, id))
            return row->text;
    }
    return NULL;
}

#include "chip/osd-chip-host.h"

#include "base/osd-error.h"

#include <dlfcn.h>

typedef struct {
    GPtrArray *chips; /* const OsdChip */
    OsdDiagnostics *problems;
} Host;

static gboolean check_descriptor(const OsdChip *chip, GError **error) {
    if (chip->abi_version != OSD_CHIP_ABI_VERSION)
        return osd_fail(error, "it was built for version %u of the plugin ABI, and this is %d",
                        chip->abi_version, OSD_CHIP_ABI_VERSION);
    if (!OSD_ABI_HAS(chip, compiler) || chip->id == NULL || chip->name == NULL ||
        chip->summary == NULL || chip->default_panel == NULL || chip->emulator == NULL)
        return osd_fail(error, "its description lacks a size, id, name, panel or emulator");
    return TRUE;
}

const OsdChip *osd_chip_load(const char *path, GError **error) {
    GModule *module = g_module_open_full(path, G_MODULE_BIND_LOCAL, error);
    if (module == NULL)
        return NULL;
    gpointer chip = NULL;
    if (!g_module_symbol(module, "osd_chip", &chip) || chip == NULL) {
        osd_fail(error, "it does not export osd_chip");
    } else if (check_descriptor(chip, error)) {
        g_module_make_resident(module);
        return chip;
    }
    g_module_close(module);
    return NULL;
}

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

/* A plugin is FOLDER/ID/ID.so. */
static void add_folder(Host *host, const char *folder) {
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *id; entries != NULL && (id = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_strdup_printf("%s/%s/%s.%s", folder, id, id, G_MODULE_SUFFIX);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            add_module(host, path);
    }
}

static int compare_ids(gconstpointer a, gconstpointer b) {
    return strcmp((*(const OsdChip *const *)a)->id, (*(const OsdChip *const *)b)->id);
}

static const Host *get_host(void) {
    static Host host;
    static gsize loaded;
    if (g_once_init_enter(&loaded)) {
        host = (Host){g_ptr_array_new(), osd_diagnostics_new()};
        /* Found from this library's own place, so that the tree runs from wherever it is. */
        Dl_info library;
        if (dladdr(&host, &library) != 0) {
            g_autofree char *core = g_path_get_dirname(library.dli_fname);
            g_autofree char *plugins = g_build_filename(core, "..", "plugins", NULL);
            add_folder(&host, plugins);
        }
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

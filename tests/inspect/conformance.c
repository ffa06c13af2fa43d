#include "conformance.h"

#include "osd-test.h"

#define FOLDER "tests/data/conformance"

static void add_chip(const char *prefix, const char *chip, const char *part, GTestDataFunc test) {
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", FOLDER, chip, NULL);
    g_autoptr(GDir) traces = g_dir_open(folder, 0, NULL);
    for (const char *name; traces != NULL && (name = g_dir_read_name(traces)) != NULL;) {
        if (!g_str_has_suffix(name, ".bus") || strstr(name, part) == NULL)
            continue;
        g_autofree char *path = g_strjoin("/", prefix, chip, name, NULL);
        g_test_add_data_func_full(path, g_strjoin("/", FOLDER, chip, name, NULL), test, g_free);
    }
}

void conformance_add_tests(const char *prefix, const char *part, GTestDataFunc test) {
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", FOLDER, NULL);
    g_autoptr(GDir) chips = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(chips);
    for (const char *chip; (chip = g_dir_read_name(chips)) != NULL;)
        add_chip(prefix, chip, part, test);
}

OsdInspection *conformance_inspect(const char *trace) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdInspection *inspection = osd_inspection_load(osd_test_source(trace), NULL, diagnostics);
    g_assert_nonnull(inspection);
    return inspection;
}

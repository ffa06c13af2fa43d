/* Each trace in tests/data/conformance/CHIP/ gives the picture beside it. */
#include "osd-test-frames.h"
#include "osd-test.h"

static void test_case(gconstpointer stem) {
    g_autofree char *trace = g_strconcat(stem, ".bus", NULL);
    g_autofree char *picture = g_strconcat(stem, ".png", NULL);
    g_autoptr(OsdFrame) actual = osd_test_replay(trace);
    g_autoptr(OsdFrame) expected = osd_test_load_frame(picture);
    osd_test_assert_frames_equal(actual, expected, g_test_get_path() + 1);
}

static void add_cases(const char *root, const char *chip) {
    g_autofree char *folder = g_build_filename(root, chip, NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    guint count = 0;
    for (const char *file; (file = g_dir_read_name(files)) != NULL;) {
        if (!g_str_has_suffix(file, ".bus"))
            continue;
        g_autofree char *name = g_strndup(file, strlen(file) - strlen(".bus"));
        g_autofree char *path = g_strdup_printf("/%s/%s", chip, name);
        g_test_add_data_func_full(path, g_build_filename(folder, name, NULL), test_case, g_free);
        count++;
    }
    g_assert_cmpuint(count, >, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *root = g_test_build_filename(G_TEST_DIST, "data", "conformance", NULL);
    g_autoptr(GDir) chips = g_dir_open(root, 0, NULL);
    g_assert_nonnull(chips);
    for (const char *chip; (chip = g_dir_read_name(chips)) != NULL;)
        add_cases(root, chip);
    return g_test_run();
}

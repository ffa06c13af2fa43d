/* Each parser on its seeds, and on damaged copies of them that are the same in every run. */
#include "mutate.h"
#include "osd-test.h"
#include "targets.h"

enum { EFFORT = 400, LONG_EFFORT = 20000, MOST_CHANGES = 3 };

static GString *read_seed(const char *path) {
    g_autofree char *bytes = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    return g_string_new_len(bytes, size);
}

static gboolean run(const FuzzTarget *target, const GString *file) {
    return fuzz_target_run(target, osd_test_scratch(""), (const guint8 *)file->str, file->len);
}

static void damage(const FuzzTarget *target, const char *path, guint runs) {
    for (guint number = 0; number < runs; number++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(number);
        g_autoptr(GString) file = read_seed(path);
        for (guint change = 0; change <= number % MOST_CHANGES; change++)
            fuzz_mutate(file, rand);
        run(target, file);
    }
}

/* After a crash, the input is still in the scratch folder. */
static void test_target(gconstpointer data) {
    const FuzzTarget *target = data;
    g_autofree char *relative = g_build_filename("tests/data/seeds", target->name, NULL);
    const char *folder = osd_test_source(relative);
    g_test_message("input: %s", osd_test_scratch(target->file_name));
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(entries);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(entries)) != NULL;)
        g_ptr_array_add(paths, g_build_filename(folder, name, NULL));

    guint good = 0;
    const guint runs = (osd_test_long() ? LONG_EFFORT : EFFORT) / target->cost;
    for (guint i = 0; i < paths->len; i++) {
        g_autoptr(GString) seed = read_seed(paths->pdata[i]);
        good += run(target, seed);
        damage(target, paths->pdata[i], runs / paths->len + 1);
    }
    g_assert_cmpuint(2 * good, >=, paths->len);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (const FuzzTarget *target = fuzz_targets; target->name != NULL; target++) {
        g_autofree char *path = g_strconcat("/fuzz/", target->name, NULL);
        g_test_add_data_func(path, target, test_target);
    }
    return g_test_run();
}

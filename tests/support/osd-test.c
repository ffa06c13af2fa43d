#include "osd-test.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/wait.h>

static char *scratch_folder; /* The running test's; NULL until it asks for one. */

static const char *keep(char *path) {
    g_test_queue_free(path);
    return path;
}

const char *osd_test_source(const char *relative_to_repository) {
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", relative_to_repository, NULL);
    return keep(g_canonicalize_filename(path, NULL));
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    return remove(path);
}

static void remove_scratch(gpointer unused) {
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    g_clear_pointer(&scratch_folder, g_free);
}

const char *osd_test_scratch(const char *name) {
    if (scratch_folder == NULL) {
        scratch_folder = g_dir_make_tmp("osdsmith-test-XXXXXX", NULL);
        g_assert_nonnull(scratch_folder);
        g_test_queue_destroy(remove_scratch, NULL);
    }
    return keep(g_build_filename(scratch_folder, name, NULL));
}

const char *osd_test_shared(const char *relative) {
    g_autofree char *shared = g_build_filename("..", "shared", relative, NULL);
    const char *path = osd_test_source(shared);
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return path;
    g_test_skip_printf("%s is not beside the repository", shared);
    return NULL;
}

const char *osd_test_write(const char *name, const char *text) {
    const char *path = osd_test_scratch(name);
    g_autoptr(GError) error = NULL;
    g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0666, &error);
    g_assert_no_error(error);
    return path;
}

char *osd_test_read(const char *path) {
    char *text = NULL;
    g_autoptr(GError) error = NULL;
    g_file_get_contents(path, &text, NULL, &error);
    g_assert_no_error(error);
    return text;
}

char *osd_test_read_with(const char *path, const char *old, const char *replacement) {
    g_autofree char *original = osd_test_read(path);
    GString *text = g_string_new(original);
    g_assert_cmpuint(g_string_replace(text, old, replacement, 1), ==, 1);
    return g_string_free(text, FALSE);
}

gboolean osd_test_long(void) {
    return g_getenv("OSD_TEST_LONG") != NULL;
}

void osd_test_run_free(OsdTestRun *self) {
    g_free(self->out);
    g_free(self->err);
    g_free(self);
}

const char *osd_test_program(void) {
    g_autofree char *path = g_test_build_filename(G_TEST_BUILT, "..", "app", "osdsmith", NULL);
    return keep(g_canonicalize_filename(path, NULL));
}

OsdTestRun *osd_test_spawn(const char *const *arguments) {
    g_auto(GStrv) words = g_strdupv((GStrv)arguments);
    if (g_str_equal(words[0], "osdsmith")) {
        g_free(words[0]);
        words[0] = g_strdup(osd_test_program());
    }
    /* Left alone, a sanitizer exits with 1, which a test of bad input would take for success. */
    g_auto(GStrv) environment = g_get_environ();
    environment = g_environ_setenv(environment, "ASAN_OPTIONS", "exitcode=99", TRUE);
    environment = g_environ_setenv(environment, "UBSAN_OPTIONS",
                                   "halt_on_error=1:print_stacktrace=1:exitcode=99", TRUE);
    OsdTestRun *run = g_new0(OsdTestRun, 1);
    g_autoptr(GError) error = NULL;
    int wait_status = 0;
    g_spawn_sync(osd_test_scratch(""), words, environment, G_SPAWN_SEARCH_PATH, NULL, NULL,
                 &run->out, &run->err, &wait_status, &error);
    g_assert_no_error(error);
    run->status = WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : 128 + WTERMSIG(wait_status);
    return run;
}

void osd_test_spawn_ok(const char *const *arguments) {
    g_autoptr(OsdTestRun) run = osd_test_spawn(arguments);
    g_autofree char *command = g_strjoinv(" ", (GStrv)arguments);
    if (run->status != 0)
        g_error("'%s' exited with %d:\n%s%s", command, run->status, run->out, run->err);
}

void osd_test_assert_contains(const char *text, const char *part) {
    if (strstr(text, part) == NULL)
        g_error("'%s' is not in:\n%s", part, text);
}

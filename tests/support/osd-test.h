/* What every test needs: its files, a scratch folder, and programs to run. */
#pragma once

#include <glib.h>

/* These paths, and the scratch folder itself, last until the test ends. */
const char *osd_test_source(const char *relative_to_repository);
const char *osd_test_scratch(const char *name);

/* A file of ../shared beside the repository; if it is absent, skips the test and gives NULL. */
const char *osd_test_shared(const char *relative);

/* Writes a scratch file, and returns its path. */
const char *osd_test_write(const char *name, const char *text);

/* Free with g_free(). */
char *osd_test_read(const char *path);
/* The same with the first `old` replaced, which must be there. */
char *osd_test_read_with(const char *path, const char *old, const char *replacement);

/* Whether the longer runs were asked for, by `./dev test --long`. */
gboolean osd_test_long(void);

typedef struct {
    int status; /* The exit status; 128 + the signal if one ended it. */
    char *out, *err;
} OsdTestRun;

void osd_test_run_free(OsdTestRun *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTestRun, osd_test_run_free)

/* The `osdsmith` that was just built, by its whole path. It lasts until the test ends. */
const char *osd_test_program(void);

/* Runs a program in the scratch folder. "osdsmith" is the one just built. */
OsdTestRun *osd_test_spawn(const char *const *arguments);
#define OSD_TEST_RUN(...) osd_test_spawn((const char *const[]){__VA_ARGS__, NULL})

/* The same, for a program that must succeed. */
void osd_test_spawn_ok(const char *const *arguments);
#define OSD_TEST_RUN_OK(...) osd_test_spawn_ok((const char *const[]){__VA_ARGS__, NULL})

void osd_test_assert_contains(const char *text, const char *part);

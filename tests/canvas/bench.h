/* A workbench on a project's text, worked as the Screens page works it. */
#pragma once

#include "editing/osd-workbench.h"
#include "osd-test.h"

/* Writes `text` to the scratch file `name`, and opens that. */
OsdWorkbench *bench_open(const char *name, const char *text);
/* A file of the repository, which is never saved. */
OsdWorkbench *bench_open_source(const char *path);

/* The first element whose text begins with `start`; it must be there. */
const OsdElement *bench_find(OsdWorkbench *bench, const char *start);

/* A change of the elements that begin with the texts between the '|'s of `starts`, which it
 * selects. */
OsdChange *bench_change(OsdWorkbench *bench, const char *starts);
void bench_commit(OsdWorkbench *bench, OsdChange *change);

const char *bench_text(OsdWorkbench *bench);

/* The lines that `before` has lost, each after a '-', and then those that it has gained, each after
 * a '+'; without their indents. Free with g_free(). */
char *bench_difference(OsdWorkbench *bench, const char *before);

void bench_await_check(OsdWorkbench *bench);
/* Fails if `check` has an error. */
void bench_assert_sound(OsdWorkbench *bench);

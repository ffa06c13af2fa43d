/* libFuzzer's entry to the target that OSD_FUZZ_TARGET names. `./dev fuzz` builds and runs it. */
#include "mutate.h"
#include "targets.h"

#include <glib/gstdio.h>
#include <stdlib.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const guint8 *data, gsize size);
gsize LLVMFuzzerCustomMutator(guint8 *data, gsize size, gsize room, guint seed);
gsize LLVMFuzzerMutate(guint8 *data, gsize size, gsize room);

static const FuzzTarget *target;
static char *folder;

static void remove_folder(void) {
    g_rmdir(folder);
}

int LLVMFuzzerInitialize(int *argc, char ***argv) {
    for (target = fuzz_targets; g_strcmp0(target->name, g_getenv("OSD_FUZZ_TARGET")) != 0;) {
        if ((++target)->name == NULL)
            g_error("OSD_FUZZ_TARGET names no target");
    }
    folder = g_dir_make_tmp("osdsmith-fuzz-XXXXXX", NULL);
    return atexit(remove_folder);
}

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size) {
    fuzz_target_run(target, folder, data, size);
    return 0;
}

/* Half of the changes are libFuzzer's own. */
gsize LLVMFuzzerCustomMutator(guint8 *data, gsize size, gsize room, guint seed) {
    if (seed % 2 == 0)
        return LLVMFuzzerMutate(data, size, room);
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autoptr(GString) file = g_string_new_len((const char *)data, size);
    fuzz_mutate(file, rand);
    memcpy(data, file->str, MIN(file->len, room));
    return MIN(file->len, room);
}

/* One entry to each parser, for libFuzzer and for the seeded run. Its seeds are in
 * tests/data/seeds/NAME. A target aborts if input is refused without a message. */
#pragma once

#include <glib.h>

typedef struct FuzzTarget FuzzTarget;
struct FuzzTarget {
    const char *name;
    const char *file_name; /* Some readers go by the extension. */
    /* Returns whether the file was taken as good. */
    gboolean (*read)(const FuzzTarget *self, const char *path);
    const char *format; /* For fonts: what --from would say. May be NULL. */
    guint cost;         /* Roughly, in runs of the cheapest. */
};

/* Ends with a NULL name. */
extern const FuzzTarget fuzz_targets[];

/* Writes the input to a file in `folder`, and has the target read it. */
gboolean fuzz_target_run(const FuzzTarget *self, const char *folder, const guint8 *data,
                         gsize size);

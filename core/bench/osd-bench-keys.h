/* Works a bench's keypad from a list of keys, as a patient user would. */
#pragma once

#include "bench/osd-bench.h"

enum { OSD_BENCH_MAX_SECONDS = 3600, OSD_BENCH_QUIET_MS = 400 };

typedef struct {
    const GArray *steps; /* OsdKeyStep; may be NULL. */
    guint quiet_ms;      /* This long without a byte, and the firmware counts as done. */
    guint limit_ms;      /* The simulated time at which to stop; 0 for no limit of the user's. */
    /* Told of the traffic, as by osd_bench_listen(). May be NULL. */
    OsdBenchListener *listener;
    gpointer listener_data;
} OsdKeyPlan;

/* Fails with OSD_ERROR_INVALID if a key has no pin, or the list takes too long. */
gboolean osd_key_plan_check(const OsdKeyPlan *plan, const OsdBenchSetup *setup, GError **error);

/* Takes a bench from power-on to the picture after the last key. FALSE once it has added an error,
 * for firmware that runs wild or never speaks. */
gboolean osd_key_plan_play(const OsdKeyPlan *plan, const OsdBenchSetup *setup, OsdBench *bench,
                           const char *path, OsdDiagnostics *diagnostics);

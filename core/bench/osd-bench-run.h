/* Runs a firmware file on the bench, from power-on to a picture. */
#pragma once

#include "bench/osd-bench-keys.h"
#include "bus/osd-playback.h"

typedef struct {
    /* Its overrides name the chip. With no ROM, a font.rom beside the firmware, or one folder up,
     * is taken. Reads are not printed. */
    OsdPlaybackOptions playback;
    OsdWiring wiring;
    gboolean finds_bus;        /* As in OsdBenchSetup. */
    OsdKeyPlan keys;           /* Without its listener. */
    const OsdProject *project; /* As in OsdBenchSetup. */
} OsdRunOptions;

/* Fails with OSD_ERROR_INVALID for options that cannot go together. */
gboolean osd_run_options_check(const OsdRunOptions *options, GError **error);

/* For options that have passed that check. NULL once it has added errors. */
OsdFrame *osd_bench_run(const char *path, const OsdRunOptions *options,
                        OsdDiagnostics *diagnostics);

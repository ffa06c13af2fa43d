/* The board that a trace is replayed on: what its first lines say, unless the caller overrides. */
#pragma once

#include "bus/osd-trace-text.h"
#include "bus/osd-trace.h"
#include "video/osd-frame.h"

/* Each that is not NULL stands in for the trace's line. Paths are the caller's own. */
typedef struct {
    const OsdChip *chip;
    const OsdModeline *modeline;
    const char *rom_path;
    const char *video;
} OsdTraceOverrides;

typedef struct {
    const OsdChip *chip;
    OsdModeline modeline;
    char *rom_path; /* NULL for none, and so is `rom`. */
    GBytes *rom;
    char *video_source; /* NULL for black. */
    OsdFrame *video;
} OsdTraceSetup;

/* NULL once it has added errors, or if nothing names a chip. `trace` may be NULL. */
OsdTraceSetup *osd_trace_setup_new(const OsdTrace *trace, const char *path,
                                   const OsdTraceOverrides *overrides, OsdDiagnostics *diagnostics);
void osd_trace_setup_free(OsdTraceSetup *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTraceSetup, osd_trace_setup_free)

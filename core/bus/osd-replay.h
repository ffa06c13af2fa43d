/* Plays a trace or a capture to a chip's emulator. */
#pragma once

#include "bus/osd-playback.h"

typedef struct {
    OsdPlaybackOptions playback;
    OsdCaptureHints hints;
} OsdReplayOptions;

/* The frame that follows the last line. NULL once it has added errors, and also for a capture of no
 * known chip of which only `bus_path` was asked. `options` may be NULL. */
OsdFrame *osd_replay(const char *path, const OsdReplayOptions *options,
                     OsdDiagnostics *diagnostics);

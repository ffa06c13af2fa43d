/* Plays a trace or a capture to a chip's emulator. */
#pragma once

#include "bus/osd-trace-setup.h"

typedef struct {
    OsdTraceOverrides overrides;
    /* Turns the output into the trace with each byte explained, and adds the review's warnings. */
    gboolean explain;
    /* Takes the output in whole lines, as it comes: the bytes of each read. May be NULL. */
    void (*print)(const char *lines, gpointer data);
    gpointer print_data;
    /* Where to write the traffic as a trace of its own, if all goes well. May be NULL. */
    const char *bus_path;
    /* The same for the frame, as osd_frame_save() takes it. Neither may name one of the inputs. */
    const char *frame_path;
} OsdReplayOptions;

/* The frame that follows the last line; NULL once it has added errors. `options` may be NULL. */
OsdFrame *osd_replay(const char *path, const OsdReplayOptions *options,
                     OsdDiagnostics *diagnostics);

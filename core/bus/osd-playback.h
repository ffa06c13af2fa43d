/* Plays transfers, wherever they come from, to a chip's emulator, and saves what results. */
#pragma once

#include "bus/osd-trace-setup.h"
#include "video/panel/osd-panel.h"

/* Follows a playback. Either function may be NULL. */
typedef struct {
    /* Before any traffic. `rom` is the chip's, which may hold stand-ins, or NULL. */
    void (*begin)(const OsdTraceSetup *setup, GBytes *rom, gpointer data);
    void (*hear)(const OsdTransfer *transfer, guint line, gpointer data);
    gpointer data;
} OsdPlaybackListener;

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
    OsdPlaybackListener listener;
    /* The video goes through a scaler's controls, gamma and dither, as its registers have them. */
    gboolean tones_video;
    /* That too, and the frame is as a panel shows it: this one, or for NULL the chip's usual. */
    gboolean look;
    const OsdPanel *panel;
} OsdPlaybackOptions;

typedef struct OsdPlayback OsdPlayback;

/* `path` is the source of the traffic. Every argument must outlast the playback. */
OsdPlayback *osd_playback_new(const char *path, const OsdTraceSetup *setup,
                              const OsdPlaybackOptions *options, OsdDiagnostics *diagnostics);
void osd_playback_free(OsdPlayback *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPlayback, osd_playback_free)

/* Returns whether the transfer was for the chip. `line` may be 0. */
gboolean osd_playback_play(OsdPlayback *self, const OsdTransfer *transfer, guint line);

/* Writes the files, and gives the frame; NULL once it has added an error. */
OsdFrame *osd_playback_finish(const OsdPlayback *self);

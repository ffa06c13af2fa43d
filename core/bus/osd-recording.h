/* Traffic since power-on, kept so that it can be written as a trace. */
#pragma once

#include "bus/osd-transfer.h"
#include "chip/osd-chip.h"

typedef struct OsdRecording OsdRecording;

OsdRecording *osd_recording_new(void);
void osd_recording_free(OsdRecording *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdRecording, osd_recording_free)

/* Copies the transfer. Frames that follow frames become one step. */
void osd_recording_add(OsdRecording *self, const OsdTransfer *transfer);
guint osd_recording_length(const OsdRecording *self);

/* Its bytes are valid until the next osd_recording_add(). */
OsdTransfer osd_recording_get(const OsdRecording *self, guint index);

typedef struct {
    const char *title; /* Any text, for the opening comment; may be NULL. */
    const OsdChip *chip;
    OsdModeline modeline;
    const char *rom_path; /* Relative to the trace; NULL for none. */
    const char *video;    /* As osd_video_new() takes it, a file relative to the trace; or NULL. */
} OsdTraceHeader;

/* A trace that replays by itself, each line commented with the registers that it writes. */
char *osd_recording_to_trace(const OsdRecording *self, const OsdTraceHeader *header);

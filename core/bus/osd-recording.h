/* Traffic since power-on, kept so that it can be written as a trace. */
#pragma once

#include "bus/osd-trace-text.h"
#include "chip/osd-emulator.h"

typedef struct OsdRecording OsdRecording;

OsdRecording *osd_recording_new(void);
void osd_recording_free(OsdRecording *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdRecording, osd_recording_free)

/* Copies the transfer. Frames that follow frames become one step. */
void osd_recording_add(OsdRecording *self, const OsdTransfer *transfer);
void osd_recording_clear(OsdRecording *self);
guint osd_recording_length(const OsdRecording *self);

/* Its bytes are valid until the next osd_recording_add(). */
OsdTransfer osd_recording_get(const OsdRecording *self, guint index);

/* A trace that replays by itself, each line commented with the registers that it writes. The header
 * must have a chip. Free with g_free(). */
char *osd_recording_to_trace(const OsdRecording *self, const OsdTraceHeader *header);

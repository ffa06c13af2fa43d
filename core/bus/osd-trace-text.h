/* The lines of a trace, as they are written. */
#pragma once

#include "bus/osd-transfer.h"
#include "chip/osd-chip.h"

typedef struct {
    const char *title;   /* Any text, for the opening comment; may be NULL. */
    const OsdChip *chip; /* NULL if it is not known. */
    OsdModeline modeline;
    const char *rom_path; /* Relative to the trace; NULL for none. */
    const char *video;    /* As osd_video_new() takes it, a file relative to the trace; or NULL. */
} OsdTraceHeader;

void osd_trace_append_header(GString *text, const OsdTraceHeader *header);

/* Without the line's end, so that a comment can follow. */
void osd_trace_append_transfer(GString *text, const OsdTransfer *transfer);

/* "3d af 11". */
void osd_trace_append_bytes(GString *text, const guint8 *bytes, gsize count);

/* The word that begins a line of this kind. */
const char *osd_trace_keyword(OsdTransferKind kind);

/* Reads a trace or a capture from its start to its end, in memory that does not grow with it. */
#pragma once

#include "base/osd-diagnostics.h"
#include "bus/capture/osd-capture.h"
#include "bus/osd-trace-line.h"

typedef struct OsdTrace OsdTrace;

/* Reads up to the first traffic; NULL if the file cannot be read. Each bad line, now and later,
 * adds an error to `diagnostics` and is passed over. `path` and `diagnostics` must outlast it.
 * `hints` may be NULL. */
OsdTrace *osd_trace_open(const char *path, const OsdCaptureHints *hints,
                         OsdDiagnostics *diagnostics);
void osd_trace_free(OsdTrace *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTrace, osd_trace_free)

/* The value of a line before the traffic, and that line's number; NULL and 0 if there is none. */
const char *osd_trace_setting(const OsdTrace *self, OsdTraceKey key, guint *line);

gboolean osd_trace_is_capture(const OsdTrace *self);

/* How long a frame takes, for a capture that has times. */
void osd_trace_set_frame_ns(OsdTrace *self, guint64 frame_ns);

/* FALSE at the end. The bytes are valid until the next call. */
gboolean osd_trace_next(OsdTrace *self, OsdTransfer *transfer, guint *line);

/* What a logic analyser has saved as text, in any of the forms of osd-capture-format.h. */
#pragma once

#include "base/osd-diagnostics.h"
#include "bus/osd-line-stream.h"
#include "bus/osd-transfer.h"

/* What a capture may leave out. */
typedef struct {
    const char *channels; /* "scl=D0,sda=D1", for one of samples. May be NULL. */
    double sample_hz;     /* For one that has sample numbers and no times; or 0. */
} OsdCaptureHints;

typedef struct OsdCapture OsdCapture;

/* NULL unless `first_line`, just read from `lines`, begins a capture. One that is nearly right also
 * sets an OSD_ERROR_INVALID. `lines` and `hints` must outlast it. */
OsdCapture *osd_capture_new(const char *first_line, OsdLineStream *lines,
                            const OsdCaptureHints *hints, GError **error);
void osd_capture_free(OsdCapture *self);

/* The next transfer and its first line; before it, the frames that have passed since the last.
 * FALSE at the end, or with an OSD_ERROR_INVALID about osd_capture_line(). */
gboolean osd_capture_next(OsdCapture *self, guint64 frame_ns, OsdTransfer *transfer, guint *line,
                          GError **error);
guint osd_capture_line(const OsdCapture *self);

/* At the end: what was skipped, and what was guessed. */
void osd_capture_report(const OsdCapture *self, const char *path, OsdDiagnostics *diagnostics);

/* A trace that is written as its traffic comes, in memory that does not grow with it. */
#pragma once

#include "bus/osd-trace-text.h"

typedef struct OsdTraceSpool OsdTraceSpool;

/* If the header has a chip, each line is commented with the registers that it writes. */
OsdTraceSpool *osd_trace_spool_new(const OsdTraceHeader *header);
void osd_trace_spool_free(OsdTraceSpool *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTraceSpool, osd_trace_spool_free)

/* Frames that follow frames become one line. */
void osd_trace_spool_add(OsdTraceSpool *self, const OsdTransfer *transfer);

/* Once, at the end. Fails as osd_file_write() does. */
gboolean osd_trace_spool_save(OsdTraceSpool *self, const char *path, GError **error);

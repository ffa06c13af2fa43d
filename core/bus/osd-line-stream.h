/* The lines of a text file of any size, one at a time. Line ends, a byte order mark and UTF-16 are
 * taken as osd_text_decode() takes them; other bytes pass as they are. */
#pragma once

#include "base/osd-file.h"

#define OSD_LINE_MAX_BYTES (16 * OSD_MEBIBYTE)

typedef struct OsdLineStream OsdLineStream;

/* Failures are OSD_ERROR_INVALID. */
OsdLineStream *osd_line_stream_open(const char *path, GError **error);
/* Takes `file`, also when it fails. */
OsdLineStream *osd_line_stream_new(FILE *file, GError **error);
void osd_line_stream_free(OsdLineStream *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdLineStream, osd_line_stream_free)

/* For a stream that has given no line yet. */
gboolean osd_line_stream_begins_with(const OsdLineStream *self, const char *start);

/* The next line without its end, which the caller may change until the next call. NULL at the end
 * of the file, or with `error` set. */
char *osd_line_stream_next(OsdLineStream *self, GError **error);

/* Of the last line given or failed at, from 1. */
guint osd_line_stream_number(const OsdLineStream *self);

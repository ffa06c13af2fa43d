/* The error domain of libosdsmith. */
#pragma once

#include <glib.h>

#define OSD_ERROR (osd_error_quark())
GQuark osd_error_quark(void);

typedef enum {
    OSD_ERROR_INVALID, /* The message is a cause alone: the caller knows the place. */
    OSD_ERROR_LOCATED, /* The message is whole: "file:line: error: cause". */
    OSD_ERROR_USAGE,   /* The call is at fault, not a file. */
} OsdErrorCode;

/* Sets an OSD_ERROR_INVALID. Returns FALSE, so that a caller can fail in one statement. */
gboolean osd_fail(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Sets an OSD_ERROR_LOCATED, and returns FALSE. Line 0 stands for the whole file. */
gboolean osd_fail_at(GError **error, const char *path, guint line, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Gives an error of any domain its place, unless it has one. Returns FALSE. */
gboolean osd_error_locate(GError **error, const char *path, guint line);

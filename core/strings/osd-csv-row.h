/* The rows of a spreadsheet saved as text (RFC 4180, with any separator). */
#pragma once

#include <glib.h>

enum { OSD_CSV_MAX_COLUMNS = 16384 };

typedef struct {
    const char *next; /* Lines end in LF. */
    guint line;       /* That of `next`. */
    char separator;
    gboolean padded; /* Spaces around a cell are not part of it. */
} OsdCsvCursor;

/* Reads a row's cells, and moves past it. Fails with OSD_ERROR_INVALID. */
GPtrArray *osd_csv_row_read(OsdCsvCursor *cursor, GError **error);

/* Writes cells, so that a spreadsheet takes none for a formula. */
void osd_csv_row_write(const GPtrArray *cells, char separator, GString *out);

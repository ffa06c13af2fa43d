/* The lines of a text format, with their numbers. */
#pragma once

#include <glib.h>

typedef struct {
    char *cursor; /* The text still to read, which is cut up in place. */
    char *line;   /* Trimmed and never blank; NULL at the end. */
    guint number; /* Of `line`; at the end, of the last that was not blank. */
    guint passed;
} OsdLineReader;

/* Moves on, and returns the new `line`. */
char *osd_line_reader_next(OsdLineReader *self);

/* If the line's first word is `keyword`, in any letter case, what follows it; else NULL. */
const char *osd_line_reader_after(const OsdLineReader *self, const char *keyword);

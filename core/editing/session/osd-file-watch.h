/* Tells when any of some files is written, replaced or removed, once the writer has paused. */
#pragma once

#include <glib.h>

typedef struct OsdFileWatch OsdFileWatch;

/* It needs a running main loop. */
OsdFileWatch *osd_file_watch_new(GSourceOnceFunc notify, gpointer user_data);
void osd_file_watch_free(OsdFileWatch *self);

/* These files, up to a NULL, in place of those before. Links are followed. */
void osd_file_watch_set(OsdFileWatch *self, const char *const *paths);

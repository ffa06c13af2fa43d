/* Changes to the files of one folder that happen all together, or not at all, even if the process
 * is killed. */
#pragma once

#include <glib.h>

typedef struct OsdTransaction OsdTransaction;

/* The folder is made if need be. */
OsdTransaction *osd_transaction_new(const char *folder);
void osd_transaction_free(OsdTransaction *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTransaction, osd_transaction_free)

/* `path` is relative, with at most one folder. A link there is replaced, never followed. */
void osd_transaction_write(OsdTransaction *self, const char *path, GBytes *contents);
void osd_transaction_remove(OsdTransaction *self, const char *path);

/* Fails with OSD_ERROR_LOCATED. */
gboolean osd_transaction_commit(OsdTransaction *self, GError **error);

/* Clears up after one that was killed there, as any commit does. Until then, a file that it would
 * have added is a link to nothing. */
void osd_transaction_recover(const char *folder);

/* The files of an export, and how they replace those of the last one.
 *
 * The folder's `.osdsmith-export` lists what was written there, with checksums. That tells our
 * stale files, and the user's edits, from everything else. */
#pragma once

#include "base/osd-diagnostics.h"

typedef struct OsdBundle OsdBundle;

OsdBundle *osd_bundle_new(void);
void osd_bundle_free(OsdBundle *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdBundle, osd_bundle_free)

/* `path` is relative, with at most one folder. These take their contents. */
void osd_bundle_add(OsdBundle *self, const char *path, GBytes *contents);
void osd_bundle_add_text(OsdBundle *self, const char *path, GString *text);

/* Marks a file that has been added as the user's to edit. */
void osd_bundle_hand_over(OsdBundle *self, const char *path);

/* The contents of a file that has been added, borrowed; or NULL. */
GBytes *osd_bundle_find(const OsdBundle *self, const char *path);

guint osd_bundle_length(const OsdBundle *self);

/* Writes all, or else leaves the folder as it was and reports why. */
gboolean osd_bundle_write(const OsdBundle *self, const char *folder, OsdDiagnostics *diagnostics);

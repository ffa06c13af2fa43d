/* A copy of unsaved work, kept in the user's state folder so that it outlives a crash.
 *
 * A draft is two files there: NAME.osdproj, and NAME.of with the project's path. Its editor holds a
 * lock on the second, so a draft that can be locked has been left behind. */
#pragma once

#include "editing/session/osd-session.h"

typedef struct {
    char *project_path;
    char *stem;       /* Of its files. */
    gint64 written_s; /* Since 1970. */
} OsdDraft;

/* The OsdDrafts left behind for one project, or all for NULL; the newest first. */
GPtrArray *osd_draft_list(const char *project_path);

/* With the project's path. Fails with OSD_ERROR_LOCATED. */
OsdDocument *osd_draft_load(const OsdDraft *self, GError **error);
/* Whether the project file was written after it. */
gboolean osd_draft_is_outdated(const OsdDraft *self);
void osd_draft_discard(const OsdDraft *self);

/* Keeps a draft for as long as the session has unsaved work, writing it in a thread. The signal
 * "failed" gives a message when that first goes wrong. */
#define OSD_TYPE_RECOVERY (osd_recovery_get_type())
G_DECLARE_FINAL_TYPE(OsdRecovery, osd_recovery, OSD, RECOVERY, GObject)

OsdRecovery *osd_recovery_new(OsdSession *session);

/* Makes a draft the session's document, as an undo step, and takes it over. */
gboolean osd_recovery_restore(OsdRecovery *self, const OsdDraft *draft, GError **error);

/* The user has saved or given up the work: removes the draft, and writes no other. */
void osd_recovery_end(OsdRecovery *self);

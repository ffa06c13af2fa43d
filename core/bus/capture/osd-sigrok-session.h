/* A session of sigrok or PulseView (.sr), which sigrok-cli turns into a value change dump. */
#pragma once

#include "bus/osd-line-stream.h"

#define OSD_SIGROK_SESSION_MAGIC "PK\3\4" /* It is a zip archive. */

typedef struct OsdSigrokSession OsdSigrokSession;

/* `lines` gets the dump; free that first. Fails with OSD_ERROR_INVALID. */
OsdSigrokSession *osd_sigrok_session_open(const char *path, OsdLineStream **lines, GError **error);
void osd_sigrok_session_free(OsdSigrokSession *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdSigrokSession, osd_sigrok_session_free)

/* After the last line: fails with sigrok-cli's own complaint, if it has one. */
gboolean osd_sigrok_session_check(OsdSigrokSession *self, GError **error);

/* One way to write a project for what a chip shows, and how near its picture comes. */
#pragma once

#include "base/osd-diagnostics.h"
#include "takeover/osd-replica.h"

enum { OSD_ATTEMPT_VIDEO = 0x305878 }; /* Under every picture that is compared. */

typedef struct {
    GPtrArray *replicas; /* OsdReplica; the first is the start screen. */
    char *xml;
    OsdDiagnostics *problems; /* From building it. */
    OsdFrame *frame;          /* NULL if it has errors. */
    guint wrong_pixels;       /* G_MAXUINT if it has errors. */
} OsdAttempt;

/* Builds each way as the project `path`, and gives the one whose picture is nearest to `wanted`.
 * NULL if the chip shows no cell or window. The context's survey must outlast it. */
OsdAttempt *osd_attempt_best(const OsdReplicaContext *context, const char *path,
                             const OsdFrame *wanted);
void osd_attempt_free(OsdAttempt *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdAttempt, osd_attempt_free)

/* The chip's frame over OSD_ATTEMPT_VIDEO, for the caller to free. */
OsdFrame *osd_attempt_picture_of(const OsdEmulator *chip);

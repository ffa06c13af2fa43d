/* Which screen opens which. */
#pragma once

#include "project/osd-project.h"

/* Reports each screen that neither a key nor the firmware can open. */
void osd_check_reach(const OsdProject *project, OsdDiagnostics *diagnostics);

enum { OSD_MAX_OPENERS = 256 };

typedef struct {
    guint8 screen, item;
} OsdOpener;

/* OsdOpener: the items of other screens that open this one. */
GArray *osd_find_openers(const OsdProject *project, const OsdScreen *opened);

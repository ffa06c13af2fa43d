/* Which screen opens which. */
#pragma once

#include "project/osd-project.h"

/* Reports each screen that neither a key nor the firmware can open. */
void osd_check_reach(const OsdProject *project, OsdDiagnostics *diagnostics);

/* The most steps that `back` can have to retrace; never too few. */
guint osd_deepest_trail(const OsdProject *project);

/* What `check` says, live: its problems, each leading to its element, and the budgets' meters. */
#pragma once

#include "osd-editor-page.h"

GtkWidget *osd_problem_panel_new(OsdWorkbench *bench);

GtkWidget *osd_severity_icon_new(OsdSeverity severity);

/* A problem's icon and cause, in a box. */
GtkWidget *osd_problem_line_new(const OsdDiagnostic *problem);

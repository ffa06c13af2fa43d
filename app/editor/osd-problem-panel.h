/* What `check` says, live: its problems, each leading to its element, and the budgets' meters. */
#pragma once

#include "osd-editor-page.h"

GtkWidget *osd_problem_panel_new(OsdWorkbench *bench);

/* A toggle for the action "win.problems", showing the counts and the tightest budget. */
GtkWidget *osd_problem_summary_new(OsdWorkbench *bench);

/* What the design uses of the present chip's budgets. */
#pragma once

#include "osd-editor-page.h"

/* A row for each budget. A click shows the screen that uses most. */
GtkWidget *osd_meter_list_new(OsdWorkbench *bench);

/* A toggle for the action "win.problems", showing the tightest budget and the problems' counts. */
GtkWidget *osd_summary_button_new(OsdWorkbench *bench);

/* An inspection's steps as a table, under a row for power-on. The row that is selected is
 * the value of `position`, and moves it. */
#pragma once

#include "inspect/osd-inspection.h"

#include <gtk/gtk.h>

#define OSD_TYPE_STEP_LIST (osd_step_list_get_type())
G_DECLARE_FINAL_TYPE(OsdStepList, osd_step_list, OSD, STEP_LIST, GtkTreeView)

GtkWidget *osd_step_list_new(GtkAdjustment *position);

/* `inspection` may be NULL, and must last until the next call. */
void osd_step_list_show(OsdStepList *self, const OsdInspection *inspection);
/* Adds the steps that it has gained. */
void osd_step_list_catch_up(OsdStepList *self);

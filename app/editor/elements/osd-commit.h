/* Changes that a widget makes. */
#pragma once

#include "editing/elements/osd-change.h"
#include "osd-editor-page.h"

/* A change of the workbench's document that is about its selection. */
OsdChange *osd_change_of_selection(OsdWorkbench *bench);

/* osd_workbench_commit(), telling the user if it fails. */
gboolean osd_editor_commit(GtkWidget *widget, OsdChange *change, const char *title,
                           const char *gesture);

/* Asks for a file, and gives it as the project names it; NULL if the user cancels. `pattern` is as
 * osd_choose_file() takes it. Free with g_free(). */
char *osd_editor_choose_asset(GtkWidget *widget, const char *title, const char *pattern);

/* The elements that have problems → the gravest OsdDiagnostic of each. Notes are left out. It lasts
 * until the workbench's next signal. */
GHashTable *osd_faults_by_element(OsdWorkbench *bench);

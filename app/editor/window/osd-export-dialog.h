/* Exports the present target, with progress and a summary. */
#pragma once

#include "osd-editor-page.h"

void osd_export_dialog_show(GtkWindow *parent, OsdWorkbench *bench);

/* Chooses the chip, panel, language and video that every page shows. */
#pragma once

#include "osd-editor-page.h"

GtkWidget *osd_view_bar_new(OsdWorkbench *bench);

/* The errors of a file that won't load. It opens the file as soon as that is mended. */
#pragma once

#include "base/osd-diagnostics.h"

#include <gtk/gtk.h>

GtkWidget *osd_failure_view_new(const char *path, const OsdDiagnostics *diagnostics);

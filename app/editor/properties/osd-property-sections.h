/* The rows of a property panel, under headings that fold. */
#pragma once

#include "editing/osd-workbench.h"

#include <gtk/gtk.h>

/* For the attributes that all of `elements` take. The rows keep that array, and read it anew. */
GtkWidget *osd_property_sections_new(OsdWorkbench *bench, GPtrArray *elements);
void osd_property_sections_update(GtkWidget *sections);

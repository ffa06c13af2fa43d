/* Beside the table of colours: mixing one, how it reads on the others, and where it is used. */
#pragma once

#include "editing/resources/osd-colour-sheet.h"
#include "osd-editor-page.h"

#define OSD_TYPE_COLOUR_PANE (osd_colour_pane_get_type())
G_DECLARE_FINAL_TYPE(OsdColourPane, osd_colour_pane, OSD, COLOUR_PANE, GtkBox)

GtkWidget *osd_colour_pane_new(OsdWorkbench *bench);

/* All must last until the next call. `sheet` is of the present project; `tested`, which may be an
 * older one or NULL, has asked the chips. `uses` may be NULL, and so may `id`, which empties it. */
void osd_colour_pane_show(OsdColourPane *self, const OsdColourSheet *sheet,
                          const OsdColourSheet *tested, const char *id, const GPtrArray *uses);

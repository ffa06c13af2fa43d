/* Tabs that show a chip at one position of its traffic: the step decoded, the registers, the
 * display RAM and the font RAM, with what that step changed in bold; and the messages. */
#pragma once

#include "inspect/osd-inspection.h"

#include <gtk/gtk.h>

#define OSD_TYPE_CHIP_PANES (osd_chip_panes_get_type())
G_DECLARE_FINAL_TYPE(OsdChipPanes, osd_chip_panes, OSD, CHIP_PANES, GtkNotebook)

GtkWidget *osd_chip_panes_new(void);

/* `inspection` may be NULL, and must last until the next call. `cell` is marked; it may be NULL. */
void osd_chip_panes_show(OsdChipPanes *self, const OsdInspection *inspection, guint position,
                         const OsdShownCell *cell);

/* `lines` is plain text. With `urgent`, their tab comes to the front. */
void osd_chip_panes_set_messages(OsdChipPanes *self, const char *lines, gboolean urgent);

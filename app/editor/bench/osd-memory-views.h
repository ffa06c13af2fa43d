/* A chip's registers and memories. Each view shows `now`, with what differs from `before` in bold.
 * A negative address or code marks nothing. */
#pragma once

#include "inspect/osd-survey.h"

#include <gtk/gtk.h>

GtkWidget *osd_register_view_new(void);
void osd_register_view_show(GtkWidget *view, const OsdSurvey *now, const OsdSurvey *before);

GtkWidget *osd_display_ram_view_new(void);
void osd_display_ram_view_show(GtkWidget *view, const OsdSurvey *now, const OsdSurvey *before,
                               int marked_address);

GtkWidget *osd_font_ram_view_new(void);
void osd_font_ram_view_show(GtkWidget *view, const OsdSurvey *now, const OsdSurvey *before,
                            int marked_code);

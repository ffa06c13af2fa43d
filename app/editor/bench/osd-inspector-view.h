/* Looks into traffic: the picture after any step, with a slider, the steps, the chip's memories,
 * and what a pixel that is clicked is made of. */
#pragma once

#include "inspect/osd-inspection.h"

#include <gtk/gtk.h>

#define OSD_TYPE_INSPECTOR_VIEW (osd_inspector_view_get_type())
G_DECLARE_FINAL_TYPE(OsdInspectorView, osd_inspector_view, OSD, INSPECTOR_VIEW, GtkPaned)

/* `controls` goes beside the picture. */
GtkWidget *osd_inspector_view_new(GtkWidget *controls);

/* Shows its end. `inspection` may be NULL, and must last until the next call. */
void osd_inspector_view_show(OsdInspectorView *self, const OsdInspection *inspection);
/* It has grown. The view stays at its end if it was there, or with `to_end`. */
void osd_inspector_view_catch_up(OsdInspectorView *self, gboolean to_end);

guint osd_inspector_view_position(OsdInspectorView *self);
/* The picture, which takes the keys. */
GtkWidget *osd_inspector_view_picture(OsdInspectorView *self);

/* As osd_chip_panes_set_messages(). */
void osd_inspector_view_set_messages(OsdInspectorView *self, const char *lines, gboolean urgent);

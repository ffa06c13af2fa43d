/* An emulator's frame, with crisp zoom and pan. To draw marks over it, connect after "draw".
 *
 * Its actions are "view.zoom-in", "view.zoom-out", "view.zoom-actual", "view.zoom-true" and
 * "view.zoom-fit", and its signal "moved" tells of a new zoom or pan. */
#pragma once

#include "video/osd-frame.h"
#include "video/panel/osd-panel.h"

#include <gtk/gtk.h>

#define OSD_TYPE_FRAME_VIEW (osd_frame_view_get_type())
G_DECLARE_FINAL_TYPE(OsdFrameView, osd_frame_view, OSD, FRAME_VIEW, GtkDrawingArea)

/* Until the user zooms or pans, it keeps its subject in sight, at `largest_zoom` at most. */
GtkWidget *osd_frame_view_new(double largest_zoom);

/* Takes `frame`, which may be NULL. `subject` is the part that matters; empty keeps the last. */
void osd_frame_view_show(OsdFrameView *self, OsdFrame *frame, OsdRect subject);
/* Gives its frame back, to be drawn into and shown again. May be NULL. */
OsdFrame *osd_frame_view_take_frame(OsdFrameView *self);
/* The panel that the frames are for, or NULL. With one, the view can take its true size. */
void osd_frame_view_set_panel(OsdFrameView *self, const OsdPanel *panel, gboolean with_stripes);
/* Gives up the user's zoom and pan. */
void osd_frame_view_refit(OsdFrameView *self);

void osd_frame_view_pan(OsdFrameView *self, double right, double down);

double osd_frame_view_zoom(OsdFrameView *self);
/* Between the widget's coordinates and the frame's pixels. */
void osd_frame_view_to_frame(OsdFrameView *self, double *x, double *y);
GdkRectangle osd_frame_view_to_widget(OsdFrameView *self, OsdRect pixels);

/* The view, with zoom buttons floating in its corner. */
GtkWidget *osd_frame_view_with_controls(OsdFrameView *self);

/* What a panel's glass makes of a frame, shown on an sRGB screen: its bits, tone curve, primaries,
 * white and black, and in motion its slow response. FRC is averaged, as the eye does. */
#pragma once

#include "video/osd-frame.h"
#include "video/panel/osd-panel.h"

typedef struct OsdPanelLook OsdPanelLook;

OsdPanelLook *osd_panel_look_new(const OsdPanel *panel);
void osd_panel_look_free(OsdPanelLook *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPanelLook, osd_panel_look_free)

/* Changes a frame into what the eye sees once it has stood for a while. */
void osd_panel_look_still(const OsdPanelLook *self, OsdFrame *frame);

/* The same for a frame that follows the one of the last call, and stands for `elapsed_ns`. Returns
 * whether the glass was still on its way to it; once it is not, the frame is the still one. */
gboolean osd_panel_look_moving(OsdPanelLook *self, OsdFrame *frame, guint64 elapsed_ns);

/* What an editor needs to know of a build. No other part of it looks inside the compiler. */
#pragma once

#include "preview/osd-preview.h"

const OsdTarget *osd_build_target(const OsdBuild *self);
const OsdModeline *osd_build_modeline(const OsdBuild *self);

/* The pixels that a screen covers. Empty for NULL, or in a project too large to lay out. */
OsdRect osd_build_screen_area(const OsdBuild *self, const OsdScreen *screen,
                              const OsdLanguage *language);

/* The frame under the OSD: black if `source` cannot be read. */
OsdFrame *osd_build_video(const OsdBuild *self, const char *source);

/* Gives an item of the open screen the focus, if it has such, and settles. */
void osd_preview_move_focus(OsdPreview *preview, guint item);

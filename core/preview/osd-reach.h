/* Screens that show only for some values of the settings. */
#pragma once

#include "preview/osd-preview.h"

/* Where a pop-up's or a tab's condition keeps `screen`, one of the build's, from showing, changes
 * the settings so that it holds. */
void osd_preview_allow(OsdPreview *preview, const OsdProject *project, const OsdScreen *screen);

/* A screen in the AL300's two windows. OSD2 holds the text, or a bitmap. OSD1 lies over it for a
 * run of doubled rows, or for a picture with more than two colours in a cell. */
#pragma once

#include "chip/osd-compiler.h"

enum { AL300_CELL_BYTES = 2 };

/* Whether any screen uses OSD1. */
gboolean al300_uses_front_window(const OsdTargetPlan *target);

/* Writes the windows' registers that no screen changes. */
void al300_start_windows(const OsdTargetPlan *target, OsdSequence *sequence);

/* Writes the rest, places the screen, and gives the driver its bytes. `palette` is the one that the
 * chip will hold. `controls` gets the values that turn OSD1 and OSD2 on, or 0. */
void al300_write_windows(OsdScreenPlan *plan, const OsdPalette *palette, guint8 controls[2]);

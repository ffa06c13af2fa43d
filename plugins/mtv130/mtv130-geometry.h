/* The registers that size and place the MTV130's characters. */
#pragma once

#include "chip/osd-compiler.h"

enum { MTV130_OPTION_TRIC, MTV130_OPTION_PWM, MTV130_OPTION_DELAY, MTV130_OPTION_FBKGC };

/* The effects' fit(). */
void mtv130_fit_geometry(OsdGeometry *geometry);

/* The SETUP register for 12×18 glyphs of single width on a raster. */
guint8 mtv130_plain_setup(const OsdTargetPlan *target, const OsdModeline *modeline);

/* Writes the rows' controls, the characters' size and the position, also for each input mode. The
 * windows' shadows have their final size. */
void mtv130_write_geometry(OsdScreenPlan *plan);

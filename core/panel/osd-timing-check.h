/* A target's clock, line and frame, held against the limits of its chip and its panel. */
#pragma once

#include "panel/osd-display.h"

typedef struct {
    const char *owner; /* The id of the chip or the panel. */
    gboolean is_the_chips;
    gboolean of_input; /* Of a scaler's input, rather than of what the panel gets. */
    gboolean assumed;
    const OsdRasterLimit *limit;
    double value;
    gboolean holds;
} OsdTimingFinding;

/* An OsdTimingFinding for each limit, in one input mode or, for NULL, on the target's own raster.
 */
GArray *osd_display_findings(const OsdDisplay *display, const OsdInputMode *mode);

/* Whether the chip's own limits hold. */
gboolean osd_display_suits_chip(const OsdDisplay *display, const OsdInputMode *mode);

/* A broken limit is a warning; an error if it is that of a scaler which the firmware is to set up.
 */
void osd_display_check(const OsdDisplay *display, OsdDiagnostics *diagnostics);

/* Notes tell which parts of the video path in use are stand-ins. */
void osd_display_note_stand_ins(const OsdDisplay *display, OsdDiagnostics *diagnostics);

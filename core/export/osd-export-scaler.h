/* The scaler's part of an export: firmware/osd_scaler*, and its traces in scaler/. */
#pragma once

#include "export/osd-bundle.h"
#include "panel/osd-display.h"

/* Adds nothing unless osd_display_programs_scaler(). */
void osd_export_scaler(OsdBundle *bundle, const OsdDisplay *display);

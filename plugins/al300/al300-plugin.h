/* The parts that al300-plugin.c puts together. Each is in the file of its name. */
#pragma once

#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"
#include "chip/osd-scaler.h"

extern const OsdEmulatorClass al300_emulator;
extern const OsdRegisterMap al300_registers;
extern const OsdFontImage al300_font_image;
extern const OsdCompilerClass al300_compiler;
extern const OsdEffectsClass al300_effects;
extern const OsdInspectorClass al300_inspector;
extern const OsdScalerClass al300_scaler;
extern const OsdRasterLimit al300_raster_limits[]; /* With the scaler. */

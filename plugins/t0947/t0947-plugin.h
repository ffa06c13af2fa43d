/* The parts that t0947-plugin.c puts together. Each is in the file of its name. */
#pragma once

#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"
#include "chip/osd-scaler.h"

extern const OsdEmulatorClass t0947_emulator;
extern const OsdRegisterMap t0947_registers;
extern const OsdFontImage t0947_font_image;
extern const OsdCompilerClass t0947_compiler;
extern const OsdEffectsClass t0947_effects;
extern const OsdInspectorClass t0947_inspector;
extern const OsdScalerClass t0947_scaler;
extern const OsdRasterLimit t0947_raster_limits[]; /* With the scaler. */

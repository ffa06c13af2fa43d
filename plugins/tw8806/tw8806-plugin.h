/* The parts that tw8806-plugin.c puts together. Each is in the file of its name. */
#pragma once

#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"
#include "chip/osd-scaler.h"

extern const OsdEmulatorClass tw8806_emulator;
extern const OsdRegisterMap tw8806_registers;
extern const OsdFontImage tw8806_font_image;
extern const OsdCompilerClass tw8806_compiler;
extern const OsdEffectsClass tw8806_effects;
extern const OsdInspectorClass tw8806_inspector;
extern const OsdScalerClass tw8806_scaler;
extern const OsdRasterLimit tw8806_raster_limits[]; /* With the scaler. */

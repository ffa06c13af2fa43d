/* The parts that max7456-plugin.c puts together. Each is in the file of its name. */
#pragma once

#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"

extern const OsdEmulatorClass max7456_emulator;
extern const OsdRegisterMap max7456_registers;
extern const OsdFontImage max7456_font_image;
extern const OsdCompilerClass max7456_compiler;
extern const OsdEffectsClass max7456_effects;
extern const OsdInspectorClass max7456_inspector;

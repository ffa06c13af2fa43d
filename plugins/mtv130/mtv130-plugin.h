/* The parts that mtv130-plugin.c puts together. Each is in the file of its name. */
#pragma once

#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"

extern const OsdEmulatorClass mtv130_emulator;
extern const OsdRegisterMap mtv130_registers;
extern const OsdFontImage mtv130_font_image;
extern const OsdCompilerClass mtv130_compiler;
extern const OsdEffectsClass mtv130_effects;
extern const OsdInspectorClass mtv130_inspector;

#pragma once

#include "chip/osd-compiler.h"

extern const OsdCompilerClass mtv130_compiler;

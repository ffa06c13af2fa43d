#pragma once

#include "chip/osd-compiler.h"

extern const OsdCompilerClass t0947_compiler;

#pragma once

#include "chip/osd-compiler.h"

extern const OsdCompilerClass al300_compiler;

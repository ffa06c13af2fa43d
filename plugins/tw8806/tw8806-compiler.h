#pragma once

#include "chip/osd-compiler.h"

extern const OsdCompilerClass tw8806_compiler;

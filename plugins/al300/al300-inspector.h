#pragma once

#include "chip/osd-inspector.h"

extern const OsdInspectorClass al300_inspector;

#pragma once

#include "chip/osd-inspector.h"

extern const OsdInspectorClass mtv130_inspector;

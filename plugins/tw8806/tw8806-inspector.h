#pragma once

#include "chip/osd-inspector.h"

extern const OsdInspectorClass tw8806_inspector;

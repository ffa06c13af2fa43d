#pragma once

#include "chip/osd-inspector.h"

/* Beyond the registers, the map has an address for each kind of byte that goes through a port. */
enum { T0947_AT_ROW_LOW = 0x100, T0947_AT_ROW_HIGH, T0947_AT_WINDOWS };

extern const OsdInspectorClass t0947_inspector;

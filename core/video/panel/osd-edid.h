/* A panel from a display's EDID, version 1. Only the base block is read. */
#pragma once

#include "video/panel/osd-panel.h"

/* `bytes` are the EDID itself, or a text that holds it in hex, as xrandr, edid-decode, xxd and
 * hexdump -C print it. Fails with OSD_ERROR_INVALID. */
OsdPanel *osd_edid_parse(const char *id, GBytes *bytes, GError **error);

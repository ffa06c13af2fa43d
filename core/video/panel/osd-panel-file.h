/* A panel as a text file of `key = value` lines. docs/panels.md describes it. */
#pragma once

#include "video/panel/osd-panel.h"

/* Fails with OSD_ERROR_LOCATED, at `path`. */
OsdPanel *osd_panel_parse(const char *path, const char *id, GBytes *bytes, GError **error);

/* Its file, with the stand-ins as comments. Free with g_free(). */
char *osd_panel_to_text(const OsdPanel *self);

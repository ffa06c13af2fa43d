/* The panels that a target can name. */
#pragma once

#include "video/osd-modeline.h"

typedef struct {
    const char *id;
    const char *name;
    OsdModeline modeline;
} OsdPanel;

guint osd_panel_count(void);
const OsdPanel *osd_panel_get(guint index);

/* By id, in any letter case. Fails with an OSD_ERROR_INVALID that lists the ids. */
const OsdPanel *osd_panel_find(const char *id, GError **error);

/* What the parts of desktop.h share. */
#pragma once

#include "desktop.h"

typedef struct {
    gboolean is_found, is_sensitive, is_active;
    OsdRect place;
    const char *text; /* Lasts until the test ends. */
} DesktopAnswer;

/* Asks the probe. Nothing is found once the editor has ended well. */
DesktopAnswer desktop_ask(const char *verb, const char *name, const char *argument);

/* The X server's screen as it is, without waiting for the editor. */
OsdFrame *desktop_read_screen(void);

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

G_NORETURN void desktop_fail(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Pauses, and tells whether to go on waiting for something since `*start_us`, which begins as 0. */
gboolean desktop_is_patient(gint64 *start_us);

#define DESKTOP_AWAIT(condition, ...)                                                              \
    for (gint64 start_us = 0; !(condition);)                                                       \
        if (!desktop_is_patient(&start_us))                                                        \
    desktop_fail(__VA_ARGS__)

/* The editor on an X server of its own, worked from outside with xdotool. */
#pragma once

#include "osd-test.h"
#include "video/osd-frame.h"

typedef struct Desktop Desktop;

/* Opens a project, or none, on a 1280×720 screen. Any GTK warning ends the editor. */
Desktop *desktop_open(const char *project);

/* Fails the test if the editor has ended by itself. */
void desktop_close(Desktop *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Desktop, desktop_close)

/* Runs xdotool with the words of `script`. */
void desktop_do(const char *script);

/* Waits until the screen shows all that is not black in a picture of the scratch folder. */
void desktop_expect(const char *picture);

/* Waits for a file of the scratch folder. */
void desktop_expect_file(const char *name);

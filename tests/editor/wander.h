/* A restless user, to shake out crashes and GTK's warnings. */
#pragma once

#include <glib.h>

/* Clicks, drags and types at random, and prints each step. It chooses no files, starts no other
 * program, and does not close the window. */
void desktop_wander(guint32 seed, guint steps);

/* Undo and redo, in sight of the user. */
#pragma once

#include "editing/osd-workbench.h"

/* A step that changes one screen, pop-up or tab turns to that. */
void osd_undo(OsdWorkbench *bench);
void osd_redo(OsdWorkbench *bench);

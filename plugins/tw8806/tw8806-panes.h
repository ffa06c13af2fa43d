/* A screen cut into the TW8806's four windows, here called panes, since a project's windows are
 * mostly just paper. One with a frame needs a pane, and so does each run of doubled rows. */
#pragma once

#include "chip/osd-compiler.h"
#include "tw8806-regs.h"

typedef struct {
    OsdCellRect rect; /* Its columns count as in a row that is not wide. */
    OsdCellRect own;  /* As its own cells count. */
    guint zoom_x, zoom_y;
    guint first_cell;
    /* It only draws a frame around the panes in front of it, which hide its cells. */
    gboolean is_hollow;
    OsdRgb fill;
    OsdWindowFrame *frame; /* May be NULL. */
} Tw8806Pane;

typedef struct {
    Tw8806Pane all[TW8806_WINDOWS]; /* From back to front. */
    guint count;
    guint cells;
} Tw8806Panes;

/* The one that a window shows, from 0 for window 1, which is in front. */
static inline const Tw8806Pane *tw8806_pane_at(const Tw8806Panes *self, guint window) {
    return &self->all[self->count - 1 - window];
}

/* Takes the effects from the windows for which there is no pane, or too few cells. */
Tw8806Panes tw8806_cut_panes(const OsdScreenPlan *plan);

/* The pixels of a pane with its padding and border, from the screen's first cell. */
OsdRect tw8806_pane_pixels(const OsdScreenPlan *plan, const Tw8806Pane *pane);

/* The same with its shadow. */
OsdRect tw8806_pane_reach(const OsdScreenPlan *plan, const Tw8806Pane *pane);

/* Its rows that lie above the screen's row `end`. */
guint tw8806_pane_rows(const OsdScreenPlan *plan, const Tw8806Pane *pane, guint end);

/* Turns cells of one row, each with the field that it shows, into spans. */
#pragma once

#include "compile/scene/osd-scene.h"

/* What a cell shows: an index into the screen's fields, or one of these. */
enum { OSD_SHOWS_NOTHING = OSD_GRID_NOTHING, OSD_SHOWS_BORDER = -2 };

typedef struct {
    OsdScene *scene;
    OsdJob *job;
    guint row;  /* From the scene's bounds, as columns are here. */
    guint lift; /* How many rows higher the spans are recorded. */
    /* Whether blanks are written even where a new screen has them already. */
    gboolean keeps_blanks;
} OsdSpanRow;

/* Appends to the scene's spans. `shows` has `count` entries, from `col` on. */
void osd_add_spans(const OsdSpanRow *row, guint col, const int *shows, guint count);

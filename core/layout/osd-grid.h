/* Where the windows and fields of a screen lie, and which of them each cell comes from. */
#pragma once

#include "chip/osd-geometry.h"
#include "layout/osd-job.h"

enum { OSD_GRID_NOTHING = -1 };

/* Indexes into the screen's fields and windows, or OSD_GRID_NOTHING. */
typedef struct {
    int field, window; /* The first field that is no plate, and the front window. */
    GSList *layers; /* The index of each field that can show here; plates last, from the front. */
} OsdCell;

/* Where a field lies as it is written, once its text is measured. */
typedef struct {
    OsdCellRect rect, block;
    OsdAlign align;
} OsdFieldPlace;

typedef struct {
    const OsdScreen *screen;
    gboolean mirrored;
    guint cols, rows; /* The screen's, cut to what the chip and the panel can show. */
    int x, y;         /* The pixel that the design wants for its top left. */
    OsdCellRect *field_rects, *window_rects;
    OsdCell *cells;
    OsdGeometry geometry;
    OsdAlign *field_aligns; /* Mirrored with the grid. */
    OsdCellRect list_rect;  /* Where items move; empty if none do. */
} OsdGrid;

/* `places` are the fields'. Reports whatever overlaps or lies outside. */
OsdGrid *osd_grid_new(OsdJob *job, const OsdScreen *screen, const OsdFieldPlace *places,
                      gboolean mirrored);
void osd_grid_free(OsdGrid *self);

static inline OsdCell *osd_grid_cell(const OsdGrid *self, guint col, guint row) {
    return &self->cells[row * self->cols + col];
}

/* The cells that a field's text may take: its `cols`, or else all up to the next that shows with
 * it. */
guint osd_field_room(const OsdScreen *screen, const OsdField *field);

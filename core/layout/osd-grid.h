/* Where the windows and fields of a screen lie, and which of them each cell comes from. */
#pragma once

#include "chip/osd-geometry.h"
#include "layout/osd-job.h"

enum { OSD_GRID_NOTHING = -1 };

/* Indexes into the screen's fields and windows, or OSD_GRID_NOTHING. */
typedef struct {
    int field, window;
} OsdCell;

typedef struct {
    const OsdScreen *screen;
    gboolean mirrored;
    guint cols, rows; /* The screen's, cut to what the chip and the panel can show. */
    int x, y;         /* The pixel that the design wants for its top left. */
    OsdCellRect *field_rects, *window_rects;
    OsdCell *cells;
    OsdGeometry geometry;
} OsdGrid;

/* `widths` are the fields' in cells. Reports whatever overlaps or lies outside. */
OsdGrid *osd_grid_new(OsdJob *job, const OsdScreen *screen, const guint *widths, gboolean mirrored);
void osd_grid_free(OsdGrid *self);

static inline OsdCell *osd_grid_cell(const OsdGrid *self, guint col, guint row) {
    return &self->cells[row * self->cols + col];
}

/* The field in a cell, else its front window, else the screen. */
const OsdElement *osd_grid_element_at(const OsdGrid *self, guint col, guint row);

/* A field's alignment, mirrored with the grid. */
OsdAlign osd_grid_align(const OsdGrid *self, const OsdField *field);

/* The cells that a field's text may take: its `cols`, or else all up to the next field. */
guint osd_field_room(const OsdScreen *screen, const OsdField *field);

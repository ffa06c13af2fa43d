/* Rectangles of cells. */
#pragma once

#include <glib.h>

typedef struct {
    guint col, row, cols, rows;
} OsdCellRect;

static inline guint osd_cell_rect_area(OsdCellRect rect) {
    return rect.cols * rect.rows;
}

/* What lies of `rect` in a grid of this size. */
static inline OsdCellRect osd_cell_rect_clip(OsdCellRect rect, guint cols, guint rows) {
    if (rect.col >= cols || rect.row >= rows)
        return (OsdCellRect){0};
    return (OsdCellRect){rect.col, rect.row, MIN(rect.cols, cols - rect.col),
                         MIN(rect.rows, rows - rect.row)};
}

/* The least rectangle that holds both. One without area counts for nothing. */
static inline OsdCellRect osd_cell_rect_union(OsdCellRect a, OsdCellRect b) {
    if (osd_cell_rect_area(a) == 0 || osd_cell_rect_area(b) == 0)
        return osd_cell_rect_area(a) == 0 ? b : a;
    const guint col = MIN(a.col, b.col);
    const guint row = MIN(a.row, b.row);
    return (OsdCellRect){col, row, MAX(a.col + a.cols, b.col + b.cols) - col,
                         MAX(a.row + a.rows, b.row + b.rows) - row};
}

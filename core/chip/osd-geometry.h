/* Where a screen's cells lie in pixels, with zoom, doubled rows and spacing. The layout of these
 * structs is part of the plugin ABI. */
#pragma once

#include "base/osd-cell-rect.h"
#include "chip/osd-feature.h"
#include "video/osd-rect.h"

enum { OSD_GEOMETRY_MAX_ROWS = 255 };

typedef struct {
    guint cell_width, cell_height; /* Dots. */
    guint dot_pixels;              /* Each way, before zoom. */
    guint cols, rows;
    OsdScreenEffects screen;
    OsdRowEffects row[OSD_GEOMETRY_MAX_ROWS]; /* No char_height here is 0. */
} OsdGeometry;

static inline gboolean osd_row_is_doubled(const OsdRowEffects *row) {
    return row->wide || row->tall;
}

/* The nearest length in pixels that is a whole number of dots at this zoom, up to `most_dots`. */
static inline guint osd_whole_dots(guint pixels, guint zoom, guint most_dots) {
    return MIN((pixels + zoom / 2) / zoom, most_dots) * zoom;
}

/* The pixels of these cells, from the top left of the first, without the spacing after the last.
 * Columns are those of a row that is not wide. */
OsdRect osd_geometry_rect(const OsdGeometry *self, OsdCellRect cells);

static inline OsdRect osd_geometry_whole(const OsdGeometry *self) {
    return osd_geometry_rect(self, (OsdCellRect){0, 0, self->cols, self->rows});
}

/* How many cells a row has. */
static inline guint osd_geometry_row_cols(const OsdGeometry *self, guint row) {
    return self->row[row].wide ? self->cols / 2 : self->cols;
}

/* The cell at a pixel, or before the spacing there. A wide row counts its own cells. */
gboolean osd_geometry_cell_at(const OsdGeometry *self, int x, int y, guint *col, guint *row);

/* Keeps only these cells. */
void osd_geometry_crop(OsdGeometry *self, OsdCellRect cells);

/* Drops the columns and rows beyond this many pixels, but for the first. */
void osd_geometry_limit(OsdGeometry *self, int width, int height);

/* The row after those from `row` on that are doubled as it is. */
guint osd_geometry_band_end(const OsdGeometry *self, guint row);

/* For a chip that zooms a window's gaps with its cells, and builds doubled rows from windows: gives
 * all rows the first one's height and spacing, and makes the spacings whole dots, up to these many.
 * Where rows are doubled there is no spacing, nor are they doubled past `max_zoom`. */
void osd_geometry_fit_to_windows(OsdGeometry *self, guint max_zoom, guint max_column_gap,
                                 guint max_row_gap);

/* The features that the screen and its rows use. */
OsdFeatureSet osd_geometry_features(const OsdGeometry *self);

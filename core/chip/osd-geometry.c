#include "chip/osd-geometry.h"

static int column_pitch(const OsdGeometry *self) {
    return (int)(self->cell_width * self->dot_pixels * self->screen.zoom_x +
                 self->screen.column_spacing);
}

static int row_pitch(const OsdGeometry *self, guint row) {
    const OsdRowEffects *own = &self->row[row];
    return (int)(own->char_height * (own->tall ? 2 : 1) * self->dot_pixels * self->screen.zoom_y +
                 own->spacing);
}

OsdRect osd_geometry_rect(const OsdGeometry *self, OsdCellRect cells) {
    if (osd_cell_rect_area(cells) == 0)
        return (OsdRect){0};
    OsdRect rect = {
        .x = (int)cells.col * column_pitch(self),
        .width = (int)cells.cols * column_pitch(self) - (int)self->screen.column_spacing,
        .height = -(int)self->row[cells.row + cells.rows - 1].spacing,
    };
    for (guint row = 0; row < cells.row + cells.rows; row++)
        *(row < cells.row ? &rect.y : &rect.height) += row_pitch(self, row);
    return rect;
}

gboolean osd_geometry_cell_at(const OsdGeometry *self, int x, int y, guint *col, guint *row) {
    const OsdRect whole = osd_geometry_whole(self);
    if (x < 0 || y < 0 || x >= whole.width || y >= whole.height)
        return FALSE;
    for (*row = 0; y >= row_pitch(self, *row); ++*row)
        y -= row_pitch(self, *row);
    *col = x / column_pitch(self) / (self->row[*row].wide ? 2 : 1);
    return TRUE;
}

void osd_geometry_crop(OsdGeometry *self, OsdCellRect cells) {
    memmove(self->row, &self->row[cells.row], cells.rows * sizeof *self->row);
    self->cols = cells.cols;
    self->rows = cells.rows;
}

void osd_geometry_limit(OsdGeometry *self, int width, int height) {
    while (self->cols > 1 && osd_geometry_whole(self).width > width)
        self->cols--;
    while (self->rows > 1 && osd_geometry_whole(self).height > height)
        self->rows--;
}

OsdFeatureSet osd_geometry_features(const OsdGeometry *self) {
    OsdFeatureSet set = osd_features_in(OSD_LEVEL_SCREEN, &self->screen);
    for (guint i = 0; i < self->rows; i++) {
        OsdRowEffects row = self->row[i];
        row.char_height = row.char_height == self->cell_height ? 0 : row.char_height;
        set |= osd_features_in(OSD_LEVEL_ROW, &row);
    }
    return set;
}

guint osd_geometry_band_end(const OsdGeometry *self, guint row) {
    guint end = row + 1;
    while (end < self->rows && self->row[end].wide == self->row[row].wide &&
           self->row[end].tall == self->row[row].tall)
        end++;
    return end;
}

void osd_geometry_fit_to_windows(OsdGeometry *self, guint max_zoom, guint max_column_gap,
                                 guint max_row_gap) {
    OsdScreenEffects *screen = &self->screen;
    gboolean is_doubled = FALSE;
    for (guint i = 0; i < self->rows; i++) {
        self->row[i].wide &= 2 * screen->zoom_x <= max_zoom;
        self->row[i].tall &= 2 * screen->zoom_y <= max_zoom;
        is_doubled |= osd_row_is_doubled(&self->row[i]);
    }
    screen->column_spacing =
        osd_whole_dots(screen->column_spacing, screen->zoom_x, is_doubled ? 0 : max_column_gap);
    const guint spacing =
        osd_whole_dots(self->row[0].spacing, screen->zoom_y, is_doubled ? 0 : max_row_gap);
    for (guint i = 0; i < self->rows; i++) {
        self->row[i].spacing = spacing;
        self->row[i].char_height = self->row[0].char_height;
    }
}

#include "takeover/osd-replica.h"

OsdReplica *osd_replica_new(const OsdChip *chip, guint cols, guint rows) {
    OsdReplica *self = g_new0(OsdReplica, 1);
    self->geometry = (OsdGeometry){.cell_width = chip->cell_width,
                                   .cell_height = chip->cell_height,
                                   .dot_pixels = osd_chip_dot_pixels(chip),
                                   .cols = cols,
                                   .rows = rows,
                                   .screen = {.zoom_x = 1, .zoom_y = 1, .opacity = 100}};
    for (guint row = 0; row < rows; row++)
        self->geometry.row[row].char_height = chip->cell_height;
    self->cells = g_new0(const OsdShownCell *, (gsize)cols *rows);
    self->windows = g_array_new(FALSE, FALSE, sizeof(OsdReplicaWindow));
    self->tiles = g_ptr_array_new_with_free_func(g_free);
    return self;
}

void osd_replica_free(OsdReplica *self) {
    g_free(self->cells);
    g_array_unref(self->windows);
    g_ptr_array_unref(self->tiles);
    g_free(self);
}

/* Windows count single columns, also in a wide row. */
static OsdCellRect place_of(const OsdReplica *self, guint col, guint row) {
    const guint wide = self->geometry.row[row].wide ? 2 : 1;
    return (OsdCellRect){col * wide, row, wide, 1};
}

OsdTint osd_replica_fill_at(const OsdReplica *self, guint col, guint row) {
    col = place_of(self, col, row).col;
    for (guint i = self->windows->len; i-- > 0;) {
        const OsdReplicaWindow *window = &g_array_index(self->windows, OsdReplicaWindow, i);
        if (col - window->rect.col < window->rect.cols &&
            row - window->rect.row < window->rect.rows)
            return window->shown.fill;
    }
    return OSD_NO_TINT;
}

void osd_replica_add_common_paper(OsdReplica *self) {
    const guint count = self->geometry.cols * self->geometry.rows;
    OsdTint leader = OSD_NO_TINT;
    guint lead = 0; /* Boyer and Moore's vote: it finds a majority, and else a frequent one. */
    for (guint i = 0; i < count; i++) {
        if (self->cells[i] == NULL || !osd_tint_shows(self->cells[i]->paper))
            return;
        if (lead == 0)
            leader = self->cells[i]->paper;
        lead += osd_tint_equal(leader, self->cells[i]->paper) ? 1 : -1;
    }
    const OsdReplicaWindow window = {.rect = {0, 0, self->geometry.cols, self->geometry.rows},
                                     .shown.fill = leader};
    g_array_append_val(self->windows, window);
}

static gboolean lies_in(const OsdReplica *self, OsdCellRect cells, OsdRect frame) {
    const OsdRect rect = osd_rect_move(osd_geometry_rect(&self->geometry, cells), self->x, self->y);
    const OsdRect inside = osd_rect_intersect(rect, frame);
    return inside.width == rect.width && inside.height == rect.height;
}

static OsdCellRect overlap(OsdCellRect a, OsdCellRect b) {
    const OsdRect both =
        osd_rect_intersect((OsdRect){(int)a.col, (int)a.row, (int)a.cols, (int)a.rows},
                           (OsdRect){(int)b.col, (int)b.row, (int)b.cols, (int)b.rows});
    return (OsdCellRect){both.x, both.y, both.width, both.height};
}

static OsdCellRect choose_cells(const OsdReplica *self, OsdRect frame, gboolean keeps_corner) {
    OsdCellRect visible = {0};
    OsdCellRect used = {0};
    gboolean has_wide_row = FALSE;
    for (guint row = 0; row < self->geometry.rows; row++) {
        for (guint col = 0; col < self->geometry.cols; col++) {
            const OsdShownCell *cell = *osd_replica_cell(self, col, row);
            if (lies_in(self, (OsdCellRect){col, row, 1, 1}, frame))
                visible = osd_cell_rect_union(visible, (OsdCellRect){col, row, 1, 1});
            if (cell != NULL && !osd_shown_cell_is_empty(cell))
                used = osd_cell_rect_union(used, place_of(self, col, row));
        }
        has_wide_row |= self->geometry.row[row].wide;
    }
    for (guint i = 0; i < self->windows->len; i++)
        used = osd_cell_rect_union(used, g_array_index(self->windows, OsdReplicaWindow, i).rect);
    if (keeps_corner && osd_cell_rect_area(used) > 0)
        used = osd_cell_rect_union(used, (OsdCellRect){0, 0, 1, 1});
    /* A wide cell begins in an even column. */
    if (has_wide_row) {
        used = osd_cell_rect_union(used, (OsdCellRect){used.col & ~1U, used.row, 1, 1});
        visible =
            overlap(visible, (OsdCellRect){(visible.col + 1) & ~1U, 0, G_MAXINT16, G_MAXINT16});
    }
    return overlap(used, visible);
}

gboolean osd_replica_trim(OsdReplica *self, OsdRect frame, gboolean keeps_corner) {
    const OsdCellRect kept = choose_cells(self, frame, keeps_corner);
    if (osd_cell_rect_area(kept) == 0)
        return FALSE;
    const OsdShownCell **cells = g_new0(const OsdShownCell *, osd_cell_rect_area(kept));
    for (guint row = 0; row < kept.rows; row++) {
        const guint wide = place_of(self, 0, kept.row + row).cols;
        for (guint col = 0; col < kept.cols / wide; col++)
            cells[row * kept.cols + col] =
                *osd_replica_cell(self, kept.col / wide + col, kept.row + row);
    }
    for (guint i = self->windows->len; i-- > 0;) {
        OsdCellRect *rect = &g_array_index(self->windows, OsdReplicaWindow, i).rect;
        *rect = overlap(*rect, kept);
        rect->col -= kept.col;
        rect->row -= kept.row;
        if (osd_cell_rect_area(*rect) == 0)
            g_array_remove_index(self->windows, i);
    }
    const OsdRect corner = osd_geometry_rect(&self->geometry, kept);
    self->keeps_corner = keeps_corner;
    self->x += corner.x;
    self->y += corner.y;
    osd_geometry_crop(&self->geometry, kept);
    g_free(self->cells);
    self->cells = cells;
    return TRUE;
}

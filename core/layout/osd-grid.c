#include "layout/osd-grid.h"

#include "layout/osd-effects-fit.h"
#include "layout/osd-list-place.h"

/* Unless it says otherwise, an anchored screen keeps this share of the panel clear. */
enum { MARGIN_SHARE = 16 };

guint osd_field_room(const OsdScreen *screen, const OsdField *field) {
    if (field->rect.cols != 0)
        return field->rect.cols;
    guint end = MAX(field->end_col, field->rect.col + 1);
    OSD_EACH (const OsdField, other, screen->fields) {
        if (other->rect.col > field->rect.col && other->rect.col < end &&
            field->rect.row - other->rect.row < other->rect.rows &&
            other->kind != OSD_FIELD_PLATE && osd_fields_show_together(field, other))
            end = other->rect.col;
    }
    return end - field->rect.col;
}

static int find_edge(const OsdAnchor *anchor, OsdAlign side, int given, int spare, int panel) {
    if (!anchor->is_given || side == OSD_ALIGN_CENTRE)
        return given < 0 ? spare / 2 : MIN(given, spare);
    const int margin = given < 0 ? MIN(panel / MARGIN_SHARE, spare / 2) : MIN(given, spare);
    return side == OSD_ALIGN_LEFT ? margin : spare - margin;
}

static void fit_to_chip_and_panel(OsdGrid *self, OsdJob *job) {
    const OsdScreen *screen = self->screen;
    const OsdChip *chip = job->chip;
    const guint panel_width = job->modeline.h.active;
    const guint panel_height = job->modeline.v.active;
    OsdGeometry *geometry = &self->geometry;
    osd_geometry_fit(geometry, job, screen);
    const guint width = osd_geometry_whole(geometry).width;
    const guint height = osd_geometry_whole(geometry).height;
    if (screen->cols > chip->max_cols || screen->rows > chip->max_rows)
        osd_job_error(job, screen->named.element,
                      "the screen '%s' has %u columns and %u rows, but %s shows at most %u columns "
                      "and %u rows",
                      screen->named.id, screen->cols, screen->rows, chip->id, chip->max_cols,
                      chip->max_rows);
    else if (MAX(screen->x, 0) + width > panel_width || MAX(screen->y, 0) + height > panel_height)
        osd_job_error(job, screen->named.element,
                      "the screen '%s' reaches to pixel %u,%u, and so leaves the %u×%u panel of %s",
                      screen->named.id, MAX(screen->x, 0) + width, MAX(screen->y, 0) + height,
                      panel_width, panel_height, chip->id);
    osd_geometry_limit(geometry, (int)panel_width, (int)panel_height);
    self->cols = geometry->cols;
    self->rows = geometry->rows;
    const int spare_x = MAX((int)panel_width - osd_geometry_whole(geometry).width, 0);
    const int spare_y = MAX((int)panel_height - osd_geometry_whole(geometry).height, 0);
    self->x =
        find_edge(&screen->anchor, screen->anchor.across, screen->x, spare_x, (int)panel_width);
    self->y =
        find_edge(&screen->anchor, screen->anchor.down, screen->y, spare_y, (int)panel_height);
}

static OsdCellRect place(const OsdGrid *self, OsdJob *job, const OsdElement *element,
                         OsdCellRect rect) {
    const OsdScreen *screen = self->screen;
    if (rect.col + rect.cols > screen->cols || rect.row + rect.rows > screen->rows)
        osd_job_error(job, element,
                      "<%s> reaches to column %u of row %u, outside the screen '%s' of %u columns "
                      "and %u rows",
                      element->name, rect.col + rect.cols - 1, rect.row + rect.rows - 1,
                      screen->named.id, screen->cols, screen->rows);
    rect = osd_cell_rect_clip(rect, self->cols, self->rows);
    if (self->mirrored && rect.cols > 0)
        rect.col = self->cols - rect.col - rect.cols;
    return rect;
}

static void place_window(OsdGrid *self, OsdJob *job, guint index) {
    const OsdWindow *window = self->screen->windows->pdata[index];
    const OsdCellRect rect = place(self, job, window->element, window->rect);
    self->window_rects[index] = rect;
    for (guint i = 0; i < osd_cell_rect_area(rect); i++)
        osd_grid_cell(self, rect.col + i % rect.cols, rect.row + i / rect.cols)->window =
            (int)index;
}

static const OsdField *field_at(const OsdGrid *self, int index) {
    return self->screen->fields->pdata[index];
}

static gboolean is_plate(const OsdField *field) {
    return field->kind == OSD_FIELD_PLATE;
}

/* A scene keeps one picture for each cell. */
static gboolean collide(const OsdField *a, const OsdField *b) {
    return !is_plate(a) && !is_plate(b) &&
           (osd_fields_show_together(a, b) ||
            (a->kind == OSD_FIELD_PICTURE && b->kind == OSD_FIELD_PICTURE));
}

/* Returns the first field there that it collides with, or NULL. */
static const OsdField *add_layer(OsdGrid *self, OsdCell *cell, int index) {
    const OsdField *field = field_at(self, index);
    GSList **link = &cell->layers;
    for (; *link != NULL && !is_plate(field_at(self, GPOINTER_TO_INT((*link)->data)));
         link = &(*link)->next) {
        if (collide(field, field_at(self, GPOINTER_TO_INT((*link)->data))))
            return field_at(self, GPOINTER_TO_INT((*link)->data));
    }
    *link = g_slist_prepend(*link, GINT_TO_POINTER(index));
    if (cell->field == OSD_GRID_NOTHING && !is_plate(field))
        cell->field = index;
    return NULL;
}

static void place_field(OsdGrid *self, OsdJob *job, guint index, OsdFieldPlace own) {
    const OsdField *field = self->screen->fields->pdata[index];
    const gboolean keeps_order = own.block.cols > 0;
    if (self->mirrored && keeps_order)
        own.rect.col = 2 * own.block.col + own.block.cols - own.rect.col - own.rect.cols;
    self->field_aligns[index] =
        self->mirrored && !keeps_order ? OSD_ALIGN_RIGHT - own.align : own.align;
    if (!osd_element_is(field->element, "tabs"))
        own.rect = osd_grid_fit_wide_rows(self, job, field, own.rect);
    const OsdCellRect rect = self->field_rects[index] = place(self, job, field->element, own.rect);
    const OsdField *other = NULL;
    for (guint i = 0; i < osd_cell_rect_area(rect); i++) {
        const OsdField *met =
            add_layer(self, osd_grid_cell(self, rect.col + i % rect.cols, rect.row + i / rect.cols),
                      (int)index);
        other = other != NULL ? other : met;
    }
    if (other != NULL && !self->mirrored)
        osd_job_error(job, field->element, "<%s> overlaps the <%s> of line %u on the screen '%s'",
                      field->element->name, other->element->name, other->element->line,
                      self->screen->named.id);
}

OsdGrid *osd_grid_new(OsdJob *job, const OsdScreen *screen, const OsdFieldPlace *places,
                      gboolean mirrored) {
    OsdGrid *self = g_new0(OsdGrid, 1);
    self->screen = screen;
    self->mirrored = mirrored;
    fit_to_chip_and_panel(self, job);
    self->field_rects = g_new0(OsdCellRect, screen->fields->len);
    self->field_aligns = g_new0(OsdAlign, screen->fields->len);
    self->window_rects = g_new0(OsdCellRect, screen->windows->len);
    self->cells = g_new0(OsdCell, self->cols * self->rows);
    for (guint i = 0; i < self->cols * self->rows; i++)
        self->cells[i] = (OsdCell){OSD_GRID_NOTHING, OSD_GRID_NOTHING, NULL};
    for (guint i = 0; i < screen->windows->len; i++)
        place_window(self, job, i);
    osd_grid_widen_rows(self);
    for (guint i = 0; i < screen->fields->len; i++)
        place_field(self, job, i, places[i]);
    if (screen->list.element != NULL)
        self->list_rect = osd_grid_place_list(self, job);
    return self;
}

void osd_grid_free(OsdGrid *self) {
    for (guint i = 0; i < self->cols * self->rows; i++)
        g_slist_free(self->cells[i].layers);
    g_free(self->field_rects);
    g_free(self->field_aligns);
    g_free(self->window_rects);
    g_free(self->cells);
    g_free(self);
}

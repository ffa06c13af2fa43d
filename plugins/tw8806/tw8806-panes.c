#include "tw8806-panes.h"

static gboolean holds(OsdCellRect outer, OsdCellRect inner) {
    return osd_cell_rect_area(osd_cell_rect_union(outer, inner)) == osd_cell_rect_area(outer);
}

/* R14: a pane shows another's cells if its own follow each other there. */
static void give_cells(Tw8806Panes *self, Tw8806Pane *pane) {
    for (guint i = 0; i < self->count; i++) {
        const Tw8806Pane *other = &self->all[i];
        if (!other->is_hollow && holds(other->own, pane->own) &&
            (pane->own.rows == 1 || pane->own.cols == other->own.cols)) {
            pane->first_cell = other->first_cell +
                               (pane->own.row - other->own.row) * other->own.cols + pane->own.col -
                               other->own.col;
            return;
        }
    }
    pane->first_cell = self->cells;
    self->cells += osd_cell_rect_area(pane->own);
}

/* The driver writes a cell only where it shows, but a gap may repeat one that is hidden. */
static gboolean hides_cells(const Tw8806Panes *self) {
    for (guint i = 0; i < self->count * self->count; i++) {
        const OsdCellRect a = self->all[i / self->count].rect;
        const OsdCellRect b = self->all[i % self->count].rect;
        const OsdCellRect both = osd_cell_rect_union(a, b);
        if (i / self->count < i % self->count && both.cols < a.cols + b.cols &&
            both.rows < a.rows + b.rows)
            return TRUE;
    }
    return FALSE;
}

static gboolean add_pane(Tw8806Panes *self, Tw8806Pane pane) {
    if (osd_cell_rect_area(pane.own) == 0)
        return TRUE;
    if (self->count == TW8806_WINDOWS)
        return FALSE;
    if (!pane.is_hollow)
        give_cells(self, &pane);
    self->all[self->count++] = pane;
    return TRUE;
}

/* Returns FALSE if the panes run out, or a frame would cut a wide cell in two. */
static gboolean add_layer(Tw8806Panes *self, const OsdGeometry *geometry, OsdCellRect rect,
                          OsdRgb fill, OsdWindowFrame *frame) {
    const OsdScreenEffects *screen = &geometry->screen;
    const guint end = rect.row + rect.rows;
    const gboolean is_framed = frame != NULL && osd_features_in(OSD_LEVEL_WINDOW, &frame->effects);
    const gboolean is_one = osd_geometry_band_end(geometry, rect.row) >= end;
    gboolean fits = is_one || !is_framed ||
                    add_pane(self, (Tw8806Pane){rect, rect, screen->zoom_x, screen->zoom_y, 0, TRUE,
                                                fill, frame});
    for (guint row = rect.row; row < end; row = osd_geometry_band_end(geometry, row)) {
        const guint rows = MIN(osd_geometry_band_end(geometry, row), end) - row;
        const guint width = geometry->row[row].wide ? 2 : 1;
        const guint col = rect.col / width;
        const guint cols =
            MIN((rect.col + rect.cols + width - 1) / width, geometry->cols / width) - col;
        fits &= (cols * width == rect.cols && col * width == rect.col) || !is_framed;
        fits &= add_pane(self,
                         (Tw8806Pane){.rect = {col * width, row, cols * width, rows},
                                      .own = {col, row, cols, rows},
                                      .zoom_x = screen->zoom_x * width,
                                      .zoom_y = screen->zoom_y * (geometry->row[row].tall ? 2 : 1),
                                      .fill = fill,
                                      .frame = is_one ? frame : NULL});
    }
    return fits;
}

/* What is drawn outside the windows that are `chosen`. */
static OsdCellRect find_rest(const OsdScreenPlan *plan, const gboolean *chosen) {
    OsdCellRect rest = {0};
    gboolean any = FALSE;
    for (guint i = 0; i < plan->window_count; i++)
        any |= chosen[i];
    if (!any)
        return (OsdCellRect){0, 0, plan->cols, plan->rows};
    for (guint cell = 0; cell < plan->cols * plan->rows; cell++) {
        const guint row = cell / plan->cols;
        const guint width = plan->effects->geometry->row[row].wide ? 2 : 1;
        const OsdCellRect spot = {cell % plan->cols * width, row, width, 1};
        gboolean is_outside =
            plan->effects->cell_uses[cell] != OSD_CELL_EMPTY && spot.col + width <= plan->cols;
        for (guint i = 0; i < plan->window_count && is_outside; i++)
            is_outside = !chosen[i] || !holds(plan->windows[i]->rect, spot);
        rest = is_outside ? osd_cell_rect_union(rest, spot) : rest;
    }
    return rest;
}

static gboolean try_windows(const OsdScreenPlan *plan, const gboolean *chosen, Tw8806Panes *self) {
    const OsdGeometry *geometry = plan->effects->geometry;
    *self = (Tw8806Panes){0};
    gboolean fits = add_layer(self, geometry, find_rest(plan, chosen), OSD_CLEAR, NULL);
    for (guint i = 0; i < plan->window_count; i++) {
        const OsdWindowPlan *window = plan->windows[i];
        if (chosen[i] && osd_cell_rect_area(window->rect) > 0)
            fits &= add_layer(self, geometry, window->rect, window->fill, window->frame);
    }
    const gboolean extends =
        geometry->screen.extend && geometry->screen.column_spacing + geometry->row[0].spacing > 0;
    return fits && self->cells <= TW8806_CELLS && !(extends && hides_cells(self));
}

static void fit_frame(const Tw8806Pane *pane) {
    OsdWindowEffects *effects = &pane->frame->effects;
    effects->shadow_x = effects->shadow_y = MAX(effects->shadow_x, effects->shadow_y);
    effects->padding_x = osd_whole_dots(effects->padding_x, pane->zoom_x, TW8806_PADDING_DOTS);
    effects->padding_y = osd_whole_dots(effects->padding_y, pane->zoom_y, TW8806_PADDING_DOTS);
}

static gboolean has_effects(const OsdWindowPlan *window) {
    return osd_features_in(OSD_LEVEL_WINDOW, &window->frame->effects) != 0;
}

/* A frame lies over the cells around it. Their outermost dots are mostly blank. */
static gboolean hides_text(const OsdScreenPlan *plan, const Tw8806Panes *self, guint index) {
    enum { SPARE_DOTS = 2 };
    const OsdGeometry *geometry = plan->effects->geometry;
    const OsdRect frame = tw8806_pane_reach(plan, &self->all[index]);
    for (guint cell = 0; cell < plan->cols * plan->rows; cell++) {
        const guint width = geometry->row[cell / plan->cols].wide ? 2 : 1;
        const OsdCellRect spot = {cell % plan->cols * width, cell / plan->cols, width, 1};
        gboolean is_behind =
            plan->effects->cell_uses[cell] == OSD_CELL_OF_FIELD && spot.col + width <= plan->cols;
        for (guint i = index; i < self->count && is_behind; i++)
            is_behind = !holds(self->all[i].rect, spot);
        const OsdRect hidden =
            is_behind ? osd_rect_intersect(frame, osd_geometry_rect(geometry, spot)) : (OsdRect){0};
        if (hidden.width > SPARE_DOTS * (int)geometry->screen.zoom_x &&
            hidden.height > SPARE_DOTS * (int)geometry->screen.zoom_y)
            return TRUE;
    }
    return FALSE;
}

/* If they do not all fit, each in turn gets a pane if it still can: first those with effects. */
Tw8806Panes tw8806_cut_panes(const OsdScreenPlan *plan) {
    g_autofree gboolean *chosen = g_new(gboolean, plan->window_count + 1);
    for (guint i = 0; i < plan->window_count; i++)
        chosen[i] = TRUE;
    Tw8806Panes self;
    if (!try_windows(plan, chosen, &self)) {
        memset(chosen, 0, plan->window_count * sizeof *chosen);
        for (guint turn = 0; turn < 2 * plan->window_count; turn++) {
            const guint i = turn % plan->window_count;
            if (has_effects(plan->windows[i]) != (turn < plan->window_count))
                continue;
            chosen[i] = TRUE;
            chosen[i] = try_windows(plan, chosen, &self);
        }
        try_windows(plan, chosen, &self);
    }
    for (guint i = 0; i < plan->window_count; i++) {
        if (!chosen[i] && !plan->effects->geometry->screen.extend && self.cells <= TW8806_CELLS &&
            plan->effects->features & OSD_FEATURES_SPACING)
            osd_plan_warn(plan, "tw8806 has too few windows or cells to fill the spacing in each "
                                "<window>; extend=\"yes\" would fill it");
        if (!chosen[i])
            plan->windows[i]->frame->effects = (OsdWindowEffects){0};
    }
    for (guint i = 0; i < self.count; i++) {
        if (self.all[i].frame != NULL)
            fit_frame(&self.all[i]);
        if (self.all[i].frame != NULL && hides_text(plan, &self, i))
            osd_plan_warn(plan,
                          "on tw8806, the padding, border or shadow of a <window> lies over the "
                          "text beside it");
    }
    return self;
}

OsdRect tw8806_pane_pixels(const OsdScreenPlan *plan, const Tw8806Pane *pane) {
    const OsdRect cells = osd_geometry_rect(plan->effects->geometry, pane->rect);
    if (pane->frame == NULL)
        return cells;
    const int across = (int)(pane->frame->effects.padding_x + pane->frame->effects.border);
    const int down = (int)(pane->frame->effects.padding_y + pane->frame->effects.border);
    return (OsdRect){cells.x - across, cells.y - down, cells.width + 2 * across,
                     cells.height + 2 * down};
}

OsdRect tw8806_pane_reach(const OsdScreenPlan *plan, const Tw8806Pane *pane) {
    const OsdRect pixels = tw8806_pane_pixels(plan, pane);
    const int shadow = pane->frame != NULL ? (int)pane->frame->effects.shadow_x : 0;
    return osd_rect_union(pixels, osd_rect_move(pixels, shadow, shadow));
}

guint tw8806_pane_rows(const OsdScreenPlan *plan, const Tw8806Pane *pane, guint end) {
    guint rows = 0;
    for (guint row = pane->rect.row; row < MIN(pane->rect.row + pane->rect.rows, end); row++)
        rows += pane->is_hollow && plan->effects->geometry->row[row].tall ? 2 : 1;
    return rows;
}

#include "compile/osd-scene.h"

#include "compile/osd-effects.h"

typedef struct {
    guint index;
    guint cells; /* In which it is in front. */
    gboolean can_be_paper;
} Candidate;

static const OsdWindow *window_of(const OsdScene *self, guint index) {
    return self->grid->screen->windows->pdata[index];
}

static gboolean can_be_paper(const OsdCompilerClass *compiler, OsdRgb fill) {
    OsdInking inking = {fill, fill};
    OsdPalette palette = {0};
    compiler->choose_palette(&(OsdColourNeeds){.inkings = &inking, .inking_count = 1}, &palette);
    compiler->attribute(&palette, &inking);
    return inking.paper != OSD_CLEAR;
}

static int compare_claims(gconstpointer first, gconstpointer second) {
    const Candidate *a = first;
    const Candidate *b = second;
    return a->can_be_paper != b->can_be_paper ? a->can_be_paper - b->can_be_paper
                                              : (int)b->cells - (int)a->cells;
}

/* The windows that can be seen, those that most need the hardware first. */
static GArray *rank_windows(const OsdScene *self, const OsdCompilerClass *compiler) {
    const OsdGrid *grid = self->grid;
    g_autofree guint *cells = g_new0(guint, grid->screen->windows->len + 1);
    for (guint i = 0; i < grid->cols * grid->rows; i++)
        cells[grid->cells[i].window + 1]++;
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint i = 0; i < grid->screen->windows->len; i++) {
        if (cells[i + 1] == 0)
            continue;
        const Candidate next = {i, cells[i + 1],
                                can_be_paper(compiler, window_of(self, i)->fill->rgb)};
        g_array_append_val(candidates, next);
    }
    g_array_sort(candidates, compare_claims);
    return candidates;
}

static void add_hardware_window(OsdScene *self, guint index) {
    const OsdCellRect rect = self->grid->window_rects[index];
    const OsdColour *fill = window_of(self, index)->fill;
    const OsdWindowPlan plan = {
        .rect = {rect.col - self->bounds.col, rect.row - self->bounds.row, rect.cols, rect.rows},
        .fill = fill->rgb};
    g_array_append_val(self->windows, plan);
    for (guint i = 0; i < osd_cell_rect_area(rect); i++)
        osd_scene_cell(self, rect.col + i % rect.cols, rect.row + i / rect.cols)->behind = fill;
}

/* Paper covers hardware windows, so any choice of them gives the right picture. */
static void divide_windows(OsdScene *self, OsdJob *job) {
    const OsdCompilerClass *compiler = job->chip->compiler;
    const OsdGrid *grid = self->grid;
    g_autoptr(GArray) candidates = rank_windows(self, compiler);
    g_autofree gboolean *in_hardware = g_new0(gboolean, grid->screen->windows->len + 1);
    for (guint i = 0; i < candidates->len; i++) {
        const Candidate *candidate = &g_array_index(candidates, Candidate, i);
        const OsdWindow *window = window_of(self, candidate->index);
        in_hardware[candidate->index] = i < compiler->windows;
        if (i >= compiler->windows && !candidate->can_be_paper)
            osd_job_error(job, window->element,
                          "<window>: %s can fill only its %u hardware windows with '%s', and the "
                          "screen '%s' needs more",
                          job->chip->id, compiler->windows, window->fill->named.id,
                          grid->screen->named.id);
    }
    for (guint i = 0; i < grid->screen->windows->len; i++) {
        if (in_hardware[i])
            add_hardware_window(self, i);
    }
    for (guint i = 0; i < grid->cols * grid->rows; i++) {
        const int front = grid->cells[i].window;
        if (front != OSD_GRID_NOTHING && !in_hardware[front])
            self->cells[i].paper = window_of(self, front)->fill;
    }
}

static OsdCellRect find_bounds(const OsdGrid *grid) {
    OsdCellRect bounds = {0};
    for (guint i = 0; i < grid->screen->windows->len; i++)
        bounds = osd_cell_rect_union(bounds, grid->window_rects[i]);
    for (guint i = 0; i < grid->screen->fields->len; i++)
        bounds = osd_cell_rect_union(bounds, grid->field_rects[i]);
    return osd_cell_rect_area(bounds) > 0 ? bounds : (OsdCellRect){0, 0, 1, 1};
}

static void load_picture(OsdScene *self, OsdJob *job, guint index) {
    const OsdField *field = self->grid->screen->fields->pdata[index];
    const OsdCellRect rect = self->grid->field_rects[index];
    if (field->kind != OSD_FIELD_PICTURE || osd_cell_rect_area(rect) == 0)
        return;
    g_autoptr(GError) error = NULL;
    OsdPicture *picture = osd_picture_load(field->source, rect.cols * job->chip->cell_width,
                                           rect.rows * job->chip->cell_height, &error);
    if (picture == NULL) {
        osd_job_error(job, field->element, "the picture %s cannot be used: %s", field->source,
                      error->message);
        return;
    }
    if (picture->uses_installed_fonts)
        osd_job_warn(job, field->element,
                     "the picture %s has text that depends on the fonts installed; turn it into "
                     "paths",
                     field->source);
    g_array_append_vals(self->pictures, &((OsdScenePicture){.field = index, .picture = picture}),
                        1);
}

OsdScene *osd_scene_new(OsdJob *job, const OsdGrid *grid) {
    OsdScene *self = g_new(OsdScene, 1);
    *self = (OsdScene){
        .grid = grid,
        .pages = g_ptr_array_new(),
        .bounds = osd_effects_bounds(grid, find_bounds(grid)),
        .cells = g_new0(OsdSceneCell, grid->cols * grid->rows),
        .windows = g_array_new(FALSE, FALSE, sizeof(OsdWindowPlan)),
        .pictures = g_array_new(FALSE, FALSE, sizeof(OsdScenePicture)),
        .spans = g_array_new(FALSE, FALSE, sizeof(OsdSpan)),
        .picture_runs = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
        .window_tiles = g_ptr_array_new(),
    };
    self->effects = osd_scene_effects_new(self, job);
    divide_windows(self, job);
    for (guint i = 0; i < grid->screen->fields->len; i++)
        load_picture(self, job, i);
    return self;
}

void osd_scene_free(OsdScene *self) {
    for (guint i = 0; i < self->pictures->len; i++)
        osd_picture_free(g_array_index(self->pictures, OsdScenePicture, i).picture);
    GBytes *const scripts[] = {self->setup,        self->show,   self->close,
                               self->driver_bytes, self->reveal, self->look};
    for (gsize i = 0; i < G_N_ELEMENTS(scripts); i++)
        g_bytes_unref(scripts[i]);
    g_ptr_array_unref(self->window_tiles);
    g_ptr_array_unref(self->picture_runs);
    g_ptr_array_unref(self->pages);
    g_array_unref(self->spans);
    g_array_unref(self->pictures);
    g_array_unref(self->windows);
    osd_scene_effects_free(self->effects);
    g_free(self->cells);
    g_free(self);
}

const OsdField *osd_scene_field_at(const OsdScene *self, guint col, guint row) {
    const int index = osd_grid_cell(self->grid, col, row)->field;
    return index != OSD_GRID_NOTHING ? self->grid->screen->fields->pdata[index] : NULL;
}

OsdRgb osd_scene_shown_behind(const OsdScene *self, const OsdCompilerClass *compiler,
                              const OsdSceneCell *cell) {
    return cell->behind != NULL ? compiler->fill(&self->palette, cell->behind->rgb) : OSD_CLEAR;
}

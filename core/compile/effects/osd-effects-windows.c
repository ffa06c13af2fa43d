#include "compile/effects/osd-effects-windows.h"

#include "compile/effects/osd-effects.h"

typedef struct {
    guint index;
    guint cells; /* In which it is in front. */
    gboolean can_be_paper, has_effects;
} Candidate;

static const OsdWindow *window_of(const OsdScene *scene, guint index) {
    return scene->grid->screen->windows->pdata[index];
}

static gboolean can_be_paper(const OsdCompilerClass *compiler, OsdRgb fill) {
    OsdInking inking = {fill, fill};
    OsdPalette palette = {0};
    compiler->choose_palette(&(OsdColourNeeds){.inkings = &inking, .inking_count = 1}, &palette);
    compiler->attribute(&palette, &inking);
    return inking.paper != OSD_CLEAR;
}

/* Those of a window's effects that only the chip itself can draw. */
static OsdFeatureSet native_features(const OsdScene *scene, guint index) {
    OsdFeatureSet set = osd_features_in(OSD_LEVEL_WINDOW, &scene->effects->frames[index].effects);
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        if (osd_chip_feature(scene->effects->chip, id)->support != OSD_NATIVE)
            set &= ~((OsdFeatureSet)1 << id);
    }
    return set;
}

static int compare_claims(gconstpointer first, gconstpointer second) {
    const Candidate *a = first;
    const Candidate *b = second;
    if (a->can_be_paper != b->can_be_paper)
        return a->can_be_paper - b->can_be_paper;
    return a->has_effects != b->has_effects ? b->has_effects - a->has_effects
                                            : (int)b->cells - (int)a->cells;
}

/* The windows that can be seen, those that most need the hardware first. */
static GArray *rank_windows(const OsdScene *scene, const OsdCompilerClass *compiler) {
    const OsdGrid *grid = scene->grid;
    g_autofree guint *cells = g_new0(guint, grid->screen->windows->len + 1);
    for (guint i = 0; i < grid->cols * grid->rows; i++)
        cells[grid->cells[i].window + 1]++;
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    for (guint i = 0; i < grid->screen->windows->len; i++) {
        const OsdRgb fill = osd_scene_rgb(scene, window_of(scene, i)->fill);
        const gboolean has_effects =
            native_features(scene, i) != 0 || osd_rgb_effects(fill).mix == OSD_MIX_HALF_TONE;
        if (cells[i + 1] == 0 && (!has_effects || osd_cell_rect_area(grid->window_rects[i]) == 0))
            continue;
        const Candidate next = {i, cells[i + 1], can_be_paper(compiler, fill), has_effects};
        g_array_append_val(candidates, next);
    }
    g_array_sort(candidates, compare_claims);
    return candidates;
}

/* The rows from `row` on that one hardware window can serve. */
static guint count_like_rows(const OsdScene *scene, OsdCellRect rect, guint row) {
    const OsdRowEffects *rows = scene->grid->geometry.row;
    const gboolean widens = osd_chip_effects(scene->effects->chip)->widens_windows;
    guint end = row + 1;
    while (end < rect.row + rect.rows && (!widens || rows[end].wide == rows[row].wide))
        end++;
    return end - row;
}

static guint count_parts(const OsdScene *scene, guint index) {
    const OsdCellRect rect = scene->grid->window_rects[index];
    guint parts = 0;
    for (guint row = rect.row; row < rect.row + rect.rows; row += count_like_rows(scene, rect, row))
        parts++;
    return parts;
}

static void add_plans(OsdScene *scene, guint index) {
    const OsdCellRect rect = scene->grid->window_rects[index];
    for (guint row = rect.row; row < rect.row + rect.rows;) {
        const guint rows = count_like_rows(scene, rect, row);
        const OsdWindowPlan plan = {
            {rect.col - scene->bounds.col, row - scene->bounds.row, rect.cols, rows},
            osd_scene_rgb(scene, window_of(scene, index)->fill),
            &scene->effects->frames[index]};
        g_array_append_val(scene->windows, plan);
        row += rows;
    }
    const OsdColourEffects blend =
        osd_rgb_effects(osd_scene_rgb(scene, window_of(scene, index)->fill));
    scene->effects->plan.features |=
        native_features(scene, index) | osd_features_in(OSD_LEVEL_COLOUR, &blend);
}

static void put_behind(OsdScene *scene, guint index) {
    const OsdCellRect rect = scene->grid->window_rects[index];
    for (guint row = rect.row; row < rect.row + rect.rows; row++) {
        const guint width = scene->grid->geometry.row[row].wide ? 2 : 1;
        for (guint col = (rect.col + width - 1) / width; col * width < rect.col + rect.cols; col++)
            osd_scene_cell(scene, col, row)->behind = window_of(scene, index)->fill;
    }
}

/* Paper leaves out the spacing between cells, unless the chip extends it; and the cells between
 * windows may be more than the chip has. */
static gboolean needs_frame(const OsdScene *scene, guint index) {
    const OsdFeatureSet used = scene->effects->plan.features;
    return native_features(scene, index) != 0 ||
           osd_cell_rect_area(scene->bounds) > scene->effects->chip->compiler->max_cells ||
           (used & (OSD_FEATURE_BIT(ROW_SPACING) | OSD_FEATURE_BIT(COLUMN_SPACING)) &&
            !(used & OSD_FEATURE_BIT(EXTEND)));
}

static void take_native_effects(OsdScene *scene, guint index) {
    const OsdFeatureSet native = native_features(scene, index);
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        if (native >> id & 1)
            osd_feature_set_value(id, &scene->effects->frames[index].effects, 0);
    }
}

/* Paper covers hardware windows, so any choice of them gives the right picture. */
void osd_scene_divide_windows(OsdScene *scene, OsdJob *job) {
    const OsdCompilerClass *compiler = job->chip->compiler;
    const OsdGrid *grid = scene->grid;
    g_autoptr(GArray) candidates = rank_windows(scene, compiler);
    g_autofree gboolean *in_hardware = g_new0(gboolean, grid->screen->windows->len + 1);
    for (guint i = 0, free = compiler->windows; i < candidates->len; i++) {
        const Candidate *candidate = &g_array_index(candidates, Candidate, i);
        const OsdWindow *window = window_of(scene, candidate->index);
        const guint parts = count_parts(scene, candidate->index);
        in_hardware[candidate->index] = parts <= free;
        if (parts <= free)
            free -= parts;
        else if (!candidate->can_be_paper)
            osd_job_error(job, window->element,
                          "<window>: %s can fill only its %u hardware windows with '%s', and the "
                          "screen '%s' needs more",
                          job->chip->id, compiler->windows, window->fill->named.id,
                          grid->screen->named.id);
    }
    for (guint i = 0; i < grid->screen->windows->len; i++) {
        if (in_hardware[i])
            put_behind(scene, i);
        if (in_hardware[i] ||
            (osd_chip_effects(job->chip)->frames_windows && needs_frame(scene, i)))
            add_plans(scene, i);
        else
            take_native_effects(scene, i);
    }
    for (guint i = 0; i < grid->cols * grid->rows; i++) {
        const int front = grid->cells[i].window;
        if (front != OSD_GRID_NOTHING && !in_hardware[front])
            scene->cells[i].paper = window_of(scene, front)->fill;
    }
    osd_scene_choose_clipping(scene);
}

#include "compile/scene/osd-spans.h"

#include "compile/effects/osd-effects-attribute.h"
#include "compile/effects/osd-effects.h"
#include "compile/scene/osd-span-run.h"

/* One thing that a cell can show, if nothing before it does. The last has no condition. */
typedef struct {
    const OsdCondition *condition;
    int shows;
} Choice;

gboolean osd_job_clears(const OsdJob *job) {
    return job->chip->compiler->clears && osd_tile_set_blank(job->tiles)->stock_code <= 0;
}

static void add_mark(OsdScene *scene, guint8 mark, const OsdCondition *condition) {
    g_array_append_vals(scene->spans, &((OsdSpan){.flags = mark, .condition = condition}), 1);
}

/* Returns whether that was the last. */
static gboolean add_choice(GArray *choices, Choice choice) {
    if (osd_conditions_exclude(choice.condition, NULL))
        return FALSE;
    for (guint i = 0; i < choices->len; i++) {
        if (osd_condition_equal(g_array_index(choices, Choice, i).condition, choice.condition))
            return FALSE;
    }
    g_array_append_val(choices, choice);
    return choice.condition == NULL;
}

/* Of the fields that scroll, only those of `item` count. */
static GArray *list_choices(const OsdSpanRow *row, guint col, const OsdItem *item) {
    const OsdScene *scene = row->scene;
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    gboolean is_whole = FALSE;
    if (col < scene->bounds.cols && row->row < scene->bounds.rows) {
        col += scene->bounds.col;
        const OsdCell *cell = osd_grid_cell(scene->grid, col, scene->bounds.row + row->row);
        const gboolean has_tile =
            osd_scene_cell(scene, col, scene->bounds.row + row->row)->tile != NULL;
        if (has_tile && cell->field == OSD_GRID_NOTHING)
            is_whole = add_choice(choices, (Choice){NULL, OSD_SHOWS_BORDER});
        for (const GSList *link = cell->layers; link != NULL && !is_whole; link = link->next) {
            const int index = GPOINTER_TO_INT(link->data);
            const OsdField *field = scene->grid->screen->fields->pdata[index];
            if ((!field->scrolls || field->item == item) &&
                (field->kind != OSD_FIELD_PICTURE || has_tile))
                is_whole = add_choice(choices, (Choice){field->shown, index});
        }
    }
    if (!is_whole)
        add_choice(choices, (Choice){NULL, OSD_SHOWS_NOTHING});
    return choices;
}

static gboolean choose_alike(const GArray *a, const GArray *b) {
    for (guint i = 0; i < a->len && a->len == b->len; i++) {
        if (!osd_condition_equal(g_array_index(a, Choice, i).condition,
                                 g_array_index(b, Choice, i).condition))
            return FALSE;
    }
    return a->len == b->len;
}

/* `cells` have the same conditions. */
static void add_stretch(OsdSpanRow row, guint col, GArray *const *cells, guint count) {
    const guint cases = cells[0]->len;
    g_autofree int *shows = g_new(int, count);
    row.keeps_blanks |= cases > 1;
    for (guint n = 0; n < cases; n++) {
        if (cases > 1)
            add_mark(row.scene, n == 0 ? OSD_MARK_CASE : OSD_MARK_ELSE,
                     g_array_index(cells[0], Choice, n).condition);
        for (guint i = 0; i < count; i++)
            shows[i] = g_array_index(cells[i], Choice, n).shows;
        osd_add_spans(&row, col, shows, count);
    }
    if (cases > 1)
        add_mark(row.scene, OSD_MARK_DONE, NULL);
}

static void add_cells(const OsdSpanRow *row, guint first, guint end, const OsdItem *item) {
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (guint col = first; col < end; col++)
        g_ptr_array_add(all, list_choices(row, col, item));
    GArray *const *cells = (GArray *const *)all->pdata;
    for (guint start = 0, next = 1; start < all->len; next++) {
        if (next == all->len || !choose_alike(cells[start], cells[next])) {
            add_stretch(*row, first + start, cells + start, next - start);
            start = next;
        }
    }
}

/* `area` is the list's, from the scene's bounds. A NULL item is the blank of an empty place. */
static void add_list_item(OsdScene *scene, OsdJob *job, OsdCellRect area, const OsdItem *item) {
    const OsdList *list = &scene->grid->screen->list;
    const guint lift = item != NULL ? osd_list_slot(list, item) * list->pitch : 0;
    add_mark(scene, OSD_MARK_ITEM, item != NULL ? item->shown : NULL);
    for (guint row = 0; row < list->pitch; row++)
        add_cells(&(OsdSpanRow){scene, job, area.row + lift + row, lift, TRUE}, area.col,
                  area.col + area.cols, item);
}

static void add_list(OsdScene *scene, OsdJob *job, OsdCellRect area) {
    const OsdScreen *screen = scene->grid->screen;
    guint filled = 0;
    for (guint i = screen->list.first; i < screen->list.end; i++) {
        const OsdItem *item = screen->items->pdata[i];
        filled += item->shown == NULL;
        add_list_item(scene, job, area, item);
    }
    for (; filled < screen->list.slots; filled++)
        add_list_item(scene, job, area, NULL);
    add_mark(scene, OSD_MARK_LIST_END, NULL);
}

void osd_scene_make_spans(OsdScene *scene, OsdJob *job) {
    const OsdChip *chip = job->chip;
    if (osd_scene_is_bitmap(scene))
        return;
    OsdCellRect list = scene->grid->list_rect;
    list.col -= scene->bounds.col;
    list.row -= scene->bounds.row;
    /* Where clearing fills the grid with a glyph that is not blank, all of it has to be written. */
    const gboolean whole_grid = chip->compiler->clears && !osd_job_clears(job);
    const guint rows = whole_grid ? chip->max_rows : scene->bounds.rows;
    OsdSpanRow row = {scene, job, .keeps_blanks = scene->grid->screen->has_tabs};
    for (; row.row < rows; row.row++) {
        const guint cols = osd_scene_row_cols(scene, row.row, whole_grid);
        const gboolean has_list = row.row - list.row < list.rows;
        add_cells(&row, 0, has_list ? list.col : cols, NULL);
        if (has_list)
            add_cells(&row, list.col + list.cols, cols, NULL);
        if (has_list && row.row == list.row)
            add_list(scene, job, list);
    }
    osd_scene_report_fills(scene, job);
}

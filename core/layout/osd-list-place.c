#include "layout/osd-list-place.h"

enum { MOST_ITEMS = 200 };

static gboolean lies_in(OsdCellRect inner, OsdCellRect outer) {
    const OsdCellRect both = osd_cell_rect_union(inner, outer);
    return both.cols == outer.cols && both.rows == outer.rows;
}

static gboolean meet(OsdCellRect a, OsdCellRect b) {
    return osd_cell_rect_area(a) > 0 && a.col < b.col + b.cols && b.col < a.col + a.cols &&
           a.row < b.row + b.rows && b.row < a.row + a.rows;
}

static void check_field(const OsdGrid *grid, OsdJob *job, guint index, OsdCellRect area) {
    const OsdList *list = &grid->screen->list;
    const OsdField *field = grid->screen->fields->pdata[index];
    const OsdCellRect rect = grid->field_rects[index];
    const char *name = field->element->name;
    if (!field->scrolls) {
        if (field->kind != OSD_FIELD_PLATE && meet(rect, area))
            osd_job_error(job, field->element,
                          "<%s> overlaps the <list> of line %u on the screen '%s'", name,
                          list->element->line, grid->screen->named.id);
        return;
    }
    area.row += osd_list_slot(list, field->item) * list->pitch;
    area.rows = list->pitch;
    if (field->kind == OSD_FIELD_PICTURE)
        osd_job_error(job, field->element, "<%s> is a picture, which cannot move with a list",
                      name);
    else if (!lies_in(rect, area))
        osd_job_error(
            job, field->element,
            "<%s> leaves its item, which has %u columns and %u rows in the <list> of line "
            "%u",
            name, area.cols, area.rows, list->element->line);
}

static gboolean is_even(const OsdGrid *grid, OsdCellRect area, guint pitch) {
    for (guint row = area.row + pitch; row < area.row + area.rows; row++) {
        for (guint col = area.col; col < area.col + area.cols; col++) {
            if (osd_grid_cell(grid, col, row)->window !=
                osd_grid_cell(grid, col, row - pitch)->window)
                return FALSE;
        }
        if (grid->geometry.row[row].wide != grid->geometry.row[row - pitch].wide)
            return FALSE;
    }
    return TRUE;
}

OsdCellRect osd_grid_place_list(const OsdGrid *grid, OsdJob *job) {
    const OsdScreen *screen = grid->screen;
    const OsdList *list = &screen->list;
    const OsdCellRect area = grid->field_rects[list->cover];
    /* One that leaves the screen has been reported. */
    if (area.cols != list->rect.cols || area.rows != list->rect.rows)
        return (OsdCellRect){0};
    for (guint i = 0; i < screen->fields->len; i++)
        check_field(grid, job, i, area);
    if (list->end - list->first > MOST_ITEMS)
        osd_job_error(job, list->element, "too many: the limit for a list's items is %d",
                      MOST_ITEMS);
    if (!is_even(grid, area, list->pitch))
        osd_job_error(job, list->element,
                      "<list> moves its items, so each place needs the same windows behind it, and "
                      "rows of the same width");
    return area;
}

#include "editing/screens/osd-arrange.h"

#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-structure.h"

/* A window without a size reaches to the screen's edge, and would shrink as it moves. */
static void shift(OsdChange *change, const OsdStage *stage, const OsdElement *element, OsdSpot by) {
    osd_place_shift(change, element, by);
    if (!osd_element_is(element, "window"))
        return;
    const OsdRect bounds = osd_stage_bounds(stage, element);
    if (by.col != 0 && osd_element_get(element, "cols") == NULL)
        osd_change_set_int(change, element, "cols", bounds.width);
    if (by.row != 0 && osd_element_get(element, "rows") == NULL)
        osd_change_set_int(change, element, "rows", bounds.height);
}

static GPtrArray *movable(const OsdChange *change, const OsdStage *stage) {
    GPtrArray *elements = osd_structure_outermost(change->subjects);
    for (guint i = elements->len; i-- > 0;) {
        if (!osd_place_is_free(elements->pdata[i]) ||
            osd_rect_is_empty(osd_stage_bounds(stage, elements->pdata[i])))
            g_ptr_array_remove_index(elements, i);
    }
    return elements;
}

static void change_slot(OsdChange *change, const OsdElement *element, OsdSpot by) {
    const OsdSpot from = osd_place_of(element);
    int index = osd_place_slot_at(element->parent, (OsdSpot){from.col + by.col, from.row + by.row});
    if (index == osd_place_slot_at(element->parent, from))
        return;
    const OsdElement *before = NULL;
    OSD_EACH (const OsdElement, sibling, element->parent->children) {
        if (sibling != element && osd_place_is_slot(sibling) && index-- == 0)
            before = sibling;
    }
    osd_edit_move(change->edit, element, element->parent, before);
}

void osd_arrange_move(OsdChange *change, const OsdStage *stage, OsdSpot by) {
    if (change->subjects->len == 1 && osd_place_is_slot(change->subjects->pdata[0])) {
        change_slot(change, change->subjects->pdata[0], by);
        return;
    }
    g_autoptr(GPtrArray) elements = movable(change, stage);
    const OsdRect area = osd_stage_area(stage);
    const OsdRect bounds = osd_stage_bounds_of_all(stage, elements);
    by.col = MIN(by.col, MAX(area.width - bounds.x - bounds.width, 0));
    by.row = MIN(by.row, MAX(area.height - bounds.y - bounds.height, 0));
    OSD_EACH (const OsdElement, element, elements) {
        const OsdSpot slack = osd_place_slack(element);
        by = (OsdSpot){MAX(by.col, -slack.col), MAX(by.row, -slack.row)};
    }
    const gboolean keeps_order =
        change->subjects->len == 1 && osd_structure_items_are_ordered(change->subjects->pdata[0]);
    OSD_EACH (const OsdElement, element, elements)
        shift(change, stage, element, by);
    osd_change_step(change);
    if (keeps_order && change->subjects->len == 1)
        osd_structure_order_item(change, change->subjects->pdata[0]);
}

OsdSides osd_sides_as_seen(const OsdStage *stage, OsdSides sides) {
    if (!osd_stage_is_mirrored(stage))
        return sides;
    return (sides & (OSD_SIDE_TOP | OSD_SIDE_BOTTOM)) |
           (sides & OSD_SIDE_LEFT ? OSD_SIDE_RIGHT : 0) |
           (sides & OSD_SIDE_RIGHT ? OSD_SIDE_LEFT : 0);
}

static const char *width_attribute(const OsdElement *element) {
    return osd_element_is(element, "cell") ? "repeat" : "cols";
}

OsdSides osd_arrange_resizable_sides(const OsdElement *element) {
    if (osd_element_is_one_of(element, "screen popup"))
        return OSD_SIDE_RIGHT | OSD_SIDE_BOTTOM;
    if (!osd_place_is_free(element) || osd_element_is(element, "item"))
        return 0;
    const gboolean wide = osd_schema_attribute_rule(element, width_attribute(element)) != NULL;
    const gboolean high = osd_schema_attribute_rule(element, "rows") != NULL;
    return (wide ? OSD_SIDE_LEFT | OSD_SIDE_RIGHT : 0) |
           (high ? OSD_SIDE_TOP | OSD_SIDE_BOTTOM : 0);
}

static void grow(OsdChange *change, const OsdElement *element, const char *name, int size, int by) {
    if (by == 0)
        return;
    osd_change_set_int(change, element, name, osd_element_int(element, name, size) + by);
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_is(child, "override") && osd_element_get(child, name) != NULL)
            grow(change, child, name, size, by);
    }
}

/* A window that reached to the screen's edge goes on doing so. */
static void grow_backgrounds(OsdChange *change, const OsdStage *stage, OsdSpot by) {
    const OsdRect area = osd_stage_area(stage);
    OSD_EACH (const OsdElement, child, osd_stage_screen(stage)->children) {
        const OsdRect bounds = osd_stage_bounds(stage, child);
        if (!osd_element_is(child, "window"))
            continue;
        if (bounds.width == area.width && osd_element_get(child, "cols") != NULL)
            grow(change, child, "cols", 0, by.col);
        if (bounds.height == area.height && osd_element_get(child, "rows") != NULL)
            grow(change, child, "rows", 0, by.row);
    }
}

void osd_arrange_resize(OsdChange *change, const OsdStage *stage, OsdSides sides, OsdSpot by) {
    const OsdElement *element = change->subjects->len == 1 ? change->subjects->pdata[0] : NULL;
    const OsdRect bounds = element != NULL ? osd_stage_bounds(stage, element) : (OsdRect){0};
    if (osd_rect_is_empty(bounds))
        return;
    sides &= osd_arrange_resizable_sides(element);
    const gboolean is_screen = element == osd_stage_screen(stage);
    const OsdChip *chip = osd_stage_build(stage)->job->chip;
    const OsdRect limit = is_screen ? (OsdRect){0, 0, (int)chip->max_cols, (int)chip->max_rows}
                                    : osd_stage_area(stage);
    const OsdSpot slack = osd_place_slack(element);
    OsdSpot moved = {0};
    OsdSpot grown = {0};
    if (sides & OSD_SIDE_LEFT)
        grown.col = -(moved.col = CLAMP(by.col, -slack.col, bounds.width - 1));
    if (sides & OSD_SIDE_TOP)
        grown.row = -(moved.row = CLAMP(by.row, -slack.row, bounds.height - 1));
    if (sides & OSD_SIDE_RIGHT)
        grown.col = CLAMP(by.col, 1 - bounds.width, MAX(limit.width - bounds.x - bounds.width, 0));
    if (sides & OSD_SIDE_BOTTOM)
        grown.row =
            CLAMP(by.row, 1 - bounds.height, MAX(limit.height - bounds.y - bounds.height, 0));
    osd_place_shift(change, element, moved);
    grow(change, element, width_attribute(element), bounds.width, grown.col);
    grow(change, element, "rows", bounds.height, grown.row);
    if (is_screen)
        grow_backgrounds(change, stage, grown);
}

static int distance_to_align(int start, int size, int outer_start, int outer_size, gboolean near,
                             gboolean far) {
    const int spare = outer_size - size;
    return near || far ? outer_start + (!far ? 0 : near ? spare / 2 : spare) - start : 0;
}

void osd_arrange_align(OsdChange *change, const OsdStage *stage, OsdSides sides) {
    g_autoptr(GPtrArray) elements = movable(change, stage);
    const OsdRect outer =
        elements->len > 1 ? osd_stage_bounds_of_all(stage, elements) : osd_stage_area(stage);
    OSD_EACH (const OsdElement, element, elements) {
        const OsdRect own = osd_stage_bounds(stage, element);
        shift(change, stage, element,
              (OsdSpot){distance_to_align(own.x, own.width, outer.x, outer.width,
                                          sides & OSD_SIDE_LEFT, sides & OSD_SIDE_RIGHT),
                        distance_to_align(own.y, own.height, outer.y, outer.height,
                                          sides & OSD_SIDE_TOP, sides & OSD_SIDE_BOTTOM)});
    }
}

typedef struct {
    const OsdElement *element;
    int start, size;
} Extent;

static int compare_extents(gconstpointer a, gconstpointer b) {
    return ((const Extent *)a)->start - ((const Extent *)b)->start;
}

void osd_arrange_distribute(OsdChange *change, const OsdStage *stage, gboolean vertically) {
    g_autoptr(GPtrArray) elements = movable(change, stage);
    if (elements->len < 3)
        return;
    const OsdRect outer = osd_stage_bounds_of_all(stage, elements);
    int spare = vertically ? outer.height : outer.width;
    g_autoptr(GArray) extents = g_array_new(FALSE, FALSE, sizeof(Extent));
    OSD_EACH (const OsdElement, element, elements) {
        const OsdRect own = osd_stage_bounds(stage, element);
        const Extent extent = {element, vertically ? own.y : own.x,
                               vertically ? own.height : own.width};
        spare -= extent.size;
        g_array_append_val(extents, extent);
    }
    g_array_sort(extents, compare_extents);
    int packed = vertically ? outer.y : outer.x;
    for (int i = 0; i < (int)extents->len; i++) {
        const Extent *extent = &g_array_index(extents, Extent, i);
        const int by = packed + spare * i / ((int)extents->len - 1) - extent->start;
        shift(change, stage, extent->element, vertically ? (OsdSpot){0, by} : (OsdSpot){by, 0});
        packed += extent->size;
    }
}

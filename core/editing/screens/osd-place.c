#include "editing/screens/osd-place.h"

#include "base/osd-each.h"
#include "editing/elements/osd-vocabulary.h"

gboolean osd_place_is_slot(const OsdElement *element) {
    return osd_element_is_one_of(element, "item tab") &&
           osd_element_is_one_of(element->parent, "list grid tabs");
}

gboolean osd_place_is_free(const OsdElement *element) {
    return !osd_element_is(element, "override") && !osd_place_is_slot(element) &&
           osd_schema_attribute_rule(element, "col") != NULL;
}

/* Such an item is no origin: it only hands its place down. */
static gboolean is_plain_item(const OsdElement *element) {
    return osd_element_is_one_of(element, "item") && !osd_place_is_slot(element);
}

static gboolean takes_item_place(const OsdElement *element) {
    return is_plain_item(element->parent) && !osd_element_is(element, "detail");
}

static int written(const OsdElement *element, const char *axis) {
    return osd_element_int(element, axis,
                           takes_item_place(element) ? written(element->parent, axis) : 0);
}

static int slots_across(const OsdElement *holder) {
    if (osd_element_is(holder, "tabs"))
        return g_strcmp0(osd_element_get(holder, "direction"), "column") == 0 ? 1 : G_MAXUINT8;
    return MAX(osd_element_int(holder, "across", 1), 1);
}

OsdSpot osd_place_slot_size(const OsdElement *holder) {
    const char *width = osd_element_is(holder, "list") ? "cols" : "item-cols";
    return (OsdSpot){CLAMP(osd_element_int(holder, width, 1), 1, G_MAXUINT8),
                     CLAMP(osd_element_int(holder, "item-rows", 1), 1, G_MAXUINT8)};
}

int osd_place_slot_at(const OsdElement *holder, OsdSpot cell) {
    const OsdSpot origin = osd_place_of(holder);
    const OsdSpot size = osd_place_slot_size(holder);
    const int across = slots_across(holder);
    const int row = across == G_MAXUINT8 ? 0 : MAX(cell.row - origin.row, 0) / size.row;
    return row * across + CLAMP((cell.col - origin.col) / size.col, 0, across - 1);
}

static OsdSpot place_of_slot(const OsdElement *element) {
    int index = 0;
    for (guint i = 0; element->parent->children->pdata[i] != element; i++)
        index += osd_place_is_slot(element->parent->children->pdata[i]);
    const OsdSpot origin = osd_place_of(element->parent);
    const OsdSpot size = osd_place_slot_size(element->parent);
    const int across = slots_across(element->parent);
    return (OsdSpot){origin.col + index % across * size.col,
                     origin.row + index / across * size.row};
}

static OsdSpot origin_in(const OsdElement *parent) {
    if (is_plain_item(parent))
        return origin_in(parent->parent);
    return osd_element_is(parent, "tab") ? (OsdSpot){0} : osd_place_of(parent);
}

OsdSpot osd_place_of(const OsdElement *element) {
    if (osd_place_is_slot(element))
        return place_of_slot(element);
    if (!osd_place_is_free(element))
        return (OsdSpot){0};
    const OsdSpot origin =
        osd_element_is(element, "detail") ? (OsdSpot){0} : origin_in(element->parent);
    return (OsdSpot){origin.col + written(element, "col"), origin.row + written(element, "row")};
}

/* Whether anything stands where the item's own `axis` says. */
static gboolean item_place_counts(const OsdElement *item, const char *axis) {
    gboolean has_placed_child = FALSE;
    OSD_EACH (const OsdElement, child, item->children) {
        if (!osd_place_is_free(child) || !takes_item_place(child))
            continue;
        if (osd_element_get(child, axis) == NULL)
            return TRUE;
        has_placed_child = TRUE;
    }
    return !has_placed_child || osd_element_get(item, axis) != NULL ||
           osd_element_get(item, "part") != NULL;
}

/* The elements whose `axis` has to change for this one to move. */
static void collect_movers(const OsdElement *element, const char *axis, GPtrArray *movers) {
    if (!is_plain_item(element) || item_place_counts(element, axis))
        g_ptr_array_add(movers, (gpointer)element);
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_get(child, axis) != NULL &&
            (osd_element_is(child, "override") || takes_item_place(child)))
            collect_movers(child, axis, movers);
    }
}

static int slack_along(const OsdElement *element, const char *axis) {
    g_autoptr(GPtrArray) movers = g_ptr_array_new();
    collect_movers(element, axis, movers);
    int slack = G_MAXUINT8;
    OSD_EACH (const OsdElement, mover, movers)
        slack = MIN(slack, written(mover, axis));
    return MAX(slack, 0);
}

OsdSpot osd_place_slack(const OsdElement *element) {
    return (OsdSpot){slack_along(element, "col"), slack_along(element, "row")};
}

static void shift_along(OsdChange *change, const OsdElement *element, const char *axis, int by) {
    by = MAX(by, -slack_along(element, axis));
    if (by == 0)
        return;
    g_autoptr(GPtrArray) movers = g_ptr_array_new();
    collect_movers(element, axis, movers);
    OSD_EACH (const OsdElement, mover, movers)
        osd_change_set_int(change, mover, axis, written(mover, axis) + by);
}

void osd_place_shift(OsdChange *change, const OsdElement *element, OsdSpot by) {
    if (!osd_place_is_free(element))
        return;
    shift_along(change, element, "col", by.col);
    shift_along(change, element, "row", by.row);
}

#include "editing/screens/osd-structure.h"

#include "base/osd-each.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-placement.h"
#include "editing/elements/osd-vocabulary.h"

static int compare_starts(gconstpointer a, gconstpointer b) {
    const gsize first = (*(const OsdElement *const *)a)->whole.start;
    const gsize second = (*(const OsdElement *const *)b)->whole.start;
    return (first > second) - (first < second);
}

GPtrArray *osd_structure_outermost(const GPtrArray *elements) {
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    g_ptr_array_extend(sorted, (GPtrArray *)elements, NULL, NULL);
    g_ptr_array_sort(sorted, compare_starts);
    GPtrArray *outermost = g_ptr_array_new();
    const OsdElement *last = NULL;
    OSD_EACH (const OsdElement, element, sorted) {
        if (element->parent != NULL && !osd_element_is_in(element, last))
            g_ptr_array_add(outermost, (gpointer)(last = element));
    }
    return outermost;
}

void osd_structure_remove(OsdChange *change) {
    g_autoptr(GPtrArray) elements = osd_structure_outermost(change->subjects);
    OSD_EACH (const OsdElement, element, elements)
        osd_edit_remove(change->edit, element);
    g_ptr_array_set_size(change->subjects, 0);
}

/* In the root, a screen passes screens only. */
static const OsdElement *neighbour_of(const OsdElement *element, int offset) {
    const OsdElement *other = osd_element_sibling(element, offset);
    while (other != NULL && element->parent->parent == NULL &&
           !osd_element_is(other, element->name))
        other = osd_element_sibling(other, offset);
    return other;
}

static gboolean are_siblings(const GPtrArray *elements) {
    OSD_EACH (const OsdElement, element, elements) {
        if (element->parent != ((const OsdElement *)elements->pdata[0])->parent)
            return FALSE;
    }
    return elements->len > 0;
}

void osd_structure_reorder(OsdChange *change, gboolean earlier) {
    g_autoptr(GPtrArray) elements = osd_structure_outermost(change->subjects);
    if (!are_siblings(elements))
        return;
    const OsdElement *passed =
        neighbour_of(elements->pdata[earlier ? 0 : elements->len - 1], earlier ? -1 : 1);
    if (passed == NULL)
        return;
    OSD_EACH (const OsdElement, element, elements)
        osd_edit_move(change->edit, element, element->parent,
                      earlier ? passed : osd_element_sibling(passed, 1));
}

gboolean osd_structure_can_move(const GPtrArray *elements, const OsdElement *parent) {
    OSD_EACH (const OsdElement, element, elements) {
        if (element->parent == NULL || osd_element_is_in(parent, element) ||
            (element->parent != parent &&
             (!osd_element_can_hold(parent, element->name) ||
              osd_element_child_rule(parent, element->name) != osd_schema_rule_of(element))))
            return FALSE;
    }
    return elements->len > 0;
}

static void keep_content(OsdChange *change, const OsdElement *model, const OsdElement *element) {
    static const struct {
        const char *elements, *attribute;
    } needs[] = {{"value bar mark", "setting"}, {"mark", "option"}, {"label", "text"}};
    for (gsize i = 0; i < G_N_ELEMENTS(needs); i++) {
        const char *name = needs[i].attribute;
        if (osd_element_is_one_of(element, needs[i].elements) &&
            osd_element_inherit(element, name) == NULL)
            osd_edit_set_attribute(change->edit, element, name, osd_element_inherit(model, name));
    }
}

void osd_structure_settle(OsdChange *change, const GPtrArray *models, OsdSpot by) {
    for (guint i = 0; i < models->len && models->len == change->subjects->len; i++) {
        const OsdElement *element = change->subjects->pdata[i];
        const OsdSpot was = osd_place_of(models->pdata[i]);
        const OsdSpot is = osd_place_of(element);
        osd_place_shift(change, element,
                        (OsdSpot){was.col + by.col - is.col, was.row + by.row - is.row});
        keep_content(change, models->pdata[i], element);
        if (osd_place_is_slot(element)) {
            osd_edit_set_attribute(change->edit, element, "col", NULL);
            osd_edit_set_attribute(change->edit, element, "row", NULL);
        }
    }
    osd_change_step(change);
}

void osd_structure_move(OsdChange *change, const OsdElement *parent, const OsdElement *before) {
    g_autoptr(GPtrArray) elements = osd_structure_outermost(change->subjects);
    if (!osd_structure_can_move(elements, parent))
        return;
    while (before != NULL && g_ptr_array_find(elements, before, NULL))
        before = osd_element_sibling(before, 1);
    OSD_EACH (const OsdElement, element, elements)
        osd_edit_move(change->edit, element, parent, before);
    osd_change_step(change);
    osd_structure_settle(change, elements, (OsdSpot){0});
}

gboolean osd_structure_can_wrap(const GPtrArray *elements, const char *name) {
    g_autoptr(GPtrArray) inner = osd_structure_outermost(elements);
    if (!are_siblings(inner))
        return FALSE;
    const char *holder = g_str_equal(name, "part") ? "group" : name;
    const OsdElement wrapper = {.name = (char *)holder,
                                .parent = ((const OsdElement *)inner->pdata[0])->parent};
    OSD_EACH (const OsdElement, element, inner) {
        if (!osd_place_is_free(element) || osd_element_child_rule(&wrapper, element->name) == NULL)
            return FALSE;
    }
    return TRUE;
}

static char *wrapped_source(const OsdDocument *document, const GPtrArray *elements,
                            const char *empty_wrapper) {
    g_autoptr(GString) inner = g_string_new(NULL);
    OSD_EACH (const OsdElement, element, elements) {
        g_autofree char *source = osd_document_source(document, element);
        g_string_append_printf(inner, "%s%s", inner->len > 0 ? "\n" : "", source);
    }
    return osd_xml_nest(empty_wrapper, inner->str);
}

static OsdSpot top_left_of(const GPtrArray *elements) {
    OsdSpot corner = {G_MAXUINT8, G_MAXUINT8};
    OSD_EACH (const OsdElement, element, elements) {
        const OsdSpot slack = osd_place_slack(element);
        corner = (OsdSpot){MIN(corner.col, slack.col), MIN(corner.row, slack.row)};
    }
    return corner;
}

static void set_subjects(OsdChange *change, const GPtrArray *elements) {
    g_ptr_array_set_size(change->subjects, 0);
    g_ptr_array_extend(change->subjects, (GPtrArray *)elements, NULL, NULL);
}

/* Takes the one subject, a group, for the new part's content. */
static void turn_into_part(OsdChange *change) {
    const OsdElement *group = change->subjects->pdata[0];
    const char *id = osd_change_fresh_id(change, "part", "part");
    g_autofree char *tag = osd_edit_compose(change->edit, "part", "id", id, NULL);
    g_autofree char *part = wrapped_source(change->document, group->children, tag);
    g_autofree char *use =
        osd_edit_compose(change->edit, "use", "part", id, "col", osd_element_get(group, "col"),
                         "row", osd_element_get(group, "row"), NULL);
    osd_change_declare(change, part);
    osd_edit_insert(change->edit, group->parent, group, use);
    osd_edit_remove(change->edit, group);
}

void osd_structure_wrap(OsdChange *change, const char *name) {
    if (!osd_structure_can_wrap(change->subjects, name))
        return;
    g_autoptr(GPtrArray) elements = osd_structure_outermost(change->subjects);
    const OsdElement *first = elements->pdata[0];
    const OsdSpot corner = top_left_of(elements);
    g_autofree char *tag =
        g_str_equal(name, "item")
            ? g_strdup_printf("<item row=\"%d\"/>", corner.row)
            : g_strdup_printf("<group col=\"%d\" row=\"%d\"/>", corner.col, corner.row);
    g_autofree char *xml = wrapped_source(change->document, elements, tag);
    osd_edit_insert(change->edit, first->parent, first, xml);
    osd_structure_remove(change);
    osd_change_step(change);
    if (change->subjects->len != 1)
        return;
    set_subjects(change, ((const OsdElement *)change->subjects->pdata[0])->children);
    osd_structure_settle(change, elements, (OsdSpot){0});
    change->subjects->pdata[0] = (gpointer)((const OsdElement *)change->subjects->pdata[0])->parent;
    g_ptr_array_set_size(change->subjects, 1);
    if (g_str_equal(name, "part"))
        turn_into_part(change);
}

/* A member takes the group's attributes only where it has none, but two conditions both count. */
static gboolean both_have_condition(const OsdElement *group, const OsdElement *member) {
    OSD_EACH (const OsdAttribute, attribute, group->attributes) {
        const OsdAttributeRule *rule = osd_schema_attribute_rule(group, attribute->name);
        const char *own = osd_element_get(member, attribute->name);
        if (rule != NULL && g_strcmp0(rule->refers_to, "condition") == 0 && own != NULL &&
            !g_str_equal(own, attribute->value))
            return TRUE;
    }
    return FALSE;
}

void osd_structure_ungroup(OsdChange *change) {
    const OsdElement *group = change->subjects->len == 1 ? change->subjects->pdata[0] : NULL;
    if (group == NULL || !osd_element_is(group, "group"))
        return;
    g_autoptr(GPtrArray) members = g_ptr_array_new();
    OSD_EACH (const OsdElement, child, group->children) {
        if (!osd_place_is_free(child))
            continue;
        if (both_have_condition(group, child))
            osd_change_refuse(change,
                              "The group’s condition would be lost: the %s in it has its own",
                              child->name);
        if (!osd_element_can_hold(group->parent, child->name))
            osd_change_refuse(change, "A %s cannot stand outside this group", child->name);
        g_autofree char *source = osd_document_source(change->document, child);
        osd_edit_insert(change->edit, group->parent, group, source);
        g_ptr_array_add(members, (gpointer)child);
    }
    osd_structure_remove(change);
    osd_change_step(change);
    OSD_EACH (const OsdElement, member, change->subjects) {
        OSD_EACH (const OsdAttribute, attribute, group->attributes) {
            if (!osd_word_is_one_of(attribute->name, "col row") &&
                osd_element_get(member, attribute->name) == NULL &&
                osd_schema_attribute_rule(member, attribute->name) != NULL)
                osd_edit_set_attribute(change->edit, member, attribute->name, attribute->value);
        }
    }
    osd_change_step(change);
    osd_structure_settle(change, members, (OsdSpot){0});
}

static int reading_order(const OsdElement *item) {
    const OsdSpot spot = osd_place_slack(item);
    return spot.row * (G_MAXUINT8 + 1) + spot.col;
}

gboolean osd_structure_items_are_ordered(const OsdElement *item) {
    if (!osd_element_is(item, "item") || !osd_place_is_free(item))
        return FALSE;
    int last = 0;
    OSD_EACH (const OsdElement, sibling, item->parent->children) {
        if (!osd_element_is(sibling, "item"))
            continue;
        if (reading_order(sibling) < last)
            return FALSE;
        last = reading_order(sibling);
    }
    return TRUE;
}

void osd_structure_order_item(OsdChange *change, const OsdElement *item) {
    if (!osd_element_is(item, "item") || !osd_place_is_free(item) ||
        osd_structure_items_are_ordered(item))
        return;
    const OsdElement *before = NULL;
    OSD_EACH (const OsdElement, sibling, item->parent->children) {
        if (!osd_element_is(sibling, "item") || sibling == item)
            continue;
        before = sibling;
        if (reading_order(sibling) > reading_order(item))
            break;
        before = osd_element_sibling(sibling, 1);
    }
    osd_edit_move(change->edit, item, item->parent, before);
    osd_change_step(change);
}

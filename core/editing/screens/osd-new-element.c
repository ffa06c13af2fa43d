#include "editing/screens/osd-new-element.h"

#include "base/osd-each.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-placement.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/properties/osd-picks.h"
#include "editing/screens/osd-placeholder.h"

static void add_screen(OsdChange *change, const char *name) {
    const OsdElement *root = change->document->root;
    const char *wish =
        g_str_equal(name, "screen") && osd_element_child(root, "screen") == NULL ? "main" : name;
    g_autofree char *xml =
        osd_placeholder_screen_xml(change, name, osd_change_fresh_id(change, "screen", wish));
    osd_edit_place(change->edit, change->document, name, xml);
}

static gboolean is_taken(const OsdElement *parent, const char *name, const char *attribute,
                         const char *value) {
    OSD_EACH (const OsdElement, sibling, parent->children) {
        if (osd_element_is(sibling, name) &&
            g_strcmp0(osd_element_get(sibling, attribute), value) == 0)
            return TRUE;
    }
    return FALSE;
}

/* The first that no sibling has, so that a second target is for another chip. */
static char *first_pick(const OsdElement *child, const OsdAttributeRule *rule) {
    g_autoptr(GPtrArray) picks = osd_picks_for(child, rule);
    OSD_EACH (const OsdPick, pick, picks) {
        if (!is_taken(child->parent, child->name, rule->name, pick->value))
            return g_strdup(pick->value);
    }
    return picks->len > 0 ? g_strdup(((const OsdPick *)picks->pdata[0])->value) : NULL;
}

static char *first_value(OsdChange *change, const OsdElement *child, const OsdAttributeRule *rule) {
    static const struct {
        const char *name, *value;
    } usual[] = {{"cols", "8"},          {"item-cols", "6"},       {"rows", "2"}, {"across", "2"},
                 {"length", "8"},        {"rgb", "ffffff"},        {"a", "P3.2"}, {"b", "P3.3"},
                 {"clockwise", "right"}, {"anticlockwise", "left"}};
    for (gsize i = 0; i < G_N_ELEMENTS(usual); i++) {
        if (g_str_equal(rule->name, usual[i].name))
            return g_strdup(usual[i].value);
    }
    if (g_str_equal(rule->name, "fill"))
        return g_strdup(osd_placeholder_fill(change, child->parent));
    if (rule->is_integer)
        return g_strdup_printf("%d", (int)CLAMP(0, rule->min, rule->max));
    char *value = first_pick(child, rule);
    if (value == NULL && g_str_equal(rule->name, "id"))
        value = g_strdup(osd_change_fresh_id(
            change, rule->declares != NULL ? rule->declares : child->name, child->name));
    if (value == NULL && rule->refers_to != NULL)
        value = g_strdup(osd_placeholder_any(change, rule->refers_to));
    return value != NULL ? value : g_strdup("");
}

static void add_chosen_attributes(OsdChange *change, const OsdElement *child) {
    if (osd_element_is(child, "override")) {
        g_auto(GStrv) languages = osd_declared_languages(child);
        osd_edit_set_attribute(change->edit, child, "lang",
                               languages[g_strv_length(languages) - 1]);
    }
    if (osd_element_is(child, "icon") && osd_element_inherit(child->parent, "icon") == NULL)
        osd_edit_set_attribute(change->edit, child, "name", "brightness");
    if (osd_element_is_one_of(child, "label tab") && osd_element_inherit(child, "text") == NULL)
        osd_edit_set_attribute(change->edit, child, "text",
                               osd_element_is(child, "tab") ? "Tab" : "Text");
}

void osd_change_add_element(OsdChange *change, const OsdElement *parent, const char *name) {
    if (!osd_element_can_hold(parent, name)) {
        osd_change_refuse(change, "There is no place for that here");
        return;
    }
    if (osd_word_is_one_of(name, "screen popup")) {
        add_screen(change, name);
        return;
    }
    const OsdElementRule *rule = osd_element_child_rule(parent, name);
    g_autofree char *xml = osd_edit_compose(change->edit, name, NULL);
    osd_edit_insert(change->edit, parent, osd_element_usual_place(parent, name), xml);
    osd_change_step(change);
    /* One at a time, since the choices for one can depend on another. */
    OSD_EACH (const OsdAttributeRule, attribute, rule->attributes) {
        if (!attribute->required || change->subjects->len != 1)
            continue;
        g_autofree char *value = first_value(change, change->subjects->pdata[0], attribute);
        osd_edit_set_attribute(change->edit, change->subjects->pdata[0], attribute->name, value);
        osd_change_step(change);
    }
    if (change->subjects->len == 1)
        add_chosen_attributes(change, change->subjects->pdata[0]);
}

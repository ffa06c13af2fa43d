#include "editing/properties/osd-picks.h"

#include "base/osd-each.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-compiler.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "font/osd-font.h"
#include "video/panel/osd-panel.h"

enum { PORTS = 4, PINS_IN_A_PORT = 8, MOST_LISTED_NUMBERS = 256 };

static void free_pick(gpointer data) {
    OsdPick *pick = data;
    g_free(pick->value);
    g_free(pick->title);
    g_free(pick->lack);
    g_free(pick);
}

GPtrArray *osd_picks_new(void) {
    return g_ptr_array_new_with_free_func(free_pick);
}

void osd_picks_add(GPtrArray *picks, const char *value, const char *title) {
    if (value == NULL)
        return;
    OSD_EACH (const OsdPick, known, picks) {
        if (g_str_equal(known->value, value))
            return;
    }
    const OsdPick pick = {g_strdup(value), g_strdup(title != NULL ? title : value), NULL};
    g_ptr_array_add(picks, g_memdup2(&pick, sizeof pick));
}

static void add_words(GPtrArray *picks, const char *words) {
    g_auto(GStrv) values = g_strsplit(words, " ", -1);
    for (guint i = 0; values[i] != NULL; i++) {
        g_autofree char *title = osd_word_title(values[i]);
        osd_picks_add(picks, values[i], title);
    }
}

static void add_attribute_values(GPtrArray *picks, const OsdElement *element, const char *holders,
                                 const char *name) {
    if (osd_element_is_one_of(element, holders))
        osd_picks_add(picks, osd_element_get(element, name), NULL);
    OSD_EACH (const OsdElement, child, element->children)
        add_attribute_values(picks, child, holders, name);
}

static void add_built_in_icons(GPtrArray *picks) {
    g_autoptr(OsdFont) icons = osd_font_load("builtin:icons", NULL, NULL, NULL);
    for (guint i = 0; i < osd_font_length(icons); i++)
        osd_picks_add(picks, osd_font_get(icons, i)->name, NULL);
}

static void add_kind(GPtrArray *picks, const OsdElement *near, const char *kind) {
    const OsdElement *root = osd_element_root(near);
    if (g_str_equal(kind, "language")) {
        g_auto(GStrv) codes = osd_declared_languages(root);
        for (guint i = 0; codes[i] != NULL; i++)
            osd_picks_add(picks, codes[i], NULL);
    } else if (g_str_equal(kind, "icon")) {
        add_attribute_values(picks, root, "glyph", "name");
        add_built_in_icons(picks);
    } else if (g_str_equal(kind, "action")) {
        add_attribute_values(picks, root, "item on", "action");
    } else if (g_str_equal(kind, "group")) {
        add_attribute_values(picks, root, "number choice toggle text", "group");
    } else if (g_str_equal(kind, "chip")) {
        for (guint i = 0; i < osd_chip_count(); i++)
            osd_picks_add(picks, osd_chip_get(i)->id, osd_chip_get(i)->name);
    } else if (g_str_equal(kind, "panel")) {
        for (guint i = 0; i < osd_panel_count(); i++)
            osd_picks_add(picks, osd_panel_get(i)->id, NULL);
    } else if (g_str_equal(kind, "pin")) {
        for (guint i = 0; i < PORTS * PINS_IN_A_PORT; i++) {
            g_autofree char *pin =
                g_strdup_printf("P%u.%u", i / PINS_IN_A_PORT, i % PINS_IN_A_PORT);
            osd_picks_add(picks, pin, NULL);
        }
    } else if (g_str_equal(kind, "key")) {
        add_words(picks, "menu up down left right enter back");
    }
    g_autoptr(GPtrArray) declared = osd_declared_all(root, kind);
    OSD_EACH (const OsdElement, definition, declared)
        osd_picks_add(picks, osd_element_get(definition, "id"), NULL);
}

GPtrArray *osd_picks_of_kind(const OsdElement *near, const char *kind) {
    GPtrArray *picks = osd_picks_new();
    add_kind(picks, near, kind);
    return picks;
}

GPtrArray *osd_picks_of_setting(const OsdElement *setting) {
    GPtrArray *picks = osd_picks_new();
    if (osd_element_is_one_of(setting, "toggle"))
        add_words(picks, "off on");
    if (!osd_element_is_one_of(setting, "choice"))
        return picks;
    add_attribute_values(picks, setting, "option", "id");
    if (picks->len == 0 && osd_element_get(setting, "role") != NULL)
        add_kind(picks, setting, osd_element_get(setting, "role"));
    return picks;
}

static gboolean is_chip_option(const OsdElement *element) {
    return osd_element_is(element, "option") && osd_element_is_one_of(element->parent, "target");
}

static const OsdChipOption *chip_options(const OsdElement *target) {
    static const OsdChipOption none = {0};
    const char *id = osd_element_get(target, "chip");
    const OsdChip *chip = id != NULL ? osd_chip_find(id, NULL) : NULL;
    return chip != NULL && chip->compiler != NULL && chip->compiler->options != NULL
               ? chip->compiler->options
               : &none;
}

static void add_chip_option(GPtrArray *picks, const OsdElement *element, const char *name) {
    for (const OsdChipOption *option = chip_options(element->parent); option->name != NULL;
         option++) {
        g_autofree char *title = g_strdup_printf("%s: %s", option->name, option->summary);
        if (g_str_equal(name, "name"))
            osd_picks_add(picks, option->name, title);
        if (!g_str_equal(name, "value") ||
            g_strcmp0(option->name, osd_element_get(element, "name")) != 0)
            continue;
        if (option->max == 1)
            add_words(picks, "yes no");
        for (int i = 0; option->max > 1 && i <= MIN(option->max, MOST_LISTED_NUMBERS); i++) {
            g_autofree char *number = g_strdup_printf("%d", i);
            osd_picks_add(picks, number, NULL);
        }
    }
}

/* The schema gives no kind to what a project does not declare itself. */
static const char *kind_of(const OsdElement *element, const OsdAttributeRule *rule) {
    if (rule->refers_to != NULL)
        return rule->refers_to;
    if (osd_word_is_one_of(rule->name, "chip panel"))
        return rule->name;
    if (g_str_equal(rule->name, "raster"))
        return "panel";
    if (g_str_equal(rule->name, "fallback"))
        return "font";
    if (g_strcmp0(rule->type, "pin") == 0)
        return "pin";
    return g_strcmp0(rule->type, "typeset-rule") == 0 ||
                   (element->parent == NULL && g_str_equal(rule->name, "languages"))
               ? "language"
               : NULL;
}

static const OsdElement *setting_around(const OsdElement *element) {
    while (element->parent != NULL && !osd_element_is(element, "choice") &&
           osd_element_get(element, "setting") == NULL)
        element = element->parent;
    return osd_element_is(element, "choice")
               ? element
               : osd_declared_find(element, "setting", osd_element_get(element, "setting"));
}

GPtrArray *osd_picks_for(const OsdElement *element, const OsdAttributeRule *rule) {
    const char *kind = kind_of(element, rule);
    if (g_strcmp0(kind, "option") == 0)
        return osd_picks_of_setting(setting_around(element));
    GPtrArray *picks = osd_picks_new();
    for (guint i = 0; rule->words != NULL && i < rule->words->len; i++) {
        if (!g_str_equal(rule->words->pdata[i], "center"))
            add_words(picks, rule->words->pdata[i]);
    }
    if (is_chip_option(element))
        add_chip_option(picks, element, rule->name);
    if (g_str_equal(rule->name, "typeset"))
        add_words(picks, "yes no");
    if (g_str_equal(rule->name, "reset"))
        add_words(picks, "all");
    if (kind != NULL)
        add_kind(picks, element, kind);
    if (g_str_equal(rule->name, "reset"))
        add_kind(picks, element, "setting");
    if (osd_word_is_one_of(rule->name, "only typeset"))
        add_kind(picks, element, "chip");
    if (osd_element_is(element, "on") && g_str_equal(rule->name, "key"))
        add_words(picks, "digit any");
    return picks;
}

gboolean osd_picks_are_open(const OsdElement *element, const OsdAttributeRule *rule) {
    const char *kind = kind_of(element, rule);
    return kind != NULL && (osd_word_is_one_of(kind, "action icon") ||
                            (g_str_equal(kind, "group") && !rule->is_list) ||
                            (g_str_equal(kind, "language") && element->parent == NULL));
}

OsdForm osd_form_of(const OsdElement *element, const OsdAttributeRule *rule) {
    static const struct {
        const char *kind;
        OsdForm form;
    } forms[] = {{"text", OSD_FORM_WORDING},
                 {"condition", OSD_FORM_CONDITION},
                 {"assignments", OSD_FORM_ASSIGNMENTS},
                 {"file", OSD_FORM_FILE}};
    const char *kind = kind_of(element, rule);
    for (gsize i = 0; i < G_N_ELEMENTS(forms); i++) {
        if (g_strcmp0(kind, forms[i].kind) == 0)
            return forms[i].form;
    }
    if (rule->declares != NULL)
        return OSD_FORM_NAME;
    if (rule->is_integer)
        return OSD_FORM_NUMBER;
    if (rule->words != NULL)
        return rule->words->len == 2 && g_str_equal(rule->words->pdata[0], "yes")
                   ? OSD_FORM_SWITCH
                   : OSD_FORM_PICK_ONE;
    if (kind != NULL || is_chip_option(element))
        return rule->is_list || g_str_equal(rule->name, "typeset") ? OSD_FORM_PICK_MANY
                                                                   : OSD_FORM_PICK_ONE;
    if (osd_element_is(element, "rom"))
        return OSD_FORM_FILE;
    if (g_strcmp0(rule->type, "pin-list") == 0)
        return OSD_FORM_PINS;
    return g_strcmp0(rule->type, "rgb") == 0 ? OSD_FORM_RGB : OSD_FORM_TEXT;
}

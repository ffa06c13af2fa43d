#include "editing/screens/osd-picks.h"

#include "base/osd-each.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-compiler.h"
#include "editing/osd-element-track.h"
#include "editing/screens/osd-declared.h"
#include "editing/screens/osd-vocabulary.h"
#include "font/osd-font.h"
#include "video/osd-panel.h"

enum { PORTS = 4, PINS_IN_A_PORT = 8, MOST_LISTED_NUMBERS = 256 };

static void free_choice(gpointer data) {
    OsdPick *choice = data;
    g_free(choice->value);
    g_free(choice->title);
    g_free(choice->lack);
    g_free(choice);
}

GPtrArray *osd_picks_new(void) {
    return g_ptr_array_new_with_free_func(free_choice);
}

void osd_picks_add(GPtrArray *choices, const char *value, const char *title) {
    if (value == NULL)
        return;
    OSD_EACH (const OsdPick, known, choices) {
        if (g_str_equal(known->value, value))
            return;
    }
    const OsdPick choice = {g_strdup(value), g_strdup(title != NULL ? title : value), NULL};
    g_ptr_array_add(choices, g_memdup2(&choice, sizeof choice));
}

static void add_words(GPtrArray *choices, const char *words) {
    g_auto(GStrv) values = g_strsplit(words, " ", -1);
    for (guint i = 0; values[i] != NULL; i++) {
        g_autofree char *title = osd_word_title(values[i]);
        osd_picks_add(choices, values[i], title);
    }
}

static void add_attribute_values(GPtrArray *choices, const OsdElement *element, const char *holders,
                                 const char *name) {
    if (osd_element_is_one_of(element, holders))
        osd_picks_add(choices, osd_element_get(element, name), NULL);
    OSD_EACH (const OsdElement, child, element->children)
        add_attribute_values(choices, child, holders, name);
}

static void add_built_in_icons(GPtrArray *choices) {
    g_autoptr(OsdFont) icons = osd_font_load("builtin:icons", NULL, NULL, NULL);
    for (guint i = 0; i < osd_font_length(icons); i++)
        osd_picks_add(choices, osd_font_get(icons, i)->name, NULL);
}

static void add_kind(GPtrArray *choices, const OsdElement *near, const char *kind) {
    const OsdElement *root = osd_element_root(near);
    if (g_str_equal(kind, "language")) {
        g_auto(GStrv) codes = osd_declared_languages(root);
        for (guint i = 0; codes[i] != NULL; i++)
            osd_picks_add(choices, codes[i], NULL);
    } else if (g_str_equal(kind, "icon")) {
        add_attribute_values(choices, root, "glyph", "name");
        add_built_in_icons(choices);
    } else if (g_str_equal(kind, "action")) {
        add_attribute_values(choices, root, "item on", "action");
    } else if (g_str_equal(kind, "group")) {
        add_attribute_values(choices, root, "number choice toggle text", "group");
    } else if (g_str_equal(kind, "chip")) {
        for (guint i = 0; i < osd_chip_count(); i++)
            osd_picks_add(choices, osd_chip_get(i)->id, osd_chip_get(i)->name);
    } else if (g_str_equal(kind, "panel")) {
        for (guint i = 0; i < osd_panel_count(); i++)
            osd_picks_add(choices, osd_panel_get(i)->id, NULL);
    } else if (g_str_equal(kind, "pin")) {
        for (guint i = 0; i < PORTS * PINS_IN_A_PORT; i++) {
            g_autofree char *pin =
                g_strdup_printf("P%u.%u", i / PINS_IN_A_PORT, i % PINS_IN_A_PORT);
            osd_picks_add(choices, pin, NULL);
        }
    } else if (g_str_equal(kind, "key")) {
        add_words(choices, "menu up down left right enter back");
    }
    g_autoptr(GPtrArray) declared = osd_declared_all(root, kind);
    OSD_EACH (const OsdElement, definition, declared)
        osd_picks_add(choices, osd_element_get(definition, "id"), NULL);
}

GPtrArray *osd_picks_of_kind(const OsdElement *near, const char *kind) {
    GPtrArray *choices = osd_picks_new();
    add_kind(choices, near, kind);
    return choices;
}

GPtrArray *osd_picks_of_setting(const OsdElement *setting) {
    GPtrArray *choices = osd_picks_new();
    if (osd_element_is_one_of(setting, "toggle"))
        add_words(choices, "off on");
    if (!osd_element_is_one_of(setting, "choice"))
        return choices;
    add_attribute_values(choices, setting, "option", "id");
    if (choices->len == 0 && osd_element_get(setting, "role") != NULL)
        add_kind(choices, setting, osd_element_get(setting, "role"));
    return choices;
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

static void add_chip_option(GPtrArray *choices, const OsdElement *element, const char *name) {
    for (const OsdChipOption *option = chip_options(element->parent); option->name != NULL;
         option++) {
        g_autofree char *title = g_strdup_printf("%s: %s", option->name, option->summary);
        if (g_str_equal(name, "name"))
            osd_picks_add(choices, option->name, title);
        if (!g_str_equal(name, "value") ||
            g_strcmp0(option->name, osd_element_get(element, "name")) != 0)
            continue;
        if (option->max == 1)
            add_words(choices, "yes no");
        for (int i = 0; option->max > 1 && i <= MIN(option->max, MOST_LISTED_NUMBERS); i++) {
            g_autofree char *number = g_strdup_printf("%d", i);
            osd_picks_add(choices, number, NULL);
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
    GPtrArray *choices = osd_picks_new();
    for (guint i = 0; rule->words != NULL && i < rule->words->len; i++) {
        if (!g_str_equal(rule->words->pdata[i], "center"))
            add_words(choices, rule->words->pdata[i]);
    }
    if (is_chip_option(element))
        add_chip_option(choices, element, rule->name);
    if (g_str_equal(rule->name, "typeset"))
        add_words(choices, "yes no");
    if (g_str_equal(rule->name, "reset"))
        add_words(choices, "all");
    if (kind != NULL)
        add_kind(choices, element, kind);
    if (g_str_equal(rule->name, "reset"))
        add_kind(choices, element, "setting");
    if (osd_word_is_one_of(rule->name, "only typeset"))
        add_kind(choices, element, "chip");
    if (osd_element_is(element, "on") && g_str_equal(rule->name, "key"))
        add_words(choices, "digit any");
    return choices;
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
    if (osd_element_is(element, "rom") || g_str_equal(rule->name, "edid"))
        return OSD_FORM_FILE;
    if (g_strcmp0(rule->type, "pin-list") == 0)
        return OSD_FORM_PINS;
    return g_strcmp0(rule->type, "rgb") == 0 ? OSD_FORM_RGB : OSD_FORM_TEXT;
}

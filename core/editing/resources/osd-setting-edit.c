#include "editing/resources/osd-setting-edit.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/references/osd-references.h"
#include "editing/resources/osd-language-names.h"

const OsdElement *osd_setting_with_role(const OsdDocument *document, const char *role) {
    g_autoptr(GPtrArray) settings = osd_declared_all(document->root, "setting");
    OSD_EACH (const OsdElement, setting, settings) {
        if (g_strcmp0(osd_element_get(setting, "role"), role) == 0)
            return setting;
    }
    return NULL;
}

const OsdRecipe osd_setting_recipes[] = {
    [OSD_NEW_NUMBER] = {"number", "setting", "level", " min=\"0\" max=\"100\" default=\"50\"/>"},
    [OSD_NEW_CHOICE] = {"choice", "setting", "mode",
                        ">\n  <option id=\"one\" text=\"One\"/>"
                        "\n  <option id=\"two\" text=\"Two\"/>\n</choice>"},
    [OSD_NEW_TOGGLE] = {"toggle", "setting", "switch", "/>"},
    [OSD_NEW_TEXT] = {"text", "setting", "name", " length=\"8\"/>"},
    [OSD_NEW_LANGUAGE_CHOICE] = {"choice", "setting", "language", " role=\"language\"/>"},
    [OSD_NEW_THEME_CHOICE] = {"choice", "setting", "theme", " role=\"theme\"/>"},
};

static char *with_languages(const OsdEdit *edit, const OsdDocument *document, const char *choice) {
    g_auto(GStrv) codes = osd_declared_languages(document->root);
    g_autoptr(GString) options = g_string_new(NULL);
    for (char **code = codes; *code != NULL; code++) {
        g_autofree char *option = osd_edit_compose(edit, "option", "id", *code, "text",
                                                   osd_language_own_name(*code), NULL);
        g_string_append_printf(options, "%s%s", code > codes ? "\n" : "", option);
    }
    return osd_xml_nest(choice, options->str);
}

char *osd_edit_add_setting(OsdEdit *edit, const OsdDocument *document, OsdNewSetting kind) {
    const OsdRecipe *recipe = &osd_setting_recipes[kind];
    char *id = osd_id_invent(document, &(OsdSymbol){.kind = recipe->kind}, recipe->wish);
    g_autofree char *plain = osd_recipe_xml(recipe, id);
    g_autofree char *xml =
        kind == OSD_NEW_LANGUAGE_CHOICE ? with_languages(edit, document, plain) : g_strdup(plain);
    osd_edit_place_in(edit, document, "settings", xml);
    return id;
}

static void add_option(OsdEdit *edit, const OsdElement *choice, const char *id, const char *text) {
    g_autofree char *xml = osd_edit_compose(edit, "option", "id", id, "text", text, NULL);
    osd_edit_append(edit, choice, xml);
}

char *osd_edit_add_option(OsdEdit *edit, const OsdDocument *document, const OsdElement *choice) {
    const OsdSymbol option = {.kind = "option", .owner = osd_element_get(choice, "id")};
    char *id = osd_id_invent(document, &option, "option");
    g_autofree char *text = osd_word_title(id);
    add_option(edit, choice, id, text);
    return id;
}

void osd_change_type_option(OsdChange *change, const OsdElement *option, const char *language,
                            const char *text) {
    const OsdSymbol symbol = osd_definition_symbol(option);
    g_autofree char *untouched = symbol.id != NULL ? osd_word_title(symbol.id) : NULL;
    const gboolean is_made_up = untouched != NULL &&
                                g_strcmp0(osd_element_get(option, "text"), untouched) == 0 &&
                                g_regex_match_simple("^(one|two|option(-\\d+)?)$", symbol.id, 0, 0);
    osd_text_value_type(change, option, "text", language, text);
    if (!is_made_up)
        return;
    g_autofree char *id = osd_id_invent(change->document, &symbol, text);
    osd_edit_rename(change->edit, change->document, &symbol, id, NULL);
}

void osd_edit_offer(OsdEdit *edit, const OsdElement *choice, const char *id, const char *text) {
    if (osd_element_child(choice, "option") != NULL)
        add_option(edit, choice, id, text);
}

int osd_number_get(const OsdElement *number, const char *name) {
    const int usual = g_str_equal(name, "default") ? osd_number_get(number, "min")
                      : g_str_equal(name, "max")   ? 100
                                                   : g_str_equal(name, "step");
    return osd_element_int(number, name, usual);
}

static void set_number(OsdEdit *edit, const OsdElement *number, const char *name, int value) {
    g_autofree char *text = g_strdup_printf("%d", value);
    if (value != osd_number_get(number, name))
        osd_edit_set_attribute(edit, number, name, text);
}

gboolean osd_edit_set_range(OsdEdit *edit, const OsdElement *number, const char *name,
                            const char *typed, GError **error) {
    const OsdAttributeRule *rule = osd_schema_attribute_rule(number, name);
    int min = osd_number_get(number, "min");
    int max = osd_number_get(number, "max");
    const gboolean is_default = g_str_equal(name, "default");
    const int least = is_default ? MIN(min, max) : (int)rule->min + g_str_equal(name, "max");
    const int most = is_default ? MAX(min, max) : (int)rule->max - g_str_equal(name, "min");
    g_autoptr(GString) text = g_string_new(typed);
    g_string_replace(text, "−", "-", 0);
    gint64 value = 0;
    if (!g_ascii_string_to_signed(g_strstrip(text->str), 10, least, most, &value, NULL))
        return osd_fail(error, "Type a whole number from %d to %d", least, most);
    set_number(edit, number, name, (int)value);
    if (g_str_equal(name, "min")) {
        min = (int)value;
        set_number(edit, number, "max", max = MAX(max, min + 1));
    } else if (g_str_equal(name, "max")) {
        max = (int)value;
        set_number(edit, number, "min", min = MIN(min, max - 1));
    }
    if (!is_default && osd_element_get(number, "default") != NULL)
        set_number(edit, number, "default", CLAMP(osd_number_get(number, "default"), min, max));
    return TRUE;
}

gboolean osd_edit_reorder(OsdEdit *edit, const OsdElement *element, gboolean earlier) {
    const OsdElement *other = osd_element_sibling(element, earlier ? -1 : 1);
    if (other != NULL)
        osd_edit_move(edit, earlier ? element : other, element->parent, earlier ? other : element);
    return other != NULL;
}

#include "editing/elements/osd-titles.h"

#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-vocabulary.h"

typedef struct {
    const char *word, *title;
} Title;

static char *look_up(const Title *titles, gsize count, const char *word) {
    for (gsize i = 0; i < count; i++) {
        if (g_str_equal(titles[i].word, word))
            return g_strdup(titles[i].title);
    }
    return NULL;
}

char *osd_word_title(const char *word) {
    static const Title titles[] = {{"i2c", "I²C"}, {"spi", "SPI"}};
    char *title = look_up(titles, G_N_ELEMENTS(titles), word);
    if (title == NULL)
        title = g_strdelimit(g_strdup(word), "-", ' ');
    title[0] = g_ascii_toupper(title[0]);
    return title;
}

char *osd_element_title(const char *name) {
    static const Title titles[] = {
        {"osdproject", "Project"},     {"popup", "Pop-up"},
        {"use", "Instance"},           {"on", "Key Action"},
        {"rom", "Stock ROM"},          {"row", "Row Effects"},
        {"mode", "Input Mode"},        {"language", "Language Options"},
        {"focused", "When Focused"},   {"adjusting", "When Adjusting"},
        {"disabled", "When Disabled"}, {"selected", "When Selected"},
    };
    char *title = look_up(titles, G_N_ELEMENTS(titles), name);
    return title != NULL ? title : osd_word_title(name);
}

char *osd_summary_for_people(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GRegex) marks = g_regex_new("<([a-z-]+)>|`([^`]*)`", 0, 0, NULL);
    g_autofree char *bare = g_regex_replace(marks, valid, -1, 0, "\\1\\2", 0, NULL);
    GString *plain = g_string_new(bare);
    g_string_replace(plain, "; @@ is a literal @", "", 0);
    g_string_replace(plain, " or @string", "", 0);
    return g_string_free(plain, FALSE);
}

char *osd_attribute_title(const char *element_name, const char *name) {
    static const Title titles[] = {
        {"id", "Name"},
        {"edid", "EDID file"},
        {"col", "Column"},
        {"cols", "Width"},
        {"rows", "Height"},
        {"item-cols", "Item width"},
        {"item-rows", "Item height"},
        {"src", "File"},
        {"rgb", "Colour"},
        {"lang", "Language"},
        {"only", "Only in"},
        {"paper", "Background"},
        {"do", "Then"},
        {"start", "Start screen"},
        {"crystal-mhz", "Crystal (MHz)"},
        {"icon name", "Icon"},
        {"cell name", "Icon"},
        {"cell char", "Character"},
        {"language id", "Language"},
        {"board keys", "Key pins"},
    };
    g_autofree char *qualified = g_strconcat(element_name, " ", name, NULL);
    char *title = look_up(titles, G_N_ELEMENTS(titles), qualified);
    if (title == NULL)
        title = look_up(titles, G_N_ELEMENTS(titles), name);
    if (title == NULL && osd_word_is_one_of(name, "scl sda sck mosi miso cs"))
        title = g_ascii_strup(name, -1);
    return title != NULL ? title : osd_word_title(name);
}

static char *join_values(const OsdElement *element, guint most) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (guint i = 0; i < MIN(element->attributes->len, most); i++)
        g_strv_builder_add(builder, ((const OsdAttribute *)element->attributes->pdata[i])->value);
    g_auto(GStrv) values = g_strv_builder_end(builder);
    return g_strjoinv(" ", values);
}

char *osd_element_caption(const OsdElement *element, const char *language) {
    static const char *const telling[] = {"id",   "name", "char", "setting", "opens", "action",
                                          "part", "key",  "fill", "src",     "code",  "do"};
    if (osd_element_is(element, "target") && osd_element_get(element, "chip") != NULL)
        return g_ascii_strup(osd_element_get(element, "chip"), -1);
    if (osd_element_is_one_of(element, "override option row") &&
        osd_element_get(element, "id") == NULL)
        return join_values(element, 2);
    const OsdElement *worded = element;
    if (osd_element_is(element, "item") && osd_element_get(element, "text") == NULL &&
        osd_element_child(element, "label") != NULL)
        worded = osd_element_child(element, "label");
    const char *text = osd_element_is(worded, "label") ? osd_element_inherit(worded, "text")
                                                       : osd_element_get(worded, "text");
    if (text != NULL && osd_element_get(element, "id") == NULL)
        return g_strdup(osd_text_value_shown(element, text, language));
    for (gsize i = 0; i < G_N_ELEMENTS(telling); i++) {
        if (osd_element_get(element, telling[i]) != NULL)
            return g_strdup(osd_element_get(element, telling[i]));
    }
    return g_strdup("");
}

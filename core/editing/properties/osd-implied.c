#include "editing/properties/osd-implied.h"

#include "chip/osd-feature.h"
#include "editing/elements/osd-vocabulary.h"

/* The schema says "12 unless given". */
static char *documented_value(const OsdAttributeRule *rule) {
    const char *end = strstr(rule->summary, " unless given");
    if (end == NULL)
        return NULL;
    const char *start = end;
    while (start > rule->summary && start[-1] != ' ')
        start--;
    g_autofree char *word = g_strndup(start, end - start);
    const gboolean is_value =
        rule->words != NULL ? g_ptr_array_find_with_equal_func(rule->words, word, g_str_equal, NULL)
        : rule->is_integer  ? g_ascii_string_to_signed(word, 10, rule->min, rule->max, NULL, NULL)
        : rule->pattern != NULL
            ? rule->refers_to == NULL && g_regex_match(rule->pattern, word, 0, NULL) &&
                  strpbrk(word, G_CSET_DIGITS) != NULL
            : FALSE;
    return is_value ? g_steal_pointer(&word) : NULL;
}

static char *placed_value(const OsdStage *stage, const OsdElement *element, const char *name) {
    if (osd_word_is_one_of(name, "col row") && osd_place_is_free(element)) {
        const OsdSpot spot = osd_place_slack(element);
        return g_strdup_printf("%d", g_str_equal(name, "col") ? spot.col : spot.row);
    }
    const OsdRect bounds = stage != NULL && osd_word_is_one_of(name, "cols rows")
                               ? osd_stage_bounds(stage, element)
                               : (OsdRect){0};
    if (osd_rect_is_empty(bounds))
        return NULL;
    return g_strdup_printf("%d", g_str_equal(name, "cols") ? bounds.width : bounds.height);
}

static gboolean overflows(const OsdElement *list) {
    int rows = 0;
    OSD_EACH (const OsdElement, child, list->children)
        rows += osd_place_is_slot(child) ? osd_place_slot_size(list).row : 0;
    return rows > osd_element_int(list, "rows", 1);
}

char *osd_implied_value(const OsdStage *stage, const OsdElement *element,
                        const OsdAttributeRule *rule) {
    char *value = placed_value(stage, element, rule->name);
    if (value == NULL)
        value = documented_value(rule);
    const OsdFeatureId feature = osd_feature_find(element->name, rule->name);
    if (value == NULL && feature != OSD_FEATURE_COUNT && rule->refers_to == NULL)
        value = osd_feature_spell(feature, osd_feature_get(feature)->plain);
    if (value == NULL && g_str_equal(rule->name, "align"))
        value = g_strdup("left");
    if (g_str_equal(rule->name, "arrows")) {
        g_free(value);
        return g_strdup(overflows(element) ? "yes" : "no");
    }
    if (value == NULL && g_str_equal(rule->name, "timeout"))
        value = g_strdup("Never");
    return value;
}

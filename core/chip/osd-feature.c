#include "chip/osd-feature.h"

#include "chip/osd-effects-class.h"

#include <stdlib.h>

static const char *const yes_no[] = {"no", "yes", NULL};
static const char *const edges[] = {
    "none",        "border",         "shadow",    "shadow-down",     "shadow-down-left",
    "shadow-left", "shadow-up-left", "shadow-up", "shadow-up-right", "shadow-right",
    NULL};
static const char *const bevels[] = {"flat", "raised", "sunken", "ridge", "groove", NULL};
static const char *const transitions[] = {"none", "fade", "wipe", "wipe-up", NULL};
static const char *const speeds[] = {"normal", "fast", NULL};
static const char *const mixes[] = {"none", "half-tone", "or", "and", "xor", NULL};
static const char *const boxes[] = {"none", "before", "after", "split", NULL};
static const char *const window_modes[] = {"fill", "clip", "hole", NULL};
static const char *const backdrops[] = {"the video", "a colour", NULL};

#define CELL(member) .level = OSD_LEVEL_CELL, .offset = offsetof(OsdCellEffects, member)
#define ROW(member) .level = OSD_LEVEL_ROW, .offset = offsetof(OsdRowEffects, member)
#define WINDOW(member) .level = OSD_LEVEL_WINDOW, .offset = offsetof(OsdWindowEffects, member)
#define SCREEN(member) .level = OSD_LEVEL_SCREEN, .offset = offsetof(OsdScreenEffects, member)
#define COLOUR(member) .level = OSD_LEVEL_COLOUR, .offset = offsetof(OsdColourEffects, member)

static const OsdFeature features[OSD_FEATURE_COUNT] = {
    [OSD_FEATURE_BLINK] = {"blink", CELL(blink), .words = yes_no},
    [OSD_FEATURE_UNDERLINE] = {"underline", CELL(underline), .words = yes_no},
    [OSD_FEATURE_ITALIC] = {"italic", CELL(italic), .words = yes_no},
    [OSD_FEATURE_EDGE] = {"edge", CELL(edge), .words = edges},
    [OSD_FEATURE_DOUBLE_WIDTH] = {"double-width", ROW(wide), .words = yes_no},
    [OSD_FEATURE_DOUBLE_HEIGHT] = {"double-height", ROW(tall), .words = yes_no},
    [OSD_FEATURE_CHAR_HEIGHT] = {"char-height", ROW(char_height)},
    [OSD_FEATURE_ROW_SPACING] = {"row-spacing", ROW(spacing)},
    [OSD_FEATURE_SHADOW_X] = {"shadow-x", "shadow", WINDOW(shadow_x)},
    [OSD_FEATURE_SHADOW_Y] = {"shadow-y", "shadow", WINDOW(shadow_y)},
    [OSD_FEATURE_BORDER] = {"border", WINDOW(border)},
    [OSD_FEATURE_BEVEL] = {"bevel", WINDOW(bevel), .words = bevels},
    [OSD_FEATURE_PADDING_X] = {"padding-x", "padding", WINDOW(padding_x)},
    [OSD_FEATURE_PADDING_Y] = {"padding-y", "padding", WINDOW(padding_y)},
    [OSD_FEATURE_ZOOM_X] = {"zoom-x", "zoom", SCREEN(zoom_x), .plain = 1},
    [OSD_FEATURE_ZOOM_Y] = {"zoom-y", "zoom", SCREEN(zoom_y), .plain = 1},
    [OSD_FEATURE_COLUMN_SPACING] = {"column-spacing", SCREEN(column_spacing)},
    [OSD_FEATURE_EXTEND] = {"extend", SCREEN(extend), .words = yes_no},
    [OSD_FEATURE_OPACITY] = {"opacity", SCREEN(opacity), .plain = 100},
    [OSD_FEATURE_TRANSITION] = {"transition", SCREEN(transition), .words = transitions},
    [OSD_FEATURE_TRANSITION_SPEED] = {"transition-speed", SCREEN(fast_transition), .words = speeds},
    [OSD_FEATURE_BLINK_PERIOD] = {"blink-period", SCREEN(blink_period)},
    [OSD_FEATURE_BITMAP] = {"bitmap", SCREEN(bitmap), .words = yes_no},
    [OSD_FEATURE_BACKDROP] = {"backdrop", SCREEN(has_backdrop), .words = backdrops},
    [OSD_FEATURE_COLOUR_OPACITY] = {"opacity", COLOUR(opacity), .plain = 100},
    [OSD_FEATURE_COLOUR_MIX] = {"mix", COLOUR(mix), .words = mixes},
    [OSD_FEATURE_BOX] = {"box", CELL(box), .words = boxes},
    [OSD_FEATURE_WINDOW_MODE] = {"window-mode", SCREEN(window_mode), .words = window_modes},
};

const OsdFeature *osd_feature_get(OsdFeatureId id) {
    return &features[id];
}

OsdFeatureId osd_feature_find(const char *element, const char *attribute) {
    static const struct {
        const char *attribute;
        OsdFeatureId id;
    } colours[] = {
        {"edge-colour", OSD_FEATURE_EDGE},
        {"box-colour", OSD_FEATURE_BOX},
        {"border-colour", OSD_FEATURE_BORDER},
        {"shadow-colour", OSD_FEATURE_SHADOW_X},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(colours); i++) {
        if (g_str_equal(attribute, colours[i].attribute))
            return colours[i].id;
    }
    OsdFeatureId id = 0;
    for (; id < OSD_FEATURE_COUNT; id++) {
        if ((features[id].level == OSD_LEVEL_COLOUR) == g_str_equal(element, "colour") &&
            (g_str_equal(attribute, features[id].attribute) ||
             g_strcmp0(attribute, features[id].shorthand) == 0))
            break;
    }
    return id;
}

guint osd_feature_value(OsdFeatureId id, gconstpointer effects) {
    return G_STRUCT_MEMBER(guint, effects, features[id].offset);
}

void osd_feature_set_value(OsdFeatureId id, gpointer effects, guint value) {
    G_STRUCT_MEMBER(guint, effects, features[id].offset) = value;
}

char *osd_feature_spell(OsdFeatureId id, guint value) {
    return features[id].words != NULL ? g_strdup(features[id].words[value])
                                      : g_strdup_printf("%u", value);
}

OsdFeatureSet osd_features_in(OsdLevel level, gconstpointer effects) {
    OsdFeatureSet set = 0;
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        if (features[id].level == level && osd_feature_value(id, effects) != features[id].plain)
            set |= (OsdFeatureSet)1 << id;
    }
    return set;
}

const OsdChipFeature *osd_chip_feature(const OsdChip *chip, OsdFeatureId id) {
    static const OsdChipFeature lacking;
    const OsdEffectsClass *effects = osd_chip_effects(chip);
    return id < effects->feature_count ? &effects->features[id] : &lacking;
}

/* What stands in for a word: the usual way of a shadow, a bevel of one step, another transition. */
static guint next_best(OsdFeatureId id, guint wanted) {
    if (id == OSD_FEATURE_EDGE && wanted > OSD_EDGING_SHADOW)
        return OSD_EDGING_SHADOW;
    if (id == OSD_FEATURE_BEVEL && wanted >= OSD_BEVEL_RIDGE)
        return wanted == OSD_BEVEL_RIDGE ? OSD_BEVEL_RAISED : OSD_BEVEL_SUNKEN;
    if (id == OSD_FEATURE_TRANSITION)
        return wanted == OSD_TRANSITION_WIPE ? OSD_TRANSITION_FADE : OSD_TRANSITION_WIPE;
    return features[id].plain;
}

static guint nearest_word(OsdFeatureId id, const char *const *possible, guint wanted) {
    for (guint tries = 0; tries < 3; tries++, wanted = next_best(id, wanted)) {
        if (g_strv_contains(possible, features[id].words[wanted]))
            return wanted;
    }
    return features[id].plain;
}

static guint nearest_number(const char *const *ranges, int wanted) {
    int best = G_MAXINT;
    for (; *ranges != NULL; ranges++) {
        char *end = NULL;
        const int first = (int)g_ascii_strtoll(*ranges, &end, 10);
        const int last = *end == '-' ? (int)g_ascii_strtoll(end + 1, NULL, 10) : first;
        const int near = CLAMP(wanted, first, last);
        if (abs(near - wanted) < abs(best - wanted))
            best = near;
    }
    return best;
}

guint osd_chip_feature_nearest(const OsdChip *chip, OsdFeatureId id, guint wanted) {
    const OsdChipFeature *own = osd_chip_feature(chip, id);
    if (own->support == OSD_LACKING)
        return features[id].plain;
    if (own->values == NULL || wanted == features[id].plain)
        return wanted;
    g_auto(GStrv) values = g_strsplit(own->values, " ", -1);
    return features[id].words != NULL ? nearest_word(id, (const char *const *)values, wanted)
                                      : nearest_number((const char *const *)values, (int)wanted);
}

void osd_chip_fit_effects(const OsdChip *chip, OsdLevel level, gpointer effects) {
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        if (features[id].level == level)
            osd_feature_set_value(
                id, effects, osd_chip_feature_nearest(chip, id, osd_feature_value(id, effects)));
    }
}

char *osd_chip_feature_describe(const OsdChip *chip, OsdFeatureId id) {
    static const char *const supports[] = {
        [OSD_LACKING] = "lacking", [OSD_BUILT] = "built", [OSD_NATIVE] = "native"};
    const OsdChipFeature *own = osd_chip_feature(chip, id);
    GString *text = g_string_new(supports[own->support]);
    if (own->values != NULL)
        g_string_append_printf(text, " (%s)", own->values);
    if (own->summary != NULL)
        g_string_append_printf(text, ": %s", own->summary);
    return g_string_free(text, FALSE);
}

#include "editing/properties/osd-ability.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-feature.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"

static const OsdElement *subject_of(const OsdElement *element) {
    return osd_element_is(element, "override") ? element->parent : element;
}

static const OsdChip *chip_called(const char *id) {
    return id != NULL ? osd_chip_find(id, NULL) : NULL;
}

/* A target, or an override for one chip, speaks of its own chip, whichever is looked at. */
static const OsdChip *chip_for(const OsdChip *shown, const OsdElement *element) {
    const OsdElement *top = osd_element_top(element);
    if (osd_element_is_one_of(top, "target"))
        return chip_called(osd_element_get(top, "chip"));
    if (osd_element_is(element, "override") && osd_element_get(element, "chip") != NULL)
        return chip_called(osd_element_get(element, "chip"));
    return shown;
}

static char *lack_of_bus(const OsdChip *chip, gboolean spi) {
    if (spi ? chip->has_spi : chip->i2c_address != 0)
        return NULL;
    g_autofree char *name = g_ascii_strup(chip->id, -1);
    return g_strdup_printf("The %s has no %s", name, spi ? "SPI" : "I²C");
}

static char *about(const OsdChip *chip, const char *opening, const char *details) {
    g_autofree char *name = g_ascii_strup(chip->id, -1);
    return g_strdup_printf("%s the %s%s%s", opening, name, details != NULL ? ": " : "",
                           details != NULL ? details : "");
}

char *osd_ability_lack(const OsdChip *chip, const OsdElement *element, const char *name) {
    chip = chip_for(chip, element);
    if (chip == NULL)
        return NULL;
    if (osd_element_is(element, "board") && osd_word_is_one_of(name, "sck mosi cs miso"))
        return lack_of_bus(chip, TRUE);
    if (osd_element_is(element, "board") && osd_word_is_one_of(name, "scl sda address acknowledge"))
        return lack_of_bus(chip, FALSE);
    const OsdFeatureId id = osd_feature_find(subject_of(element)->name, name);
    if (id == OSD_FEATURE_COUNT || osd_chip_feature(chip, id)->support != OSD_LACKING)
        return NULL;
    return about(chip, "Not on", osd_chip_feature(chip, id)->summary);
}

char *osd_ability_lack_of_word(const OsdChip *chip, const OsdElement *element, const char *name,
                               const char *word) {
    chip = chip_for(chip, element);
    if (chip == NULL)
        return NULL;
    if (osd_element_is(element, "board") && g_str_equal(name, "bus"))
        return lack_of_bus(chip, g_str_equal(word, "spi"));
    const OsdFeatureId id = osd_feature_find(subject_of(element)->name, name);
    const char *const *words = id != OSD_FEATURE_COUNT ? osd_feature_get(id)->words : NULL;
    for (guint i = 0; words != NULL && words[i] != NULL; i++) {
        if (g_str_equal(words[i], word) && osd_chip_feature_nearest(chip, id, i) != i)
            return about(chip, "Not on", NULL);
    }
    return NULL;
}

char *osd_ability_note(const OsdChip *chip, const OsdElement *element, const char *name) {
    chip = chip_for(chip, element);
    if (chip == NULL)
        return NULL;
    if (osd_element_is_one_of(subject_of(element), "screen popup") &&
        osd_word_is_one_of(name, "cols rows")) {
        g_autofree char *limit = g_strdup_printf(
            "at most %u", g_str_equal(name, "cols") ? chip->max_cols : chip->max_rows);
        return about(chip, "On", limit);
    }
    const OsdFeatureId id = osd_feature_find(subject_of(element)->name, name);
    if (id == OSD_FEATURE_COUNT)
        return NULL;
    g_autofree char *description = osd_chip_feature_describe(chip, id);
    return about(chip, "On", description);
}

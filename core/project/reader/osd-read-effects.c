#include "project/reader/osd-read-effects.h"

static guint read_value(OsdReader *self, const OsdElement *element, const OsdFeature *feature,
                        guint value) {
    if (feature->shorthand != NULL)
        value = osd_reader_int(self, element, feature->shorthand, (int)value);
    if (feature->words == NULL)
        return osd_reader_int(self, element, feature->attribute, (int)value);
    const char *word = osd_reader_word(self, element, feature->attribute);
    for (guint i = 0; word != NULL && feature->words[i] != NULL; i++) {
        if (g_ascii_strcasecmp(word, feature->words[i]) == 0)
            return i;
    }
    return value;
}

/* What the element does not say stays as it is. */
static void read_level(OsdReader *self, const OsdElement *element, OsdLevel level,
                       gpointer effects) {
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        const OsdFeature *feature = osd_feature_get(id);
        if (feature->level == level)
            osd_feature_set_value(
                id, effects, read_value(self, element, feature, osd_feature_value(id, effects)));
    }
}

static const OsdColour *read_colour(OsdReader *self, const OsdElement *element,
                                    const char *attribute, const OsdColour *inherited) {
    const OsdNamed *colour =
        osd_reader_follow(self, self->project->colours, "colour", element, attribute);
    return colour != NULL ? (const OsdColour *)colour : inherited;
}

OsdCellDress osd_read_cell_dress(OsdReader *self, const OsdElement *element,
                                 OsdCellDress inherited) {
    read_level(self, element, OSD_LEVEL_CELL, &inherited.effects);
    inherited.edge_colour = read_colour(self, element, "edge-colour", inherited.edge_colour);
    inherited.box_colour = read_colour(self, element, "box-colour", inherited.box_colour);
    return inherited;
}

OsdWindowDress osd_read_window_dress(OsdReader *self, const OsdElement *element) {
    enum { BEVEL_PIXELS = 2 };
    OsdWindowDress dress = {.border_colour = read_colour(self, element, "border-colour", NULL),
                            .shadow_colour = read_colour(self, element, "shadow-colour", NULL)};
    read_level(self, element, OSD_LEVEL_WINDOW, &dress.effects);
    if (dress.effects.bevel != OSD_BEVEL_FLAT)
        dress.effects.border = osd_reader_int(self, element, "border", BEVEL_PIXELS);
    return dress;
}

static void read_row(OsdReader *self, const OsdElement *element, OsdRowDress *rows, guint count) {
    const guint first = osd_reader_int(self, element, "at", 0);
    const guint end = first + osd_reader_int(self, element, "rows", 1);
    if (end > count)
        osd_reader_error(self, element, "<row> reaches to row %u, outside a screen of %u rows",
                         end - 1, count);
    for (guint row = first; row < MIN(end, count); row++) {
        rows[row].element = element;
        read_level(self, element, OSD_LEVEL_ROW, &rows[row].effects);
    }
}

OsdScreenDress osd_read_screen_dress(OsdReader *self, const OsdElement *element, guint rows) {
    OsdRowDress *all = osd_reader_keep(self, g_new0(OsdRowDress, rows));
    OsdScreenDress dress = {.effects = {.zoom_x = 1, .zoom_y = 1, .opacity = 100},
                            .backdrop = read_colour(self, element, "backdrop", NULL),
                            .rows = all};
    read_level(self, element, OSD_LEVEL_SCREEN, &dress.effects);
    dress.effects.has_backdrop = dress.backdrop != NULL;
    OsdRowDress usual = {.element = element};
    read_level(self, element, OSD_LEVEL_ROW, &usual.effects);
    for (guint row = 0; row < rows; row++)
        all[row] = usual;
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_is(child, "row"))
            read_row(self, child, all, rows);
    }
    return dress;
}

OsdBlend osd_read_blend(OsdReader *self, const OsdElement *element) {
    OsdColourEffects effects = {.opacity = 100};
    read_level(self, element, OSD_LEVEL_COLOUR, &effects);
    if (effects.mix != OSD_MIX_NONE && effects.opacity != 100)
        osd_reader_error(self, element, "<%s> can have an opacity or a mix, but not both",
                         element->name);
    return osd_blend_of(effects);
}

/* What the MAX7456 has of the effects. */
#include "max7456-plugin.h"

#include "max7456-regs.h"

static const OsdChipFeature features[] = {
    [OSD_FEATURE_BLINK] = {OSD_NATIVE},
    [OSD_FEATURE_UNDERLINE] = {OSD_BUILT},
    [OSD_FEATURE_ITALIC] = {OSD_BUILT},
    [OSD_FEATURE_EDGE] = {OSD_NATIVE, "border", "every glyph has one, asked for or not"},
    [OSD_FEATURE_BORDER] = {OSD_BUILT, "1-6", "in dots, inside the window's outermost cells"},
    [OSD_FEATURE_BEVEL] = {OSD_BUILT, "raised sunken"},
    [OSD_FEATURE_OPACITY] = {OSD_LACKING, NULL, "the screen is solid"},
    [OSD_FEATURE_BLINK_PERIOD] = {OSD_NATIVE, "4 8 12 16 24 32", "in fields; 32 unless given"},
    [OSD_FEATURE_COLOUR_OPACITY] = {OSD_LACKING, NULL, "the colour is solid"},
};

const OsdEffectsClass max7456_effects = {
    .size = sizeof(OsdEffectsClass),
    .features = features,
    .feature_count = G_N_ELEMENTS(features),
    .edge_level = OSD_LEVEL_CELL,
    .has_edge_for_each_cell = TRUE,
    .blink_bit = MAX7456_DMM_BLK,
};

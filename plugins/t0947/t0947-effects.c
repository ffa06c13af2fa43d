/* What the T0947 has of the effects. */
#include "t0947-plugin.h"

#include "t0947-colours.h"
#include "t0947-regs.h"
#include "t0947-rows.h"

static const OsdChipFeature features[] = {
    [OSD_FEATURE_BLINK] = {OSD_NATIVE},
    [OSD_FEATURE_UNDERLINE] = {OSD_BUILT},
    [OSD_FEATURE_ITALIC] = {OSD_BUILT},
    [OSD_FEATURE_EDGE] = {OSD_NATIVE, NULL,
                          "one for all text of a row, and none in a row with a box"},
    [OSD_FEATURE_DOUBLE_WIDTH] = {OSD_NATIVE},
    [OSD_FEATURE_DOUBLE_HEIGHT] = {OSD_NATIVE, NULL, "up to 66 lines, zoom included"},
    [OSD_FEATURE_CHAR_HEIGHT] = {OSD_NATIVE, "5 9 13 18-33",
                                 "below 18, glyphs are cut; up to 66 lines, zoom included"},
    [OSD_FEATURE_ROW_SPACING] = {OSD_NATIVE, "4-15", "not below a row that is cut"},
    [OSD_FEATURE_SHADOW_X] = {OSD_NATIVE, "2 4 6 8 12 16 18 24", "2 to 8 dots, on four windows"},
    [OSD_FEATURE_SHADOW_Y] = {OSD_NATIVE, "2 4 6 8", "on four windows"},
    [OSD_FEATURE_BORDER] = {OSD_BUILT, "1-6", "inside the window's outermost cells"},
    [OSD_FEATURE_BEVEL] = {OSD_BUILT, "raised sunken"},
    [OSD_FEATURE_ZOOM_X] = {OSD_NATIVE, "1-3"},
    [OSD_FEATURE_ZOOM_Y] = {OSD_NATIVE, "1-3", "at 3, lines are 2 or 4 pixels high"},
    [OSD_FEATURE_OPACITY] = {OSD_NATIVE, "13 25 38 50 63 75 88 100"},
    [OSD_FEATURE_TRANSITION] = {OSD_NATIVE, "wipe wipe-up"},
    [OSD_FEATURE_TRANSITION_SPEED] = {OSD_NATIVE},
    [OSD_FEATURE_BLINK_PERIOD] = {OSD_NATIVE, "64 128"},
    [OSD_FEATURE_BITMAP] = {OSD_LACKING, NULL, "pictures are made of glyphs"},
    [OSD_FEATURE_BACKDROP] = {OSD_NATIVE, NULL, "the monitor mode"},
    [OSD_FEATURE_COLOUR_OPACITY] = {OSD_NATIVE, "13 25 38 50 63 75 88 100",
                                    "one for all translucent colours of a screen"},
    [OSD_FEATURE_COLOUR_MIX] = {OSD_NATIVE, "half-tone",
                                "for the fill of four windows, and for boxes"},
    [OSD_FEATURE_BOX] =
        {OSD_NATIVE, NULL,
         "not on what scrolls or hides; after and split only from the first column"},
    [OSD_FEATURE_WINDOW_MODE] = {OSD_NATIVE},
};

const OsdEffectsClass t0947_effects = {
    .size = sizeof(OsdEffectsClass),
    .features = features,
    .feature_count = G_N_ELEMENTS(features),
    .edge_level = OSD_LEVEL_ROW,
    .blink_bit = T0947_CELL_BLINK,
    .widens_windows = TRUE,
    .fit = t0947_fit_rows,
    .colour_attribute = t0947_colour_attribute,
};

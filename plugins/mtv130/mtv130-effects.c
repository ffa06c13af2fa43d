/* What the MTV130 has of the effects. */
#include "mtv130-plugin.h"

#include "mtv130-geometry.h"
#include "mtv130-regs.h"

static const OsdChipFeature features[] = {
    [OSD_FEATURE_BLINK] = {OSD_NATIVE},
    [OSD_FEATURE_UNDERLINE] = {OSD_BUILT},
    [OSD_FEATURE_ITALIC] = {OSD_BUILT},
    [OSD_FEATURE_EDGE] = {OSD_NATIVE, "border shadow", "one for all text of a screen"},
    [OSD_FEATURE_DOUBLE_WIDTH] = {OSD_NATIVE},
    [OSD_FEATURE_DOUBLE_HEIGHT] = {OSD_NATIVE, NULL, "not with a zoom past 71 lines"},
    [OSD_FEATURE_CHAR_HEIGHT] =
        {OSD_NATIVE, "16-71", "one for a screen; below 18, glyphs lose their first and last line"},
    [OSD_FEATURE_ROW_SPACING] = {OSD_NATIVE, "1-31", "one for a screen"},
    [OSD_FEATURE_SHADOW_X] = {OSD_NATIVE, "2 4 6 8 12 16", "2 to 8 dots, on four windows"},
    [OSD_FEATURE_SHADOW_Y] = {OSD_NATIVE, "2 4 6 8", "on four windows"},
    [OSD_FEATURE_BORDER] = {OSD_BUILT, "1-6", "inside the window's outermost cells"},
    [OSD_FEATURE_BEVEL] = {OSD_BUILT, "raised sunken"},
    [OSD_FEATURE_ZOOM_X] = {OSD_NATIVE, "1-2"},
    [OSD_FEATURE_ZOOM_Y] = {OSD_NATIVE, "1-4 6", "up to 142 lines a row"},
    [OSD_FEATURE_OPACITY] = {OSD_LACKING, NULL, "the screen is solid"},
    [OSD_FEATURE_TRANSITION] = {OSD_NATIVE, "fade wipe", "a fade dissolves"},
    [OSD_FEATURE_TRANSITION_SPEED] = {OSD_LACKING, NULL, "it takes 32 frames"},
    [OSD_FEATURE_BLINK_PERIOD] = {OSD_NATIVE, "64"},
    [OSD_FEATURE_BITMAP] = {OSD_LACKING, NULL, "pictures are made of glyphs"},
    [OSD_FEATURE_BACKDROP] = {OSD_NATIVE, NULL, "the self-test pattern"},
    [OSD_FEATURE_COLOUR_OPACITY] = {OSD_LACKING, NULL, "the colour is solid"},
    [OSD_FEATURE_COLOUR_MIX] = {OSD_LACKING, NULL, "the colour is solid"},
    [OSD_FEATURE_BOX] = {OSD_LACKING, NULL, "it is left out; paper gives a plain one"},
};

const OsdEffectsClass mtv130_effects = {
    .size = sizeof(OsdEffectsClass),
    .features = features,
    .feature_count = G_N_ELEMENTS(features),
    .edge_level = OSD_LEVEL_SCREEN,
    .blink_bit = MTV130_ATTR_BLINK,
    .colour_glyphs_have_paper = TRUE,
    .fit = mtv130_fit_geometry,
};

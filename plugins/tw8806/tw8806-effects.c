/* What the TW8806 has of the effects. */
#include "tw8806-plugin.h"

#include "tw8806-colours.h"
#include "tw8806-regs.h"

enum { MOST_ZOOM = 4, MOST_GAP = 31, MOST_BANDS = TW8806_WINDOWS };

static const OsdChipFeature features[] = {
    [OSD_FEATURE_BLINK] = {OSD_NATIVE},
    [OSD_FEATURE_UNDERLINE] = {OSD_NATIVE},
    [OSD_FEATURE_ITALIC] = {OSD_NATIVE},
    [OSD_FEATURE_EDGE] = {OSD_NATIVE, "border shadow", "one kind for a screen"},
    [OSD_FEATURE_DOUBLE_WIDTH] = {OSD_BUILT, NULL,
                                  "a window for each of four runs of rows, up to zoom 2"},
    [OSD_FEATURE_DOUBLE_HEIGHT] = {OSD_BUILT, NULL,
                                   "a window for each of four runs of rows, up to zoom 2"},
    [OSD_FEATURE_ROW_SPACING] = {OSD_NATIVE, "1-124",
                                 "up to 31 dots, one for a screen without doubled rows"},
    [OSD_FEATURE_SHADOW_X] = {OSD_NATIVE, "1-31", "the same both ways, on up to four windows"},
    [OSD_FEATURE_SHADOW_Y] = {OSD_NATIVE, "1-31", "the same both ways, on up to four windows"},
    [OSD_FEATURE_BORDER] = {OSD_NATIVE, "1-31", "outside the cells of up to four windows"},
    [OSD_FEATURE_BEVEL] = {OSD_NATIVE},
    [OSD_FEATURE_PADDING_X] = {OSD_NATIVE, NULL, "up to 127 dots, on up to four windows"},
    [OSD_FEATURE_PADDING_Y] = {OSD_NATIVE, NULL, "up to 127 dots, on up to four windows"},
    [OSD_FEATURE_ZOOM_X] = {OSD_NATIVE, "1-4"},
    [OSD_FEATURE_ZOOM_Y] = {OSD_NATIVE, "1-4"},
    [OSD_FEATURE_COLUMN_SPACING] = {OSD_NATIVE, "1-124", "up to 31 dots, without doubled rows"},
    [OSD_FEATURE_EXTEND] = {OSD_NATIVE, NULL,
                            "then only windows that lie over nothing have a frame"},
    [OSD_FEATURE_OPACITY] = {OSD_NATIVE, "0 13 25 38 50 63 75 88 100"},
    [OSD_FEATURE_TRANSITION] = {OSD_BUILT, "fade wipe", "a wipe goes row by row"},
    [OSD_FEATURE_TRANSITION_SPEED] = {OSD_BUILT},
    [OSD_FEATURE_BLINK_PERIOD] = {OSD_NATIVE, "60"},
    [OSD_FEATURE_BITMAP] = {OSD_LACKING, NULL, "pictures are made of glyphs"},
    [OSD_FEATURE_BACKDROP] = {OSD_LACKING, NULL, "the video shows"},
    [OSD_FEATURE_COLOUR_OPACITY] = {OSD_NATIVE, "0 13 25 38 50 63 75 88 100"},
    [OSD_FEATURE_COLOUR_MIX] = {OSD_LACKING, NULL,
                                "half-tone shows as an opacity of 50, and the others solid"},
    [OSD_FEATURE_BOX] = {OSD_LACKING, NULL, "it is left out; paper gives a plain one"},
};

static guint count_bands(const OsdGeometry *geometry) {
    guint count = 0;
    for (guint row = 0; row < geometry->rows; row = osd_geometry_band_end(geometry, row))
        count++;
    return count;
}

static void fit(OsdGeometry *geometry) {
    osd_geometry_fit_to_windows(geometry, MOST_ZOOM, MOST_GAP, MOST_GAP);
    for (guint row = geometry->rows; count_bands(geometry) > MOST_BANDS;) {
        row--;
        geometry->row[row].wide = geometry->row[row].tall = FALSE;
    }
}

const OsdEffectsClass tw8806_effects = {
    .size = sizeof(OsdEffectsClass),
    .features = features,
    .feature_count = G_N_ELEMENTS(features),
    .edge_level = OSD_LEVEL_CELL,
    .blink_bit = TW8806_ATTR_BLINK,
    .needs_styles = OSD_FEATURE_BIT(UNDERLINE) | OSD_FEATURE_BIT(ITALIC) | OSD_FEATURE_BIT(EDGE),
    .frames_windows = TRUE,
    .fit = fit,
    .colour_attribute = tw8806_colour_attribute,
};

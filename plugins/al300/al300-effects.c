/* What the AL300 has of the effects. */
#include "al300-plugin.h"

#include "al300-regs.h"

enum {
    MOST_ZOOM = 8,
    /* What a glyph's unit has to spare. A window that is so much larger shows paper there. */
    SPARE_COLUMNS = 8 * AL300_GLYPH_LINE_BYTES - AL300_GLYPH_WIDTH,
    SPARE_LINES = AL300_GLYPH_BYTES / AL300_GLYPH_LINE_BYTES - AL300_GLYPH_HEIGHT,
    /* So that OSD1 begins on a multiple of 8 lines, and its codes on one of 8 bytes. */
    BAND_ALIGNMENT = 4,
};

static const OsdChipFeature features[] = {
    [OSD_FEATURE_BLINK] = {OSD_NATIVE, NULL, "the cell is reversed in turn"},
    [OSD_FEATURE_UNDERLINE] = {OSD_BUILT},
    [OSD_FEATURE_ITALIC] = {OSD_BUILT},
    [OSD_FEATURE_EDGE] = {OSD_BUILT, NULL,
                          "takes one of the four colours, and each glyph again for each ink"},
    [OSD_FEATURE_DOUBLE_WIDTH] =
        {OSD_BUILT, NULL, "one run of rows, from row 0, 4, 8…, with an even number of columns"},
    [OSD_FEATURE_DOUBLE_HEIGHT] = {OSD_BUILT, NULL, "one run of rows, from row 0, 4, 8…"},
    [OSD_FEATURE_CHAR_HEIGHT] = {OSD_NATIVE, "1-18", "one for a screen; glyphs are cut"},
    [OSD_FEATURE_ROW_SPACING] = {OSD_NATIVE, "1-112",
                                 "up to 14 dots, one for a screen without doubled or cut rows"},
    [OSD_FEATURE_BORDER] = {OSD_BUILT, "1-6", "inside the window's outermost cells"},
    [OSD_FEATURE_BEVEL] = {OSD_BUILT, "raised sunken"},
    [OSD_FEATURE_ZOOM_X] = {OSD_NATIVE, "1 2 4 8"},
    [OSD_FEATURE_ZOOM_Y] = {OSD_NATIVE, "1 2 4 8"},
    [OSD_FEATURE_COLUMN_SPACING] = {OSD_NATIVE, "1-32", "up to 4 dots, without doubled rows"},
    [OSD_FEATURE_OPACITY] = {OSD_NATIVE, NULL, "in 32 steps"},
    [OSD_FEATURE_TRANSITION] = {OSD_BUILT, "fade"},
    [OSD_FEATURE_TRANSITION_SPEED] = {OSD_BUILT},
    [OSD_FEATURE_BLINK_PERIOD] = {OSD_NATIVE, "32 64 128 256"},
    [OSD_FEATURE_BITMAP] = {OSD_NATIVE, NULL, "18 cells, or 37 for one picture of one colour"},
    [OSD_FEATURE_BACKDROP] = {OSD_NATIVE, NULL, "takes one of the four colours"},
    [OSD_FEATURE_COLOUR_OPACITY] = {OSD_LACKING, NULL,
                                    "the colour is solid; mix=\"and\" would darken the video"},
    [OSD_FEATURE_COLOUR_MIX] = {OSD_NATIVE, "or and xor"},
    [OSD_FEATURE_BOX] = {OSD_LACKING, NULL, "it is left out; paper gives a plain one"},
};

static void keep_one_band(OsdGeometry *geometry) {
    gboolean has_band = FALSE;
    for (guint row = 0, end = 0; row < geometry->rows; row = end) {
        end = osd_geometry_band_end(geometry, row);
        const gboolean is_possible =
            !has_band && row % BAND_ALIGNMENT == 0 &&
            row * geometry->row[0].char_height * geometry->screen.zoom_y % AL300_POSITION_STEP == 0;
        has_band |= is_possible && osd_row_is_doubled(&geometry->row[row]);
        for (guint i = row; i < end && !is_possible; i++)
            geometry->row[i].wide = geometry->row[i].tall = FALSE;
    }
}

static void fit(OsdGeometry *geometry) {
    for (guint i = 0; i < geometry->rows; i++) {
        if (geometry->screen.bitmap)
            geometry->row[i] = (OsdRowEffects){.char_height = AL300_GLYPH_HEIGHT};
        geometry->row[i].wide &= geometry->cols % 2 == 0;
    }
    const gboolean is_cut = geometry->row[0].char_height < AL300_GLYPH_HEIGHT;
    osd_geometry_fit_to_windows(geometry, MOST_ZOOM, geometry->screen.bitmap ? 0 : SPARE_COLUMNS,
                                is_cut ? 0 : SPARE_LINES);
    keep_one_band(geometry);
}

const OsdEffectsClass al300_effects = {
    .size = sizeof(OsdEffectsClass),
    .features = features,
    .feature_count = G_N_ELEMENTS(features),
    .edge_level = OSD_LEVEL_CELL,
    .has_edge_for_each_cell = TRUE,
    .blink_bit = AL300_ATTR_BLINK,
    .needs_styles = OSD_FEATURE_BIT(EDGE),
    .bitmap_bits = 8 * AL300_RAM_BYTES,
    .fit = fit,
};

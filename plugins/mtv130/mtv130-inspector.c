/* The MTV130's state, laid open. */
#include "mtv130-state.h"

enum { WIDTH = MTV130_GLYPH_WIDTH, HEIGHT = MTV130_GLYPH_HEIGHT };

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    OsdSurvey *survey;
    OsdOrigin origin;
    Mtv130Rows rows;
} Surveyor;

static OsdTint tint(guint bits) {
    return (OsdTint){.rgb = osd_rgb_from_bits(bits)};
}

static void survey_window(const Surveyor *self, guint index) {
    const Mtv130Window placed = mtv130_place_window(self->chip, &self->rows, index);
    if (osd_rect_is_empty(placed.rect))
        return;
    OsdShownWindow window = {
        .number = index + 1,
        .rect = osd_origin_place(self->origin, placed.rect),
        .fill = tint(placed.colour),
        .shadow = tint(placed.shadow_colour),
    };
    if (!osd_rect_is_empty(placed.shadow)) {
        window.shadow_right = (placed.shadow.x - placed.rect.x) * self->origin.dot_width;
        window.shadow_down = placed.shadow.y - placed.rect.y;
    }
    osd_survey_add_window(self->survey, &window);
}

static void survey_row(const Surveyor *self, guint row) {
    OsdTint colours[MTV130_INKS] = {OSD_NO_TINT};
    for (guint i = 1; i < MTV130_INKS; i++)
        colours[i] = tint(i);
    guint8 heights[HEIGHT];
    int height = 0;
    for (guint line = 0; line < HEIGHT; line++) {
        heights[line] =
            self->rows.repeats[line] * mtv130_row_scale(self->chip, row, MTV130_ROW_CHS);
        height += heights[line];
    }
    const int wide = mtv130_row_scale(self->chip, row, MTV130_ROW_CWS);
    for (int column = 0; column < MTV130_COLUMNS; column += wide) {
        const guint code = self->chip->codes[row][column];
        const guint attribute = self->chip->attributes[row][column];
        const guint background = osd_field(attribute, MTV130_ATTR_BACKGROUND);
        const gboolean multicolour = code >= MTV130_FIRST_COLOUR_CODE;
        guint8 dots[WIDTH * HEIGHT];
        mtv130_font_image.read_glyph(self->rom, code, dots);
        const OsdShownCell cell = {
            .row = row,
            .column = column,
            .address = row * MTV130_ROW_PITCH + column,
            .code = code,
            .rect = osd_origin_place(
                self->origin, (OsdRect){column * WIDTH, self->rows.top[row], wide * WIDTH, height}),
            .dots = dots,
            .width = WIDTH,
            .height = HEIGHT,
            .colours = multicolour ? colours : NULL,
            .colour_count = multicolour ? MTV130_INKS : 0,
            .line_heights = heights,
            .ink = tint(attribute & MTV130_ATTR_COLOUR),
            .paper = colours[background],
            .edge = multicolour ? OSD_EDGE_NONE : mtv130_edge(self->chip),
            .edge_colour = tint(mtv130_reg(self->chip, MTV130_REG_EDGE) & MTV130_EDGE_COLOUR),
            .blinks = (attribute & MTV130_ATTR_BLINK) != 0,
        };
        osd_survey_add_cell(self->survey, &cell);
    }
}

static void survey_picture(const OsdChipState *chip, const OsdBoard *board, OsdSurvey *survey) {
    const guint self_test = mtv130_reg(chip, MTV130_REG_SELF_TEST);
    if (self_test & MTV130_SELF_TEST_FSW)
        osd_survey_set_backdrop(survey, tint(self_test & MTV130_SELF_TEST_COLOUR));
    if (chip->fade_level == 0)
        return;
    osd_survey_remark(survey, chip->fade_level < MTV130_FADE_FRAMES, "a fade is under way");
    const Surveyor self = {chip, board->rom, survey, mtv130_find_origin(chip, &board->modeline),
                           mtv130_stack_rows(chip)};
    for (guint window = MTV130_WINDOWS; mtv130_shows_windows(chip) && window-- > 0;)
        survey_window(&self, window);
    for (guint row = 0; row < MTV130_ROWS; row++)
        survey_row(&self, row);
}

/* The map numbers a register by its attribute row and its column. */
static void survey_memory(const OsdChipState *chip, OsdSurvey *survey) {
    for (guint row = MTV130_CONTROL_ROW; row <= MTV130_SHADOW_ROW; row++)
        osd_survey_add_registers(survey, row << 8, (row << 8) + MTV130_ROW_PITCH,
                                 chip->attributes[row]);
    for (guint row = 0; row < MTV130_ROWS; row++) {
        for (guint column = 0; column < MTV130_ROW_PITCH; column++)
            osd_survey_add_word(survey,
                                chip->codes[row][column] << 8 | chip->attributes[row][column]);
    }
}

const OsdInspectorClass mtv130_inspector = {
    .size = sizeof(OsdInspectorClass),
    .words_a_row = MTV130_ROW_PITCH,
    .word_digits = 5,
    .word_legend = "Three digits of code, then two of attribute. Column 30 is the row's control.",
    .survey_picture = survey_picture,
    .survey_memory = survey_memory,
};

/* The MTV130's state, laid open. */
#include "mtv130-state.h"

enum { WIDTH = MTV130_GLYPH_WIDTH, HEIGHT = MTV130_GLYPH_HEIGHT, COLOURS = 8 };

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    OsdSurvey *survey;
    OsdOrigin origin;
    int row_top[MTV130_ROWS + 1]; /* Lines of the frame. */
} Surveyor;

static OsdTint tint(guint bits) {
    return (OsdTint){.rgb = osd_rgb_from_bits(bits)};
}

/* Returns their sum. */
static int measure_lines(const OsdChipState *chip, guint row, guint8 *heights) {
    int sum = 0;
    for (guint line = 0; line < HEIGHT; line++) {
        heights[line] =
            mtv130_line_repeats(chip, line) * mtv130_row_scale(chip, row, MTV130_ROW_CHS);
        sum += heights[line];
    }
    return sum;
}

static void survey_window(const Surveyor *self, guint index) {
    const guint8 *regs = mtv130_window(self->chip, index);
    const guint top = osd_field(regs[MTV130_WINDOW_ROWS], MTV130_WINDOW_FIRST_ROW);
    const guint bottom =
        MIN(osd_field(regs[MTV130_WINDOW_ROWS], MTV130_WINDOW_LAST_ROW) + 1, MTV130_ROWS);
    const int left = (int)osd_field(regs[MTV130_WINDOW_START], MTV130_WINDOW_COLUMN);
    const int right =
        (int)MIN(osd_field(regs[MTV130_WINDOW_END], MTV130_WINDOW_COLUMN) + 1, MTV130_COLUMNS);
    if (!(regs[MTV130_WINDOW_START] & MTV130_WINDOW_WEN) || top >= bottom || left >= right)
        return;
    const int pitch = WIDTH * self->origin.dot_width;
    OsdShownWindow window = {
        .number = index + 1,
        .rect = {self->origin.x + left * pitch, self->row_top[top], (right - left) * pitch,
                 self->row_top[bottom] - self->row_top[top]},
        .fill = tint(regs[MTV130_WINDOW_END] & MTV130_WINDOW_COLOUR),
        .shadow = tint(mtv130_shadow_colour(self->chip, index)),
    };
    if (regs[MTV130_WINDOW_START] & MTV130_WINDOW_WSHD) {
        window.shadow_right = self->origin.dot_width *
                              mtv130_shadow_reach(self->chip, MTV130_REG_SHADOW_WIDTHS, index);
        window.shadow_down = mtv130_shadow_reach(self->chip, MTV130_REG_SHADOW_HEIGHTS, index);
    }
    osd_survey_add_window(self->survey, &window);
}

static OsdEdge edge_of(const OsdChipState *chip) {
    const guint frame = mtv130_reg(chip, MTV130_REG_FRAME);
    if (!(frame & MTV130_FRAME_BSEN))
        return OSD_EDGE_NONE;
    return frame & MTV130_FRAME_SHADOW ? OSD_EDGE_SHADOW : OSD_EDGE_BORDER;
}

static void survey_row(const Surveyor *self, guint row) {
    OsdTint colours[COLOURS] = {OSD_NO_TINT};
    for (guint i = 1; i < COLOURS; i++)
        colours[i] = tint(i);
    guint8 heights[HEIGHT];
    const int height = measure_lines(self->chip, row, heights);
    const int wide = mtv130_row_scale(self->chip, row, MTV130_ROW_CWS);
    const int pitch = WIDTH * self->origin.dot_width;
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
            .rect = {self->origin.x + column * pitch, self->row_top[row], wide * pitch, height},
            .dots = dots,
            .width = WIDTH,
            .height = HEIGHT,
            .colours = multicolour ? colours : NULL,
            .colour_count = multicolour ? COLOURS : 0,
            .line_heights = heights,
            .ink = tint(attribute & MTV130_ATTR_COLOUR),
            .paper = colours[background],
            .edge = multicolour ? OSD_EDGE_NONE : edge_of(self->chip),
            .edge_colour = tint(mtv130_reg(self->chip, MTV130_REG_EDGE) & MTV130_EDGE_COLOUR),
            .blinks = (attribute & MTV130_ATTR_BLINK) != 0,
        };
        osd_survey_add_cell(self->survey, &cell);
    }
}

static void survey_picture(const OsdChipState *chip, const OsdBoard *board, OsdSurvey *survey) {
    const gboolean tests = mtv130_reg(chip, MTV130_REG_SELF_TEST) & MTV130_SELF_TEST_FSW;
    if (tests)
        osd_survey_set_backdrop(
            survey, tint(mtv130_reg(chip, MTV130_REG_SELF_TEST) & MTV130_SELF_TEST_COLOUR));
    if (chip->fade_level == 0)
        return;
    osd_survey_remark(survey, chip->fade_level < MTV130_FADE_FRAMES, "a fade is under way");
    Surveyor self = {chip, board->rom, survey, mtv130_find_origin(chip, &board->modeline), {0}};
    const int spacing = (int)(mtv130_reg(chip, MTV130_REG_RSPACE) & MTV130_RSPACE_LINES);
    self.row_top[0] = self.origin.y;
    for (guint row = 0; row < MTV130_ROWS; row++) {
        guint8 heights[HEIGHT];
        self.row_top[row + 1] = self.row_top[row] + measure_lines(chip, row, heights) + spacing;
    }
    if (tests || !(mtv130_reg(chip, MTV130_REG_FRAME) & MTV130_FRAME_FBKGC)) {
        for (guint window = MTV130_WINDOWS; window-- > 0;)
            survey_window(&self, window);
    }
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

/* The MAX7456's state, laid open. */
#include "max7456-state.h"

enum { DOTS = MAX7456_GLYPH_WIDTH * MAX7456_GLYPH_HEIGHT };
enum { PAPER, INK, OUTLINE, COLOURS };

static void survey_cell(const OsdChipState *chip, const OsdBoard *board, guint address,
                        OsdSurvey *survey) {
    static const guint8 values[4] = {[MAX7456_DOT_BLACK] = OUTLINE, [MAX7456_DOT_WHITE] = INK};
    const Max7456Look look = max7456_look_at(chip, board, address);
    const OsdTint colours[COLOURS] = {[PAPER] = OSD_NO_TINT,
                                      [INK] = {.rgb = look.dots[MAX7456_DOT_WHITE]},
                                      [OUTLINE] = {.rgb = look.dots[MAX7456_DOT_BLACK]}};
    guint8 dots[DOTS];
    for (guint i = 0; i < DOTS; i++)
        dots[i] = values[max7456_dot(chip->eeprom[look.code], i)];
    const OsdShownCell cell = {
        .row = address / MAX7456_COLUMNS,
        .column = address % MAX7456_COLUMNS,
        .address = address,
        .code = look.code,
        .in_font_ram = TRUE,
        .rect = look.place,
        .dots = dots,
        .width = MAX7456_GLYPH_WIDTH,
        .height = MAX7456_GLYPH_HEIGHT,
        .colours = colours,
        .colour_count = COLOURS,
        .ink = colours[INK],
        .paper = {.rgb = look.paper},
        .blinks = look.blinks,
    };
    osd_survey_add_cell(survey, &cell);
}

static void survey_picture(const OsdChipState *chip, const OsdBoard *board, OsdSurvey *survey) {
    osd_survey_remark(survey, max7456_has(chip, MAX7456_REG_VM0, MAX7456_VM0_OUTPUT_OFF),
                      "the video output is off");
    osd_survey_remark(survey, max7456_has(chip, MAX7456_REG_VM0, MAX7456_VM0_SYNC),
                      "the sync is internal, so black replaces the video");
    for (guint address = 0; address < max7456_count_shown(chip); address++)
        survey_cell(chip, board, address, survey);
}

static void survey_memory(const OsdChipState *chip, OsdSurvey *survey) {
    osd_survey_add_registers(survey, 0, MAX7456_READ, chip->regs);
    for (guint address = 0; address < MAX7456_CELLS; address++)
        osd_survey_add_word(survey,
                            chip->cells[address].code << 8 | chip->cells[address].attributes);
    for (guint code = 0; code < (chip->is_at7456e ? MAX7456_AT_CODES : MAX7456_CODES); code++) {
        guint8 dots[DOTS];
        max7456_font_image.read_glyph(chip->eeprom[code], 0, dots);
        osd_survey_add_glyph(survey, code, dots);
    }
}

const OsdInspectorClass max7456_inspector = {
    .size = sizeof(OsdInspectorClass),
    .words_a_row = MAX7456_COLUMNS,
    .word_digits = 4,
    .word_legend = "Two digits of code, then two of attributes as 8-bit mode has them.",
    .survey_picture = survey_picture,
    .survey_memory = survey_memory,
};

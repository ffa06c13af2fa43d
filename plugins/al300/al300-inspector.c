/* The AL300's state, laid open. */
#include "al300-state.h"

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    OsdSurvey *survey;
    OsdRect active; /* The frame. */
    OsdTint colours[AL300_COLOURS];
} Surveyor;

/* A colour that is ORed or XORed as black, or ANDed as white, leaves the video as it is. */
static OsdTint tint_of(const OsdChipState *chip, guint colour) {
    const OsdInk ink = al300_ink_of(chip, colour);
    if (ink.logic != OSD_LOGIC_NONE && ink.colour == (ink.logic == OSD_LOGIC_AND ? 0xffffff : 0))
        return OSD_HOLE_TINT;
    return osd_tint_of_ink(ink);
}

static void survey_cell(const Surveyor *self, const Al300Window *window, OsdShownCell cell) {
    const Al300Cell stored = al300_cell(self->chip, window, cell.row, cell.column);
    cell.address = stored.address;
    cell.code = stored.code;
    cell.ink = self->colours[stored.ink];
    cell.paper = self->colours[stored.paper];
    cell.blinks = stored.is_marked;
    osd_survey_remark(self->survey,
                      cell.blinks && self->chip->regs[AL300_REG_BLINKCTRL] & AL300_BLINKCTRL_TYPE,
                      "marked cells stay reversed");
    g_autofree guint8 *dots = g_malloc((gsize)cell.width * cell.height);
    for (guint i = 0; i < cell.width * cell.height; i++)
        dots[i] =
            al300_pixel(self->chip, self->rom, window, &stored, i % cell.width, i / cell.width);
    cell.dots = dots;
    osd_survey_add_cell(self->survey, &cell);
}

static void survey_window(const Surveyor *self, guint index) {
    const Al300Window window = al300_window(self->chip, index);
    if (!window.on)
        return;
    const OsdRect display = al300_display_window(self->chip);
    const OsdRect rect = osd_rect_move(al300_extent(&window), -display.x, -display.y);
    osd_survey_add_window(
        self->survey, &(OsdShownWindow){.number = index + 1, .rect = rect, .fill = OSD_NO_TINT});
    OsdShownCell cell = {
        .window = index + 1,
        .in_font_ram = !window.rom_mode,
        .width = MIN(window.width, window.hpitch), /* R18 */
        .height = MIN(window.height, window.vpitch),
        .colours = window.depth == 2 ? self->colours : NULL,
        .colour_count = window.depth == 2 ? AL300_COLOURS : 0,
    };
    for (int row = 0; row < window.rows; row++) {
        for (int column = 0; column < window.columns; column++) {
            cell.row = row;
            cell.column = column;
            cell.rect = (OsdRect){rect.x + column * window.hpitch * window.hzoom,
                                  rect.y + row * window.vpitch * window.vzoom,
                                  (int)cell.width * window.hzoom, (int)cell.height * window.vzoom};
            /* A window can be far larger than any panel. */
            if (!osd_rect_is_empty(osd_rect_intersect(cell.rect, self->active)))
                survey_cell(self, &window, cell);
        }
    }
}

static void survey_picture(const OsdChipState *chip, const OsdBoard *board, OsdSurvey *survey) {
    const gboolean is_off = chip->regs[AL300_REG_GENERAL] & AL300_GENERAL_PWRDOWN;
    osd_survey_remark(survey, is_off, "the chip is powered down");
    if (is_off)
        return;
    Surveyor self = {
        .chip = chip,
        .rom = board->rom,
        .survey = survey,
        .active = {0, 0, (int)board->modeline.h.active, (int)board->modeline.v.active}};
    const OsdRect display = al300_display_window(chip);
    osd_survey_remark(survey,
                      al300_crops(chip) || display.width < self.active.width ||
                          display.height < self.active.height,
                      "a part of the picture is blanked");
    if (chip->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_COLOROUT)
        osd_survey_set_backdrop(survey,
                                (OsdTint){.rgb = al300_ink_of(chip, AL300_COLOURS - 1).colour});
    for (guint i = 0; i < AL300_COLOURS; i++)
        self.colours[i] = tint_of(chip, i);
    for (guint window = AL300_WINDOWS; window-- > 0;) /* R19 */
        survey_window(&self, window);
}

static void survey_memory(const OsdChipState *chip, OsdSurvey *survey) {
    osd_survey_add_registers(survey, 0, sizeof chip->regs, chip->regs);
    for (guint address = 0; address < AL300_RAM_BYTES; address++)
        osd_survey_add_word(survey, chip->ram[address]);
}

const OsdInspectorClass al300_inspector = {
    .size = sizeof(OsdInspectorClass),
    .words_a_row = 32,
    .word_digits = 2,
    .word_legend = "Bytes: codes, codes and attributes by turns, or a bitmap, as the windows say.",
    .survey_picture = survey_picture,
    .survey_memory = survey_memory,
};

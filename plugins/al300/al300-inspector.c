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

/* §6.11.1, §6.11.2. In RAM mode every cell is the one bitmap: R20. */
static void read_dots(const Surveyor *self, const Al300Window *window, const OsdShownCell *cell,
                      guint8 *dots) {
    const guint first =
        window->rom_mode ? window->rom_start + cell->code * window->unit : window->ram_start;
    const guint stride = window->rom_mode ? window->line_size : window->stride;
    for (guint y = 0; y < cell->height; y++) {
        for (guint x = 0; x < cell->width; x++) {
            const guint bit = x * window->depth;
            const guint address = first + y * stride + bit / 8;
            const guint byte = window->rom_mode ? self->rom[address % AL300_ROM_BYTES]
                                                : self->chip->ram[address % AL300_RAM_BYTES];
            *dots++ = byte >> (8 - window->depth - bit % 8) & ((1U << window->depth) - 1);
        }
    }
}

static void survey_cell(const Surveyor *self, const Al300Window *window, OsdShownCell cell) {
    const guint8 *ram = self->chip->ram;
    cell.address =
        (window->rom_mode ? al300_cell_address(window, cell.row, cell.column) : window->ram_start) %
        AL300_RAM_BYTES;
    const guint attribute = window->two_byte ? ram[(cell.address + 1) % AL300_RAM_BYTES] : 0;
    if (window->rom_mode)
        cell.code = (attribute & AL300_ATTR_CODE_HIGH) << 8 | ram[cell.address];
    const gboolean own_colours = window->two_byte && window->depth == 1; /* R23 */
    cell.ink = self->colours[own_colours ? osd_field(attribute, AL300_ATTR_FOREGROUND) : 1];
    cell.paper = self->colours[own_colours ? osd_field(attribute, AL300_ATTR_BACKGROUND) : 0];
    cell.blinks = attribute & AL300_ATTR_BLINK && window->blinks;
    osd_survey_remark(self->survey,
                      cell.blinks && self->chip->regs[AL300_REG_BLINKCTRL] & AL300_BLINKCTRL_TYPE,
                      "marked cells stay reversed");
    g_autofree guint8 *dots = g_malloc((gsize)cell.width * cell.height);
    read_dots(self, window, &cell, dots);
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

static gboolean crops(const OsdChipState *chip) {
    return !(chip->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_NOBLANK) &&
           (al300_pair(chip, AL300_REG_HBLANKSTART, AL300_TIMING_HIGH) !=
                al300_pair(chip, AL300_REG_HBLANKEND, AL300_TIMING_HIGH) ||
            al300_pair(chip, AL300_REG_VBLANKSTART, AL300_TIMING_HIGH) !=
                al300_pair(chip, AL300_REG_VBLANKEND, AL300_TIMING_HIGH));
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
                      crops(chip) || display.width < self.active.width ||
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

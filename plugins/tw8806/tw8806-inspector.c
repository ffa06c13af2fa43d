/* The TW8806's state, laid open. */
#include "tw8806-state.h"

enum { WIDTH = TW8806_GLYPH_WIDTH, HEIGHT = TW8806_GLYPH_HEIGHT, BANK = 8, PLANES = 3 };

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    OsdSurvey *survey;
    guint number;
    const Tw8806Window *window;
    Tw8806Layout layout;
    OsdTint tints[TW8806_PALETTE_ENTRIES];
} Surveyor;

static int effect(const Surveyor *self, guint mask) {
    return tw8806_window_field(self->window, TW8806_REG_EFFECTS, mask);
}

static void read_plane(const guint8 *image, guint code, guint8 plane, guint8 *dots) {
    for (guint y = 0; y < HEIGHT; y++)
        osd_line_unpack(tw8806_glyph_line(image + code * TW8806_GLYPH_BYTES, y), dots + y * WIDTH,
                        WIDTH, plane);
}

static void survey_cell(const Surveyor *self, int row, int column) {
    const guint address = tw8806_cell_address(&self->layout, row, column);
    const Tw8806Cell *stored = &self->chip->cells[address];
    const OsdTint *bank = &self->tints[BANK * osd_field(stored->attribute, TW8806_ATTR_BANK)];
    guint8 dots[WIDTH * HEIGHT] = {0};
    OsdShownCell cell = {
        .row = row,
        .column = column,
        .window = self->number,
        .address = address,
        .code = stored->code,
        .in_font_ram = (stored->flags & TW8806_FLAGS_RAM) != 0,
        .rect = tw8806_cell_rect(&self->layout, row, column),
        .dots = dots,
        .width = WIDTH,
        .height = HEIGHT,
        .ink = bank[stored->attribute & TW8806_ATTR_INK],
        .paper = bank[osd_field(stored->attribute, TW8806_ATTR_BACKGROUND)],
        .edge_colour = self->tints[effect(self, TW8806_EFFECTS_EDGE_COLOUR)],
        .blinks = (stored->attribute & TW8806_ATTR_BLINK) != 0,
        .extends =
            (self->layout.gap_x > 0 && self->chip->regs[TW8806_REG_STATUS] & TW8806_STATUS_HEXT) ||
            (self->layout.gap_y > 0 && effect(self, TW8806_EFFECTS_VEXT)),
    };
    if (tw8806_is_multi_colour(self->chip, self->window, stored)) { /* R19 */
        for (guint plane = 0; plane < PLANES; plane++)
            read_plane(self->chip->font_ram, stored->code + plane, 4 >> plane, dots);
        cell.colours = bank;
        cell.colour_count = BANK;
        cell.paper = bank[0];
    } else {
        if (cell.in_font_ram || stored->code < TW8806_ROM_GLYPHS) /* R11 */
            read_plane(cell.in_font_ram ? self->chip->font_ram : self->rom, stored->code, 1, dots);
        cell.edge = tw8806_edge(self->window, stored);
        cell.italic = (stored->flags & TW8806_FLAGS_ITALIC) != 0;
        cell.underlined = (stored->flags & TW8806_FLAGS_UNDERLINE) != 0;
    }
    osd_survey_remark(self->survey, cell.extends, "cells run on through the gaps between them");
    osd_survey_add_cell(self->survey, &cell);
}

static OsdBevel bevel_of(const Tw8806Window *window) {
    const gboolean sunken = tw8806_window_field(window, TW8806_REG_WINDOW, TW8806_WINDOW_SUNKEN);
    if (!tw8806_window_field(window, TW8806_REG_WINDOW, TW8806_WINDOW_3D))
        return OSD_BEVEL_FLAT;
    if (tw8806_window_field(window, TW8806_REG_WINDOW, TW8806_WINDOW_RIDGE))
        return sunken ? OSD_BEVEL_GROOVE : OSD_BEVEL_RIDGE;
    return sunken ? OSD_BEVEL_SUNKEN : OSD_BEVEL_RAISED;
}

static void survey_window(const Surveyor *self) {
    const Tw8806Layout *layout = &self->layout;
    const OsdShownWindow window = {
        .number = self->number,
        .rect = layout->rect,
        .fill = self->tints[layout->colour],
        .border_width = layout->border,
        .border = self->tints[layout->border_colour],
        .bevel = bevel_of(self->window),
        .shadow_right = layout->shadow,
        .shadow_down = layout->shadow,
        .shadow = self->tints[layout->shadow_colour],
    };
    osd_survey_add_window(self->survey, &window);
    for (int row = 0; row < layout->rows; row++) {
        for (int column = 0; column < layout->columns; column++)
            survey_cell(self, row, column);
    }
}

static void survey_picture(const OsdChipState *chip, const OsdBoard *board, OsdSurvey *survey) {
    if (chip->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_OFF)
        return;
    for (guint i = TW8806_WINDOWS; i-- > 0;) { /* R15 */
        const Tw8806Window *window = &chip->windows[i];
        Surveyor self = {chip, board->rom, survey, i + 1, window, tw8806_layout(window), {{0}}};
        OsdInk inks[TW8806_PALETTE_ENTRIES];
        tw8806_list_inks(chip, window, inks);
        for (guint entry = 0; entry < TW8806_PALETTE_ENTRIES; entry++)
            self.tints[entry] = osd_tint_of_ink(inks[entry]);
        if (self.layout.shown)
            survey_window(&self);
    }
}

static void survey_window_registers(const OsdChipState *chip, guint index, OsdSurvey *survey) {
    const Tw8806Window *window = &chip->windows[index];
    for (guint i = 0; i < TW8806_WINDOW_BYTES; i++) {
        OsdAccess access = {TW8806_REG_WINDOW + i, {{"of window", index + 1}}};
        if (access.address != TW8806_REG_ALPHA) {
            osd_survey_add_register(survey, &access, window->regs[i]);
            continue;
        }
        for (guint entry = 0; entry < TW8806_PALETTE_ENTRIES; entry++) {
            access.place[1] = (OsdPlace){"entry", entry};
            osd_survey_add_register(survey, &access, window->alphas[entry]);
        }
    }
}

/* The ports to the cells and the font hold nothing of their own. */
static void survey_registers(const OsdChipState *chip, OsdSurvey *survey) {
    static const struct {
        guint first, end;
    } plain[] = {
        {0, TW8806_REG_CODE},
        {TW8806_REG_GLYPH, TW8806_REG_FONT_DATA},
        {TW8806_REG_MULTI_START, TW8806_REG_PALETTE},
        {TW8806_REG_SELECT, TW8806_REG_WINDOW},
        {TW8806_REG_WINDOW + TW8806_WINDOW_BYTES, sizeof chip->regs},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(plain); i++)
        osd_survey_add_registers(survey, plain[i].first, plain[i].end, &chip->regs[plain[i].first]);
    for (guint entry = 0; entry < TW8806_PALETTE_ENTRIES; entry++)
        osd_survey_add_register(survey, &(OsdAccess){TW8806_REG_PALETTE, {{"entry", entry}}},
                                chip->palette[entry]);
    for (guint i = 0; i < TW8806_WINDOWS; i++)
        survey_window_registers(chip, i, survey);
}

static void survey_memory(const OsdChipState *chip, OsdSurvey *survey) {
    survey_registers(chip, survey);
    for (guint i = 0; i < TW8806_CELLS; i++) {
        const Tw8806Cell *cell = &chip->cells[i];
        osd_survey_add_word(survey, osd_field(cell->flags, TW8806_FLAGS_OF_CELL) << 16 |
                                        cell->code << 8 | cell->attribute);
    }
    for (guint code = 0; code < TW8806_RAM_GLYPHS; code++) {
        guint8 dots[WIDTH * HEIGHT] = {0};
        read_plane(chip->font_ram, code, 1, dots);
        osd_survey_add_glyph(survey, code, dots);
    }
}

const OsdInspectorClass tw8806_inspector = {
    .size = sizeof(OsdInspectorClass),
    .words_a_row = 16,
    .word_digits = 5,
    .word_legend = "A digit of flags (8 RAM, 4 italic, 2 underline, 1 edge), two of code, and two "
                   "of attribute.",
    .survey_picture = survey_picture,
    .survey_memory = survey_memory,
};

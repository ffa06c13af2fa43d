/* The T0947's state, laid open. */
#include "t0947-state.h"

enum { WIDTH = T0947_GLYPH_WIDTH, HEIGHT = T0947_GLYPH_HEIGHT, PLANES = 3 };

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    OsdSurvey *survey;
    OsdOrigin origin;
    T0947Rows rows;
    OsdTint tints[T0947_COLOURS], graphic_tints[1 << PLANES];
    OsdTint word_colour, box; /* What the last space of the row at hand has set. */
} Surveyor;

/* What is there without the OSD: R23. */
static OsdTint picture_tint(const OsdChipState *chip, OsdTint video) {
    const guint output = chip->regs[T0947_REG_OUTCTR1];
    return output & T0947_OUTCTR1_BKFRC
               ? osd_tint_of_ink(t0947_ink_of(chip, output & T0947_OUTCTR1_BKCOL))
               : video;
}

/* A window follows its rows (R18), so it is in pieces where they differ in width or lie apart. */
static void survey_window(const Surveyor *self, guint index) {
    const T0947Window window = t0947_window(self->chip, index);
    const gboolean is_hole = self->chip->regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINFB_N;
    OsdShownWindow piece = {
        .number = index + 1,
        .fill = is_hole ? picture_tint(self->chip, OSD_HOLE_TINT) : self->tints[window.colour],
        .shadow_right = window.shadow_right * self->origin.dot_width,
        .shadow_down = window.shadow_down,
        .shadow = self->tints[window.shadow_colour],
    };
    if (window.is_half_tone)
        piece.fill.mix = OSD_MIX_HALF_TONE;
    for (guint i = 0; i < self->rows.count; i++) {
        const OsdRect rect =
            osd_origin_place(self->origin, t0947_window_in_row(&window, &self->rows.all[i]));
        if (osd_rect_is_empty(rect))
            continue;
        if (piece.rect.width == rect.width && piece.rect.y + piece.rect.height == rect.y) {
            piece.rect.height += rect.height;
            continue;
        }
        if (!osd_rect_is_empty(piece.rect))
            osd_survey_add_window(self->survey, &piece);
        piece.rect = rect;
    }
    if (!osd_rect_is_empty(piece.rect))
        osd_survey_add_window(self->survey, &piece);
}

static void read_plane(const OsdChipState *chip, const guint8 *rom, guint code, guint8 plane,
                       guint8 *dots) {
    for (guint y = 0; y < HEIGHT; y++)
        osd_line_unpack(t0947_font_word(chip, rom, code, y + 1), dots + y * WIDTH, WIDTH, plane);
}

/* §4.18.3. Returns the space's own paper. */
static OsdTint pass_space(Surveyor *self, guint attribute, guint word) {
    const OsdTint old_box = self->box;
    self->word_colour = self->tints[osd_field(word, T0947_CELL_COLOUR)];
    self->box =
        t0947_is_boxing(attribute) && !(word & T0947_SPACE_SPT) ? self->word_colour : OSD_NO_TINT;
    osd_survey_remark(self->survey,
                      self->chip->regs[T0947_REG_CTRL] & T0947_CTRL_SPLIT &&
                          old_box.rgb != self->box.rgb,
                      "a box changes in the middle of a space");
    return osd_field(attribute, T0947_ROW_MODE) == T0947_MODE_BOXING_2 ? old_box : self->box;
}

static void survey_cell(Surveyor *self, const T0947Row *row, int column) {
    const guint16 *words = t0947_row(self->chip, row->number);
    const guint word = words[column];
    const guint code = osd_field(word, T0947_CELL_CODE);
    const OsdTint *tints = self->tints;
    const int pitch = WIDTH * row->dot_width;
    guint8 dots[WIDTH * HEIGHT] = {0};
    OsdShownCell cell = {
        .row = row->number,
        .column = column,
        .address = row->number * T0947_ROW_WORDS + column,
        .code = code,
        .in_font_ram = code >= T0947_FIRST_RAM_CODE && code != T0947_CODE_SPACE,
        .rect = osd_origin_place(self->origin,
                                 (OsdRect){(column - 1) * pitch, row->top, pitch, row->height}),
        .dots = code != T0947_CODE_SPACE ? dots : NULL,
        .width = WIDTH,
        .height = HEIGHT,
        .line_heights = row->repeats,
        .ink = tints[osd_field(word, T0947_CELL_COLOUR)],
        .blinks = code != T0947_CODE_SPACE && word & T0947_CELL_BLINK,
    };
    if (code == T0947_CODE_SPACE) {
        cell.paper = pass_space(self, words[0], word);
    } else if (t0947_is_graphic(self->chip, code)) {
        for (guint plane = 0; plane < PLANES; plane++)
            read_plane(self->chip, self->rom, code + plane, 4 >> plane, dots);
        const OsdTint fill = t0947_is_boxing(words[0]) ? self->box : self->word_colour;
        cell.paper = word & T0947_GRAPHIC_FILL ? fill : OSD_NO_TINT;
        cell.colours = self->graphic_tints;
        cell.colour_count = G_N_ELEMENTS(self->graphic_tints);
    } else {
        read_plane(self->chip, self->rom, code, 1, dots);
        const guint rgb = osd_field(word, T0947_CELL_BACKGROUND);
        cell.paper = rgb != 0 ? tints[rgb * 2 + osd_field(words[0], T0947_ROW_BACK_I)] : self->box;
        cell.edge = t0947_shadow_of(words[0]);
        cell.edge_colour = self->word_colour;
    }
    osd_survey_add_cell(self->survey, &cell);
}

static void survey_row(Surveyor *self, const T0947Row *row) {
    const gboolean boxing = t0947_is_boxing(t0947_row(self->chip, row->number)[0]);
    self->word_colour = self->tints[self->chip->regs[T0947_REG_SPDEF] & T0947_SPDEF_COLOUR];
    self->box = boxing ? self->word_colour : OSD_NO_TINT; /* R15 */
    osd_survey_remark(self->survey, boxing && self->chip->regs[T0947_REG_CTRL] & T0947_CTRL_HTONE,
                      "boxes are half-tone");
    for (int column = 1; column <= T0947_COLUMNS; column++)
        survey_cell(self, row, column);
}

static void survey_picture(const OsdChipState *chip, const OsdBoard *board, OsdSurvey *survey) {
    const guint8 *regs = chip->regs;
    osd_survey_set_backdrop(survey, picture_tint(chip, OSD_NO_TINT));
    if (!(regs[T0947_REG_CTRL] & T0947_CTRL_OSDE))
        return;
    if (regs[T0947_REG_CTRL] & T0947_CTRL_MONITOR)
        osd_survey_set_backdrop(survey, osd_tint_of_ink(t0947_ink_of(
                                            chip, regs[T0947_REG_CTRL2] & T0947_CTRL2_COLOUR)));
    osd_survey_remark(survey, regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINMASK,
                      "text shows only in windows");
    osd_survey_remark(
        survey, regs[T0947_REG_CTRL2] & T0947_CTRL2_WIPEENA && chip->wipe_count < T0947_WIPE_STEPS,
        "a wipe is under way");
    Surveyor self = {.chip = chip,
                     .rom = board->rom,
                     .survey = survey,
                     .origin = t0947_find_origin(chip, &board->modeline),
                     .rows = t0947_stack_rows(chip),
                     .graphic_tints = {OSD_NO_TINT}};
    for (guint i = 0; i < T0947_COLOURS; i++)
        self.tints[i] = osd_tint_of_ink(t0947_ink_of(chip, i));
    static const guint8 graphic_entries[] = {T0947_GRAPHIC_ENTRIES};
    for (gsize i = 0; i < G_N_ELEMENTS(graphic_entries); i++)
        self.graphic_tints[i + 1] = self.tints[graphic_entries[i]];
    for (guint window = T0947_WINDOWS; window-- > 0;)
        survey_window(&self, window);
    for (guint place = 0; place < self.rows.count; place++)
        survey_row(&self, &self.rows.all[place]);
}

static void survey_memory(const OsdChipState *chip, OsdSurvey *survey) {
    osd_survey_add_registers(survey, 0, T0947_REG_CLUT, chip->regs);
    for (guint i = 0; i < T0947_CLUT_BYTES; i++)
        osd_survey_add_register(survey,
                                &(OsdAccess){T0947_REG_CLUT, {{"entry", i / 2}, {"byte", i % 2}}},
                                chip->clut[i]);
    osd_survey_add_registers(survey, T0947_REG_BLEND, sizeof chip->regs,
                             &chip->regs[T0947_REG_BLEND]);
    for (guint i = 0; i < sizeof chip->windows; i++) {
        const OsdAccess access = {T0947_AT_WINDOWS + i % T0947_WINDOW_BYTES,
                                  {{"of window", i / T0947_WINDOW_BYTES + 1}}};
        osd_survey_add_register(survey, &access, chip->windows[i]);
    }
    for (guint i = 0; i < T0947_DISPLAY_WORDS; i++)
        osd_survey_add_word(survey, chip->display[i]);
    for (guint code = T0947_FIRST_RAM_CODE; code < T0947_CODE_SPACE; code++) {
        guint8 dots[WIDTH * HEIGHT] = {0};
        read_plane(chip, NULL, code, 1, dots);
        osd_survey_add_glyph(survey, code, dots);
    }
}

const OsdInspectorClass t0947_inspector = {
    .size = sizeof(OsdInspectorClass),
    .words_a_row = T0947_ROW_WORDS,
    .word_digits = 4,
    .word_legend = "Two digits of code, then two of attribute. Column 0 is the row's attribute.",
    .survey_picture = survey_picture,
    .survey_memory = survey_memory,
};

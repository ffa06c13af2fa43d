/* The text of one row (§4.18.1 to §4.18.4): spaces, graphic glyphs, and normal ones with their
 * shadows, backgrounds and boxes. */
#include "t0947-state.h"

enum { WIDTH = T0947_GLYPH_WIDTH, HEIGHT = T0947_GLYPH_HEIGHT, WORDS = T0947_GLYPH_WORDS };

/* Goes through a row from left to right. */
typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    const guint16 *words;
    T0947Text *text;
    guint8 word_colour;
    guint8 box; /* OSD_NO_INK where there is none. */
    /* The dots of the normal cells, by column, with a blank cell beyond each end. */
    guint32 ink[T0947_COLUMNS + 2][WORDS];
} Pen;

static guint code_at(const Pen *self, guint column) {
    return osd_field(self->words[column], T0947_CELL_CODE);
}

static guint8 *dots_at(const Pen *self, guint column, guint y) {
    return &self->text->dots[y][(column - 1) * WIDTH];
}

guint32 t0947_font_word(const OsdChipState *chip, const guint8 *rom, guint code, guint word) {
    if (code >= T0947_CODE_SPACE)
        return 0;
    return code < T0947_FIRST_RAM_CODE
               ? t0947_glyph_word(rom, code, word)
               : chip->font_ram[(code - T0947_FIRST_RAM_CODE) * WORDS + word];
}

/* A word of a cell's glyph, or of one of the two after it. Blinked off, all are blank: R20. */
static guint32 glyph_word(const Pen *self, guint column, guint plane, guint word) {
    if (self->words[column] & T0947_CELL_BLINK && t0947_is_blinked_off(self->chip))
        return 0;
    return t0947_font_word(self->chip, self->rom, code_at(self, column) + plane, word);
}

static guint8 box_of(const Pen *self, guint8 colour) {
    if (!t0947_is_boxing(self->words[0]))
        return OSD_NO_INK;
    return self->chip->regs[T0947_REG_CTRL] & T0947_CTRL_HTONE ? colour | T0947_HALF_TONE : colour;
}

/* Boxing I changes the box before the space, boxing II after it, and Split in its middle. */
static void shape_space(Pen *self, guint column) {
    const guint8 old_box = self->box;
    self->word_colour = osd_field(self->words[column], T0947_CELL_COLOUR);
    self->box =
        self->words[column] & T0947_SPACE_SPT ? OSD_NO_INK : box_of(self, self->word_colour);
    guint old_dots = osd_field(self->words[0], T0947_ROW_MODE) == T0947_MODE_BOXING_2 ? WIDTH : 0;
    if (self->chip->regs[T0947_REG_CTRL] & T0947_CTRL_SPLIT)
        old_dots = WIDTH / 2;
    for (guint y = 0; y < HEIGHT; y++) {
        memset(dots_at(self, column, y), old_box, old_dots);
        memset(dots_at(self, column, y) + old_dots, self->box, WIDTH - old_dots);
    }
}

/* §4.18.4.2; R16. */
static void shape_graphic(const Pen *self, guint column) {
    const guint8 fill = t0947_is_boxing(self->words[0]) ? self->box : self->word_colour;
    const guint8 blank = self->words[column] & T0947_GRAPHIC_FILL ? fill : OSD_NO_INK;
    const guint8 index_of_rgb[] = {blank, T0947_GRAPHIC_ENTRIES};
    for (guint y = 0; y < HEIGHT; y++) {
        guint8 rgb[WIDTH] = {0};
        for (guint plane = 0; plane < 3; plane++)
            osd_line_unpack(glyph_word(self, column, plane, y + 1), rgb, WIDTH, 4 >> plane);
        for (guint x = 0; x < WIDTH; x++)
            dots_at(self, column, y)[x] = index_of_rgb[rgb[x]];
    }
}

/* §4.18.1.1.2; R12. */
OsdEdge t0947_shadow_of(guint row_attribute) {
    static const OsdEdge edges[16] = {
        [T0947_MODE_SOUTH] = OSD_EDGE_UP,      [T0947_MODE_WEST_SOUTH] = OSD_EDGE_UP_RIGHT,
        [T0947_MODE_WEST] = OSD_EDGE_RIGHT,    [T0947_MODE_WEST_NORTH] = OSD_EDGE_DOWN_RIGHT,
        [T0947_MODE_NORTH] = OSD_EDGE_DOWN,    [T0947_MODE_EAST_NORTH] = OSD_EDGE_DOWN_LEFT,
        [T0947_MODE_EAST] = OSD_EDGE_LEFT,     [T0947_MODE_EAST_SOUTH] = OSD_EDGE_UP_LEFT,
        [T0947_MODE_BORDER] = OSD_EDGE_BORDER,
    };
    return edges[osd_field(row_attribute, T0947_ROW_MODE)];
}

/* R13 and R14. */
static void shape_normal(const Pen *self, guint column) {
    const guint cell = self->words[column];
    const guint rgb = osd_field(cell, T0947_CELL_BACKGROUND);
    const guint8 behind =
        rgb != 0 ? rgb * 2 + osd_field(self->words[0], T0947_ROW_BACK_I) : self->box;
    guint32 casting[WORDS]; /* With the nearest dot of each neighbour. */
    for (guint word = 0; word < WORDS; word++)
        casting[word] = (self->ink[column - 1][word] & 1) << (WIDTH + 1) |
                        self->ink[column][word] << 1 | self->ink[column + 1][word] >> (WIDTH - 1);
    for (guint y = 0; y < HEIGHT; y++) {
        guint8 *dots = memset(dots_at(self, column, y), behind, WIDTH);
        const guint32 shadow =
            osd_edge_dots(casting, WORDS, y + 1, t0947_shadow_of(self->words[0])) >> 1;
        osd_line_paint(shadow, dots, WIDTH, self->word_colour);
        osd_line_paint(self->ink[column][y + 1], dots, WIDTH, osd_field(cell, T0947_CELL_COLOUR));
    }
}

void t0947_shape_text(const OsdChipState *self, const guint8 *rom, guint row, T0947Text *text) {
    Pen pen = {.chip = self, .rom = rom, .words = t0947_row(self, row), .text = text};
    pen.word_colour = self->regs[T0947_REG_SPDEF] & T0947_SPDEF_COLOUR; /* R15 */
    pen.box = box_of(&pen, pen.word_colour);
    for (guint column = 1; column <= T0947_COLUMNS; column++) {
        for (guint word = 0; word < WORDS && !t0947_is_graphic(self, code_at(&pen, column)); word++)
            pen.ink[column][word] = glyph_word(&pen, column, 0, word);
    }
    for (guint column = 1; column <= T0947_COLUMNS; column++) {
        if (code_at(&pen, column) == T0947_CODE_SPACE)
            shape_space(&pen, column);
        else if (t0947_is_graphic(self, code_at(&pen, column)))
            shape_graphic(&pen, column);
        else
            shape_normal(&pen, column);
    }
}

/* The picture of t0947-renderer.c and t0947-text.c, the fast way. It leaves to them half-tone,
 * holes, a wipe under way, and a colour over the whole frame. */
#include "t0947-state.h"

#include "video/osd-scan.h"
#include "video/osd-stamp.h"

enum {
    WIDTH = T0947_GLYPH_WIDTH,
    HEIGHT = T0947_GLYPH_HEIGHT,
    WORDS = T0947_GLYPH_WORDS,
    PITCH = T0947_ROW_DOTS + OSD_SCAN_SLACK + 12,
};

/* Goes through a row from left to right. */
typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    const guint16 *words;
    gboolean is_blinked_off;
    guint8 word_colour, box;
    guint16 ink[T0947_COLUMNS + 2][WORDS]; /* Of the normal cells, and a blank beyond each end. */
} Pen;

static void read_words(const Pen *self, guint cell, guint plane, guint16 *words) {
    const gsize code = osd_field(cell, T0947_CELL_CODE) + plane;
    if (code >= T0947_CODE_SPACE || (cell & T0947_CELL_BLINK && self->is_blinked_off)) {
        memset(words, 0, T0947_GLYPH_BYTES);
    } else if (code >= T0947_FIRST_RAM_CODE) {
        memcpy(words, &self->chip->font_ram[(code - T0947_FIRST_RAM_CODE) * WORDS],
               T0947_GLYPH_BYTES);
    } else {
        memcpy(words, self->rom + code * T0947_GLYPH_BYTES, T0947_GLYPH_BYTES);
        for (guint i = 0; i < WORDS; i++)
            words[i] = GUINT16_FROM_LE(words[i]) & 0xfff;
    }
}

static void stamp_space(Pen *self, guint cell, OsdStampPlace place) {
    const guint8 old_box = self->box;
    self->word_colour = osd_field(cell, T0947_CELL_COLOUR);
    self->box =
        cell & T0947_SPACE_SPT || !t0947_is_boxing(self->words[0]) ? OSD_NO_INK : self->word_colour;
    guint old_dots = osd_field(self->words[0], T0947_ROW_MODE) == T0947_MODE_BOXING_2 ? WIDTH : 0;
    if (self->chip->regs[T0947_REG_CTRL] & T0947_CTRL_SPLIT)
        old_dots = WIDTH / 2;
    if (old_dots > 0)
        osd_stamp_blank(place, old_box);
    osd_stamp_blank((OsdStampPlace){place.dots + old_dots, place.pitch}, self->box);
}

static void stamp_graphic(const Pen *self, guint cell, OsdStampPlace place) {
    const guint8 fill = t0947_is_boxing(self->words[0]) ? self->box : self->word_colour;
    OsdStampShape planes[3];
    for (guint plane = 0; plane < 3; plane++) {
        guint16 words[WORDS];
        read_words(self, cell, plane, words);
        memcpy(planes[plane].lines, words + 1, sizeof planes[plane].lines);
    }
    osd_stamp_planes(
        place, planes,
        (const guint8[]){cell & T0947_GRAPHIC_FILL ? fill : OSD_NO_INK, T0947_GRAPHIC_ENTRIES});
}

static void stamp_normal(const Pen *self, guint column, OsdEdge directions, OsdStampPlace place) {
    const guint cell = self->words[column];
    const guint rgb = osd_field(cell, T0947_CELL_BACKGROUND);
    OsdStampShape ink;
    OsdStampShape shadow;
    memcpy(ink.lines, self->ink[column] + 1, sizeof ink.lines);
    if (directions != OSD_EDGE_NONE) {
        guint16 around[WORDS];
        for (guint i = 0; i < WORDS; i++)
            around[i] = self->ink[column - 1][i] << (WIDTH + 1) | self->ink[column][i] << 1 |
                        self->ink[column + 1][i] >> (WIDTH - 1);
        osd_stamp_cast(around, directions, &shadow);
    }
    osd_stamp(place, &ink, directions != OSD_EDGE_NONE ? &shadow : NULL,
              osd_field(cell, T0947_CELL_COLOUR), self->word_colour,
              rgb != 0 ? rgb * 2 + osd_field(self->words[0], T0947_ROW_BACK_I) : self->box);
}

/* A bit for each column whose text shows. */
static guint64 unmasked_columns(const OsdChipState *chip, const T0947Row *row) {
    if (!(chip->regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINMASK))
        return G_MAXUINT64;
    guint64 columns = 0;
    for (guint i = 0; i < T0947_WINDOWS; i++) {
        const T0947Window window = t0947_window(chip, i);
        if (!osd_rect_is_empty(t0947_window_in_row(&window, row)))
            columns |= (2ULL << window.last_column) - (1ULL << window.first_column);
    }
    return columns;
}

static void scan_row(const OsdChipState *chip, const guint8 *rom, const T0947Row *row,
                     OsdOrigin origin, OsdScan *scan) {
    Pen pen = {chip, rom, t0947_row(chip, row->number), t0947_is_blinked_off(chip),
               .word_colour = chip->regs[T0947_REG_SPDEF] & T0947_SPDEF_COLOUR};
    pen.box = t0947_is_boxing(pen.words[0]) ? pen.word_colour : OSD_NO_INK;
    for (guint column = 1; column <= T0947_COLUMNS; column++) {
        if (!t0947_is_graphic(chip, osd_field(pen.words[column], T0947_CELL_CODE)))
            read_words(&pen, pen.words[column], 0, pen.ink[column]);
    }
    const OsdEdge directions = t0947_shadow_of(pen.words[0]);
    const guint64 unmasked = unmasked_columns(chip, row);
    guint8 dots[HEIGHT][PITCH];
    for (gsize column = 1; column <= T0947_COLUMNS; column++) {
        const OsdStampPlace place = {&dots[0][0] + (column - 1) * WIDTH, PITCH};
        const guint code = osd_field(pen.words[column], T0947_CELL_CODE);
        if (code == T0947_CODE_SPACE)
            stamp_space(&pen, pen.words[column], place);
        else if (t0947_is_graphic(chip, code))
            stamp_graphic(&pen, pen.words[column], place);
        else
            stamp_normal(&pen, column, directions, place);
        if (!(unmasked >> column & 1))
            osd_stamp_blank(place, OSD_NO_INK);
    }
    OsdRect dot = {origin.x, origin.y + row->top, origin.dot_width * row->dot_width, 0};
    for (guint line = 0; line < HEIGHT; line++) {
        dot.y += dot.height;
        dot.height = row->repeats[line];
        osd_scan_paint_line(scan, dot, dots[line], T0947_ROW_DOTS);
    }
}

/* A part in each row, since rows differ in width: first all of the shadow, then the window. */
static void add_window(T0947Window window, const T0947Rows *rows, OsdOrigin origin, OsdScan *scan) {
    for (guint i = 0; window.shadow_down > 0 && i < rows->count; i++) {
        const OsdRect dots = osd_rect_move(t0947_window_in_row(&window, &rows->all[i]),
                                           window.shadow_right, window.shadow_down);
        osd_scan_add_ground(scan, osd_origin_place(origin, dots), window.shadow_colour);
    }
    for (guint i = 0; i < rows->count; i++)
        osd_scan_add_ground(scan,
                            osd_origin_place(origin, t0947_window_in_row(&window, &rows->all[i])),
                            window.colour);
}

static gboolean is_simple(const OsdChipState *chip) {
    const guint8 *regs = chip->regs;
    const gboolean has_wiped_in =
        regs[T0947_REG_CTRL2] & T0947_CTRL2_WIPE_IN && chip->wipe_count == T0947_WIPE_STEPS;
    for (guint i = 0; i < T0947_WINDOWS; i++) {
        const T0947Window window = t0947_window(chip, i);
        if (window.on && window.is_half_tone)
            return FALSE;
    }
    return !(regs[T0947_REG_CTRL] & (T0947_CTRL_HTONE | T0947_CTRL_MONITOR)) &&
           !(regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINFB_N) &&
           !(regs[T0947_REG_OUTCTR1] & T0947_OUTCTR1_BKFRC) &&
           (!(regs[T0947_REG_CTRL2] & T0947_CTRL2_WIPEENA) || has_wiped_in);
}

gboolean t0947_scan(const OsdChipState *self, const OsdBoard *board, OsdScan *scan) {
    if (!is_simple(self))
        return FALSE;
    const T0947Rows rows = t0947_stack_rows(self);
    OsdInk inks[T0947_COLOURS];
    for (guint i = 0; i < T0947_COLOURS; i++)
        inks[i] = t0947_ink_of(self, i);
    osd_scan_begin_layer(scan, inks, T0947_COLOURS);
    const OsdOrigin origin = t0947_find_origin(self, &board->modeline);
    for (guint window = T0947_WINDOWS; window-- > 0;)
        add_window(t0947_window(self, window), &rows, origin, scan);
    for (guint i = 0; i < rows.count; i++)
        scan_row(self, board->rom, &rows.all[i], origin, scan);
    return TRUE;
}

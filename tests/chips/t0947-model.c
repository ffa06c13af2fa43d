#include "chip-model.h"

#include "t0947/t0947-state.h"

enum { NONE = -1, GAP = -2 };

/* What a line of the block is. */
typedef struct {
    int row;        /* NONE outside the block. */
    int glyph_line; /* Or GAP. */
    int wide;       /* OSD dots a glyph dot. */
} Place;

typedef struct {
    const OsdChipState *chip;
    const OsdBoard *board;
    int rows, first_row;
    int tops[17];
    gboolean any_wide;
} Block;

static guint word_at(const Block *block, int row, int column) {
    return block->chip->display[row * 32 + column];
}

static int repeats(guint attribute, int line) {
    const int spacing = model_bits(attribute, 14, 11);
    if (spacing >= 1 && spacing <= 3 && line >= 17 - 4 * spacing)
        return 0;
    const gboolean twice = (model_bit(attribute, 7) && line == 9) ||
                           (model_bit(attribute, 8) && line % 8 == 5) ||
                           (model_bit(attribute, 9) && line % 4 == 3) ||
                           (model_bit(attribute, 10) && line % 2 == 0 && line > 0);
    return (1 + twice) * (1 + model_bit(attribute, 6));
}

static Block stack(const OsdChipState *chip, const OsdBoard *board) {
    Block block = {.chip = chip, .board = board, .first_row = chip->regs[0xcb] & 15};
    for (gboolean last = FALSE; !last; block.rows++) {
        const guint attribute = word_at(&block, (block.first_row + block.rows) % 16, 0);
        const int spacing = model_bits(attribute, 14, 11);
        last = model_bit(attribute, 0) || block.rows == 15;
        block.any_wide |= model_bit(attribute, 5);
        block.tops[block.rows + 1] = block.tops[block.rows] + (spacing >= 4 && !last ? spacing : 0);
        for (int line = 0; line < 18; line++)
            block.tops[block.rows + 1] += repeats(attribute, line);
    }
    return block;
}

static Place place_of(const Block *block, int y) {
    if (y < 0 || y >= block->tops[block->rows])
        return (Place){NONE, GAP, 1};
    int shown = 0;
    while (y >= block->tops[shown + 1])
        shown++;
    const int row = (block->first_row + shown) % 16;
    const guint attribute = word_at(block, row, 0);
    int line = 0;
    for (y -= block->tops[shown]; line < 18 && y >= repeats(attribute, line); line++)
        y -= repeats(attribute, line);
    return (Place){row, line < 18 ? line : GAP, 1 + model_bit(attribute, 5)};
}

static gboolean in_window(const Block *block, int n, int x, int y) {
    const guint8 *regs = &block->chip->windows[4 * n];
    const Place place = place_of(block, y);
    const int column = x / (12 * place.wide) + 1;
    return model_bit(regs[1], 2) && x >= 0 && place.row >= model_bits(regs[0], 7, 4) &&
           place.row <= model_bits(regs[0], 3, 0) && column >= model_bits(regs[1], 7, 3) &&
           column <= model_bits(regs[2], 7, 3);
}

static int window_index(const Block *block, int x, int y, int picture, int monitor) {
    for (int n = 0; n < 4; n++) {
        const guint8 *regs = &block->chip->windows[4 * n];
        if (in_window(block, n, x, y)) {
            if (model_bit(regs[1], 1) && (x + y) % 2 == 1)
                continue;
            return model_bit(block->chip->regs[0xc2], 3)
                       ? picture
                       : 2 * model_bits(regs[2], 2, 0) + model_bit(regs[1], 0);
        }
        if (model_bit(regs[3], 4) && in_window(block, n, x - 2 * model_bits(regs[3], 3, 2) - 2,
                                               y - 2 * model_bits(regs[3], 1, 0) - 2))
            return 2 * model_bits(regs[3], 7, 5);
    }
    return monitor;
}

/* `line` runs from −1 to 18. */
static int glyph_dot(const Block *block, guint cell, int plane, int x, int line) {
    const OsdChipState *chip = block->chip;
    const int code = model_bits(cell, 15, 8) + plane;
    const int period = model_bit(chip->regs[0xcf], 1) ? 64 : 32;
    if (code > 0xfe || (model_bit(cell, 0) && chip->frame_count / period % 2 == 1))
        return 0;
    if (code >= 0xc0)
        return model_bit(chip->font_ram[(code - 0xc0) * 20 + line + 1], 11 - x);
    const gsize at = 2 * (code * 20 + line + 1);
    return model_bit(model_rom(block->board, at) | model_rom(block->board, at + 1) << 8, 11 - x);
}

static gboolean is_graphic(const Block *block, guint cell) {
    return cell >> 8 >= block->chip->regs[0x3e] && cell >> 8 <= block->chip->regs[0x3f];
}

static gboolean casts(const Block *block, int row, int x, int line) {
    if (x < 0 || x >= 372)
        return FALSE;
    const guint cell = word_at(block, row, x / 12 + 1);
    return !is_graphic(block, cell) && glyph_dot(block, cell, 0, x % 12, line);
}

static gboolean is_shadow(const Block *block, int row, int x, int line) {
    static const int right[] = {0, 1, 1, 1, 0, -1, -1, -1};
    static const int down[] = {-1, -1, 0, 1, 1, 1, 0, -1};
    const int mode = model_bits(word_at(block, row, 0), 4, 1);
    for (int i = 0; i < 8; i++) {
        if ((mode == i || mode == 8) && casts(block, row, x - right[i], line - down[i]))
            return TRUE;
    }
    return FALSE;
}

/* The last space up to this column, or one that stands for the row's start. */
static guint space_before(const Block *block, int row, int column) {
    while (column >= 1 && word_at(block, row, column) >> 8 != 0xff)
        column--;
    return column >= 1 ? word_at(block, row, column) : (block->chip->regs[0xca] & 15U) << 1;
}

/* `x` is in glyph dots; `meshed_out` tells whether half-tone leaves this dot. */
static int text_index(const Block *block, Place place, int x, gboolean meshed_out) {
    const guint attribute = word_at(block, place.row, 0);
    const guint control = block->chip->regs[0xcf];
    const int mode = model_bits(attribute, 4, 1);
    const gboolean boxing = mode == 9 || mode == 11;
    const guint cell = word_at(block, place.row, x / 12 + 1);
    const gboolean is_space = cell >> 8 == 0xff;
    const gboolean old = is_space && (model_bit(control, 7) ? x % 12 < 6 : mode == 11);
    const guint space = space_before(block, place.row, x / 12 + 1 - old);
    const int word_colour = model_bits(space, 4, 1);
    const int box = boxing && !model_bit(space, 0) && !(model_bit(control, 6) && meshed_out)
                        ? word_colour
                        : NONE;
    if (is_space)
        return box;
    if (is_graphic(block, cell)) {
        int rgb = 0;
        for (int plane = 0; plane < 3; plane++)
            rgb = 2 * rgb + glyph_dot(block, cell, plane, x % 12, place.glyph_line);
        if (rgb != 0)
            return rgb == 3 ? 0 : 2 * rgb;
        return !model_bit(cell, 1) ? NONE : (boxing ? box : word_colour);
    }
    if (glyph_dot(block, cell, 0, x % 12, place.glyph_line))
        return model_bits(cell, 4, 1);
    if (is_shadow(block, place.row, x, place.glyph_line))
        return word_colour;
    return cell & 0xe0 ? 2 * model_bits(cell, 7, 5) + model_bit(attribute, 15) : box;
}

static gboolean wipe_shows(const Block *block, int x, int y) {
    const guint wipe = block->chip->regs[0xce];
    if (!model_bit(wipe, 5))
        return TRUE;
    const int w = (int)block->chip->wipe_count;
    const int k = model_bit(wipe, 6) ? w : 32 - w;
    const int width = block->any_wide ? 752 : 380;
    const int height = block->tops[block->rows] + 8;
    if (model_bit(wipe, 7) == model_bit(wipe, 6))
        return x < width * k / 32 && y < height * k / 32;
    return x >= width - width * k / 32 && y >= height - height * k / 32;
}

static int index_at(const OsdChipState *chip, const OsdBoard *board, int px, int py) {
    const guint8 *regs = chip->regs;
    const int picture = model_bit(regs[0x04], 4) ? regs[0x04] & 15 : NONE;
    if (!model_bit(regs[0xcf], 0))
        return picture;
    const int monitor = model_bit(regs[0xcf], 5) ? regs[0xce] & 15 : picture;
    const int d = MAX(regs[0xc2] & 3, 1);
    const int left = ((2 * model_bits(regs[0xca], 7, 6) + 2) * regs[0xcc] + 35) * d -
                     (int)(board->modeline.h.total - board->modeline.h.sync_start);
    const int top = (2 * model_bits(regs[0xca], 5, 4) + 2) * regs[0xcd] + 1 -
                    (int)(board->modeline.v.total - board->modeline.v.sync_start);
    if (px < left || py < top)
        return monitor;
    const int x = (px - left) / d;
    const int y = py - top;
    const Block block = stack(chip, board);
    if (!wipe_shows(&block, x, y))
        return monitor;
    const Place place = place_of(&block, y);
    gboolean unmasked = !model_bit(regs[0xc2], 7);
    for (int n = 0; n < 4 && !unmasked; n++)
        unmasked = in_window(&block, n, x, y);
    const int text = unmasked && place.glyph_line != GAP && x < 372 * place.wide
                         ? text_index(&block, place, x / place.wide, (x + y) % 2 == 1)
                         : NONE;
    return text != NONE ? text : window_index(&block, x, y, picture, monitor);
}

static guint widen(int value, int bits) {
    return value << (8 - bits) | value >> (2 * bits - 8);
}

static OsdRgb pixel(const OsdChipState *chip, const OsdBoard *board, int x, int y, OsdRgb video) {
    const int index = index_at(chip, board, x, y);
    if (index == NONE)
        return video;
    const guint entry = chip->clut[2 * index] | chip->clut[2 * index + 1] << 8;
    const gboolean rgb555 = model_bit(chip->regs[0xb6], 3);
    const OsdRgb colour =
        osd_rgb(widen(model_bits(entry, 15, 11), 5),
                rgb555 ? widen(model_bits(entry, 10, 6), 5) : widen(model_bits(entry, 10, 5), 6),
                widen(model_bits(entry, 4, 0), 5));
    return model_blend(video, colour, rgb555 && !model_bit(entry, 5) ? 0 : chip->regs[0xb6] & 7, 8);
}

static void stage_row(const Dealer *dealer) {
    const guint mode =
        deal_rarely(dealer, 3, 1) ? 9 + 2 * deal_below(dealer, 2) : deal_below(dealer, 16);
    DEAL_BURST(dealer, 1, 0x59,
               (deal_byte(dealer) & 0xa0) | deal_rarely(dealer, 4, 0x40) | mode << 1 |
                   deal_rarely(dealer, 10, 1));
    for (guint column = 1; column <= 31; column++)
        DEAL_WRITE(dealer, 0x59, deal_byte(dealer) & (0x1f | deal_rarely(dealer, 4, 0xe0)),
                   deal_byte(dealer) | deal_rarely(dealer, 4, 0xff));
}

static void stage(const Dealer *dealer) {
    for (guint word = 0; word < 64 * 20; word++)
        DEAL_WRITE(dealer, 0x57, deal_byte(dealer) & deal_byte(dealer), deal_byte(dealer));
    DEAL_WRITE(dealer, 0x5b, 0x00);
    for (guint row = 0; row < 16; row++)
        stage_row(dealer);
    for (guint byte = 0; byte < 32; byte++) {
        DEAL_BURST(dealer, 2, 0xb5);
        DEAL_BURST(dealer, 1, 0xf5);
    }
    DEAL_BURST(dealer, 1, 0x04);
    DEAL_BURST(dealer, 2, 0x3e);
    DEAL_WRITE(dealer, 0xc2, deal_byte(dealer) & (0x7f | deal_rarely(dealer, 2, 0x80)));
    DEAL_WRITE(dealer, 0xca, deal_byte(dealer), deal_byte(dealer), deal_below(dealer, 16),
               deal_below(dealer, 12), deal_byte(dealer), deal_byte(dealer) | 1);
}

static void close_osd(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xcf, 0x1c);
    DEAL_WRITE(dealer, 0x04, 0x00);
}

const ChipModel t0947_model = {"t0947", stage, close_osd, pixel};

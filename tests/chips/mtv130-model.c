#include "chip-model.h"

#include "mtv130/mtv130-state.h"

enum { NONE = -1 };

static guint control(const OsdChipState *chip, int column) {
    return chip->attributes[15][column];
}

static int repeats(const OsdChipState *chip, int row, int line) {
    if (!model_bit(control(chip, 18), 6) && (line == 0 || line == 17))
        return 0;
    const int n = model_bits(control(chip, 14), 4, 0);
    const gboolean marked =
        n >= 17 ? line <= 16
                : (n & 1 && line == 8) || (n & 2 && line % 8 == 4) || (n & 4 && line % 4 == 2) ||
                      (n & 8 && line % 2 == 1 && line <= 15) || (n & 16 && line >= 1 && line <= 16);
    const int base = (const int[]){1, 1, 2, 3}[model_bits(control(chip, 14), 6, 5)];
    return (base + marked) * (1 + model_bit(chip->codes[row][30], 1));
}

static void find_row_tops(const OsdChipState *chip, int *tops) {
    tops[0] = 0;
    for (int row = 0; row < 15; row++) {
        tops[row + 1] = tops[row] + model_bits(control(chip, 16), 4, 0);
        for (int line = 0; line < 18; line++)
            tops[row + 1] += repeats(chip, row, line);
    }
}

static int slot_dot(const OsdBoard *board, int slot, int x, int y) {
    if (x < 0 || x > 11 || y < 0 || y > 17)
        return 0;
    const gsize word = slot * 36 + y * 2;
    return model_bit(model_rom(board, word) << 8 | model_rom(board, word + 1), 11 - x);
}

static gboolean is_edge(const OsdChipState *chip, const OsdBoard *board, int code, int x, int y) {
    const int reach = model_bit(control(chip, 17), 5) ? 0 : 1;
    gboolean found = FALSE;
    for (int dy = -1; dy <= reach; dy++) {
        for (int dx = -1; dx <= reach; dx++)
            found |= slot_dot(board, code, x + dx, y + dy);
    }
    return found && model_bit(control(chip, 17), 6);
}

static int cell_colour(const OsdChipState *chip, const OsdBoard *board, int row, int u, int y) {
    const int wide = 1 + model_bit(chip->codes[row][30], 0);
    const int column = u / (12 * wide) * wide;
    const int x = u / wide % 12;
    const int code = chip->codes[row][column];
    const guint attribute = chip->attributes[row][column];
    const int background = attribute & 0x70 ? model_bits(attribute, 6, 4) : NONE;
    if (model_bit(attribute, 3) && chip->blink_phase / 32 % 2 == 1)
        return background;
    if (code >= 496) {
        const int slot = 496 + 3 * (code - 496);
        const int rgb = 4 * slot_dot(board, slot, x, y) + 2 * slot_dot(board, slot + 1, x, y) +
                        slot_dot(board, slot + 2, x, y);
        return rgb != 0 ? rgb : background;
    }
    if (slot_dot(board, code, x, y))
        return model_bits(attribute, 2, 0);
    return is_edge(chip, board, code, x, y) ? model_bits(control(chip, 19), 2, 0) : background;
}

static int text_colour(const OsdChipState *chip, const OsdBoard *board, const int *tops, int u,
                       int v) {
    int row = 0;
    while (row < 15 && v >= tops[row + 1])
        row++;
    for (int line = 0, end = tops[row]; row < 15 && u < 360 && line < 18; line++) {
        end += repeats(chip, row, line);
        if (v < end)
            return cell_colour(chip, board, row, u, line);
    }
    return NONE;
}

static gboolean in_window(const guint8 *regs, const int *tops, int u, int v) {
    return model_bit(regs[1], 2) && u >= 12 * model_bits(regs[1], 7, 3) &&
           u < 12 * (MIN(model_bits(regs[2], 7, 3), 29) + 1) &&
           v >= tops[model_bits(regs[0], 7, 4)] && v < tops[MIN(model_bits(regs[0], 3, 0), 14) + 1];
}

static int window_colour(const OsdChipState *chip, const int *tops, int u, int v) {
    if (model_bit(control(chip, 17), 0) && !model_bit(control(chip, 20), 7))
        return NONE;
    for (int n = 0; n < 4; n++) {
        const guint8 *regs = &chip->attributes[15][3 * n];
        const int right = 2 + 2 * model_bits(control(chip, 21), 2 * n + 1, 2 * n);
        const int down = 2 + 2 * model_bits(control(chip, 22), 2 * n + 1, 2 * n);
        if (in_window(regs, tops, u, v))
            return model_bits(regs[2], 2, 0);
        if (model_bit(regs[1], 0) && in_window(regs, tops, u - right, v - down))
            return chip->attributes[16][n / 2] >> (n % 2 == 0 ? 4 : 0) & 7;
    }
    return NONE;
}

static gboolean fade_shows(const OsdChipState *chip, int height, int u, int v) {
    const int k = (int)chip->fade_level;
    if (model_bit(control(chip, 17), 3))
        return (5 * u + 13 * v) % 32 < k;
    return k == 32 || (u < 360 * k / 32 && v < height * k / 32);
}

static int blanking(const OsdAxisTiming *axis, int positive) {
    return (int)(axis->total -
                 (positive == axis->sync_positive ? axis->sync_start : axis->sync_end));
}

static OsdRgb pixel(const OsdChipState *chip, const OsdBoard *board, int x, int y, OsdRgb video) {
    if (model_bit(control(chip, 20), 7))
        video = osd_rgb_from_bits(control(chip, 20));
    const int p = 1 + model_bit(control(chip, 18), 4);
    const int left = ((int)control(chip, 13) * 6 + 49) * p -
                     blanking(&board->modeline.h, model_bit(control(chip, 18), 3));
    const int top = (int)control(chip, 12) * 4 + 1 -
                    blanking(&board->modeline.v, model_bit(control(chip, 18), 2));
    const int u = (x - left) / p;
    const int v = y - top;
    if (x < left || v < 0 || u >= 368)
        return video;
    int tops[16];
    find_row_tops(chip, tops);
    if (!fade_shows(chip, tops[15], u, v))
        return video;
    const int text = text_colour(chip, board, tops, u, v);
    const int colour = text != NONE ? text : window_colour(chip, tops, u, v);
    return colour != NONE ? osd_rgb_from_bits(colour) : video;
}

static void stage(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xaf, 0x11, deal_rarely(dealer, 2, 0x80));
    for (guint row = 0; row < 15; row++) {
        DEAL_BURST(dealer, 31, 0x80 + row, 0x40 + deal_rarely(dealer, 2, 0x20));
        for (guint column = 0; column < 30; column++)
            DEAL_WRITE(dealer, 0xa0 + row, column,
                       deal_byte(dealer) & (0x8f | deal_rarely(dealer, 4, 0x70)));
    }
    DEAL_BURST(dealer, 12, 0xaf, 0x40);
    DEAL_WRITE(dealer, 0xaf, 0x49, deal_below(dealer, 32), deal_below(dealer, 32) | 0x04);
    DEAL_BURST(dealer, 17, 0xaf, 0x52);
    DEAL_WRITE(dealer, 0xaf, 0x4c, deal_below(dealer, 16), deal_below(dealer, 30),
               deal_byte(dealer) & (0x1f | deal_rarely(dealer, 3, 0xe0)));
    DEAL_WRITE(dealer, 0xaf, 0x50, deal_byte(dealer) & deal_rarely(dealer, 2, 0xff),
               (deal_byte(dealer) & 0xf8) | deal_rarely(dealer, 2, 0x80) |
                   deal_rarely(dealer, 3, 1));
}

static void close_osd(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xaf, 0x11, 0x00, 0x14, 0x00);
}

const ChipModel mtv130_model = {"mtv130", stage, close_osd, pixel};

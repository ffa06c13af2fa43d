#include "chip-model.h"

#include "al300/al300-state.h"

enum { NONE = -1 };

static int pair(const OsdChipState *chip, int low, guint bits) {
    return model_bits(chip->regs[low + 1] << 8 | chip->regs[low], bits - 1, 0);
}

static gboolean in_span(const OsdChipState *chip, int first_reg, int p) {
    const int s = pair(chip, first_reg, 11);
    const int e = pair(chip, first_reg + 2, 11);
    return (s <= p && p < e) || (s > e && (p >= s || p < e));
}

static OsdRgb colour_of(const OsdChipState *chip, int n) {
    const guint8 *rgb = &chip->regs[0xb0 + 3 * n];
    return osd_rgb(rgb[0], rgb[1], rgb[2]);
}

static gboolean is_reversed(const OsdChipState *chip, guint control, guint attribute) {
    const int period = 32 << (chip->regs[0x36] & 3);
    return model_bit(attribute, 3) && model_bit(control, 1) &&
           (model_bit(chip->regs[0x36], 2) || chip->frame_count % period >= period / 2);
}

/* The colour number at (px, py) of a cell of window `n`. */
static int cell_colour(const OsdChipState *chip, const OsdBoard *board, int n, int row, int column,
                       int px, int py) {
    const guint8 *setup = &chip->regs[0x84 + 4 * n];
    const int depth = 1 + model_bit(setup[0], 0);
    const gboolean rom_mode = model_bit(chip->regs[0x80], 0);
    const int code_bytes = rom_mode && model_bit(setup[0], 6) ? 2 : 1;
    const int start = chip->regs[0x92 + 16 * n] * 4 * code_bytes;
    const int stride = (chip->regs[0x8b + n] & 3) * 256 + chip->regs[0x93 + 16 * n];
    const int a = start + row * stride + column * code_bytes;
    const guint attribute = code_bytes == 2 ? chip->ram[(a + 1) % 1024] : 0;
    const guint64 code = chip->ram[a % 1024] + (attribute & 7) * 256;
    const guint64 glyph = setup[1] * 256 + (setup[2] & 15) * 16 + code * (32 << (setup[2] >> 4));
    const guint byte =
        rom_mode ? model_rom(board, (glyph + py * chip->regs[0xae + n] + px * depth / 8) % 65536)
                 : chip->ram[(start + py * stride + px * depth / 8) % 1024];
    const int value = (int)((is_reversed(chip, setup[0], attribute) ? ~byte : byte) >>
                                (8 - depth - px * depth % 8) &
                            ((1 << depth) - 1));
    if (code_bytes == 1 || depth == 2)
        return value;
    return value == 1 ? model_bits(attribute, 7, 6) : model_bits(attribute, 5, 4);
}

static int window_colour(const OsdChipState *chip, const OsdBoard *board, int n, int dot,
                         int line) {
    const guint control = chip->regs[0x84 + 4 * n];
    const int at = 0x90 + 16 * n;
    if (!model_bit(control, 7) || dot < chip->regs[at] * 8 || line < chip->regs[at + 1] * 8)
        return NONE;
    const int u = (dot - chip->regs[at] * 8) >> model_bits(control, 3, 2);
    const int v = (line - chip->regs[at + 1] * 8) >> model_bits(control, 5, 4);
    const int hpitch = pair(chip, at + 6, 10) + 1;
    const int vpitch = pair(chip, at + 10, 10) + 1;
    if (u / hpitch > chip->regs[at + 12] || u % hpitch > pair(chip, at + 4, 10) ||
        v / vpitch > chip->regs[at + 13] || v % vpitch > pair(chip, at + 8, 10))
        return NONE;
    return cell_colour(chip, board, n, v / vpitch, u / hpitch, u % hpitch, v % vpitch);
}

static OsdRgb pixel(const OsdChipState *chip, const OsdBoard *board, int x, int y, OsdRgb video) {
    const guint8 *regs = chip->regs;
    const gboolean bypass = model_bit(regs[0x80], 5);
    const int hstart = bypass ? pair(chip, 0x20, 11) : regs[0x33] * 8;
    const int hend = bypass ? hstart + regs[0x22] * 8 : regs[0x34] * 8;
    const int dot = hstart + x;
    const int line = pair(chip, 0x37, 11) + y;
    if (model_bit(regs[0x03], 0) || dot >= hend || line >= pair(chip, 0x39, 11) ||
        (!model_bit(regs[0x43], 3) && (in_span(chip, 0x50, dot + 12) || in_span(chip, 0x54, line))))
        return 0;
    if (model_bit(regs[0x43], 6))
        video = colour_of(chip, 3);
    int n = window_colour(chip, board, 0, dot, line);
    if (n == NONE)
        n = window_colour(chip, board, 1, dot, line);
    if (n == NONE)
        return video;
    const OsdRgb colour = colour_of(chip, n);
    const OsdRgb osd[] = {colour, colour | video, colour & video, colour ^ video};
    return model_blend(video, osd[regs[0x81] >> 2 * n & 3], MIN(regs[0x82] & 0x3f, 32), 32);
}

/* The picture's corner at dot 64 of line 24, and its end beyond any raster here. */
static void open_picture(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0x33, 8, 0xff);
    DEAL_WRITE(dealer, 0x37, 24, 0, 0xff, 0x07);
    DEAL_WRITE(dealer, 0x03, 0x02);
    DEAL_WRITE(dealer, 0x43, 0x08);
}

static void stage_window(const Dealer *dealer, guint n) {
    const guint at = 0x90 + 16 * n;
    DEAL_BURST(dealer, 2, 0x84 + 4 * n, deal_byte(dealer) | 0x80);
    DEAL_BURST(dealer, 2, at, deal_below(dealer, 30), deal_below(dealer, 16));
    for (guint size = at + 4; size < at + 12; size += 2)
        DEAL_WRITE(dealer, size, deal_below(dealer, 40), deal_rarely(dealer, 8, deal_byte(dealer)));
    DEAL_WRITE(dealer, at + 12, deal_below(dealer, 20), deal_below(dealer, 12));
}

static void stage(const Dealer *dealer) {
    open_picture(dealer);
    DEAL_BURST(dealer, 1100, 0x4c);
    DEAL_BURST(dealer, 2, 0x8b);
    DEAL_BURST(dealer, 14, 0xae);
    DEAL_BURST(dealer, 1, 0x36);
    DEAL_WRITE(dealer, 0x20, deal_byte(dealer), 0, deal_byte(dealer));
    DEAL_WRITE(dealer, 0x80, deal_below(dealer, 4) | deal_rarely(dealer, 4, 0x21),
               deal_byte(dealer), deal_byte(dealer) & (0xcf | deal_rarely(dealer, 4, 0x30)));
    for (guint end = 0x50; end < 0x58; end += 2)
        DEAL_WRITE(dealer, end, deal_byte(dealer), deal_byte(dealer) & 0xf8);
    DEAL_WRITE(dealer, 0x43, (deal_byte(dealer) | 0x08) ^ deal_rarely(dealer, 4, 0x08));
    stage_window(dealer, 0);
    stage_window(dealer, 1);
}

static void close_osd(const Dealer *dealer) {
    open_picture(dealer);
    DEAL_WRITE(dealer, 0x80, 0x00);
    DEAL_WRITE(dealer, 0x84, 0x00);
    DEAL_WRITE(dealer, 0x88, 0x00);
}

const ChipModel al300_model = {"al300", stage, close_osd, pixel};

#include "chip-model.h"

#include "tw8806/tw8806-state.h"

enum { NONE = -1 };

typedef struct {
    const OsdChipState *chip;
    const OsdBoard *board;
    const Tw8806Window *window;
} View;

static int field(const View *view, int reg, guint high, guint low) {
    return model_bits(view->window->regs[reg - 0x9f], high, low);
}

static int flag(const View *view, int reg, guint bit) {
    return field(view, reg, bit, bit);
}

static int glyph_dot(const View *view, gboolean in_ram, int code, int x, int y) {
    const int at = 27 * code + 3 * (y / 2) + x / 4;
    if (x < 0 || x > 11 || at >= (in_ram ? 6144 : 5454))
        return 0;
    return model_bit(in_ram ? view->chip->font_ram[at] : model_rom(view->board, at),
                     4 * (y % 2) + 3 - x % 4);
}

static gboolean is_ink(const View *view, const Tw8806Cell *cell, int x, int y) {
    if (x < 0 || x > 11 || y < 0 || y > 17)
        return FALSE;
    return (model_bit(cell->flags, 5) && y == 17) ||
           glyph_dot(view, model_bit(cell->flags, 7), cell->code,
                     model_bit(cell->flags, 6) ? x - 2 + y / 4 : x, y);
}

static int cell_index(const View *view, const Tw8806Cell *cell, int x, int y) {
    const int bank = 8 * model_bit(cell->attribute, 7);
    const int background = bank + model_bits(cell->attribute, 6, 4);
    if (model_bit(cell->attribute, 3) && view->chip->blink_phase / 30 % 2 == 1)
        return background;
    if (model_bit(cell->flags, 7) && flag(view, 0xad, 6) && cell->code >= view->chip->regs[0x9b])
        return bank + 4 * glyph_dot(view, TRUE, cell->code, x, y) +
               2 * glyph_dot(view, TRUE, cell->code + 1, x, y) +
               glyph_dot(view, TRUE, cell->code + 2, x, y);
    if (is_ink(view, cell, x, y))
        return bank + model_bits(cell->attribute, 2, 0);
    const int reach = flag(view, 0xad, 4) ? 0 : 1;
    for (int dy = -1; model_bit(cell->flags, 4) && dy <= reach; dy++) {
        for (int dx = -1; dx <= reach; dx++) {
            if (is_ink(view, cell, x + dx, y + dy))
                return field(view, 0xad, 3, 0);
        }
    }
    return background;
}

/* One direction of a window. */
typedef struct {
    int start, cells, cell, gap, padding, zoom;
    gboolean extends;
} Axis;

static int length(Axis axis, int border) {
    return (2 * axis.padding + axis.cell * axis.cells + axis.gap * (axis.cells - 1)) * axis.zoom +
           2 * border;
}

/* Which cell and which of its dots show this far inside the border; FALSE if none does. */
static gboolean find_dot(Axis axis, int pixels, int *cell, int *dot) {
    const int dots = pixels / axis.zoom - axis.padding;
    *cell = dots / (axis.cell + axis.gap);
    *dot = dots % (axis.cell + axis.gap);
    if (axis.extends && *cell < axis.cells - 1)
        *dot = MIN(*dot, axis.cell - 1);
    return dots >= 0 && *cell < axis.cells && *dot < axis.cell;
}

static int shadow_index(const View *view) {
    return 8 * flag(view, 0xad, 7) + field(view, 0xab, 6, 4);
}

static int border_index(const View *view, int border, int near, int far) {
    gboolean lit = near <= far;
    if (flag(view, 0x9f, 3))
        lit = !lit;
    if (flag(view, 0x9f, 1) && MIN(near, far) >= (border + 1) / 2)
        lit = !lit;
    return lit || !flag(view, 0x9f, 2) ? 8 * flag(view, 0xa6, 7) + field(view, 0xa5, 6, 4)
                                       : shadow_index(view);
}

static int window_index(const View *view, int x, int y) {
    const Axis h = {256 * field(view, 0xa0, 2, 0) + field(view, 0xa1, 7, 0),
                    field(view, 0xa3, 5, 0),
                    12,
                    16 * flag(view, 0xae, 2) + field(view, 0xa8, 3, 0),
                    field(view, 0xa6, 6, 0),
                    field(view, 0xa9, 5, 4) + 1,
                    model_bit(view->chip->regs[0x95], 5)};
    const Axis v = {256 * field(view, 0xa0, 5, 4) + field(view, 0xa2, 7, 0),
                    field(view, 0xa4, 5, 0),
                    18,
                    16 * flag(view, 0xae, 3) + field(view, 0xa8, 7, 4),
                    field(view, 0xa7, 6, 0),
                    field(view, 0xa9, 7, 6) + 1,
                    flag(view, 0xad, 5)};
    if (!flag(view, 0x9f, 0) || h.cells == 0 || v.cells == 0)
        return NONE;
    const int b = flag(view, 0xa5, 7) * (16 * flag(view, 0xae, 0) + field(view, 0xa5, 3, 0));
    const int s = flag(view, 0xab, 7) * (16 * flag(view, 0xae, 1) + field(view, 0xab, 3, 0));
    const int i = x - (MAX(h.start, 1) - 1);
    const int j = y - (MAX(v.start, 1) - 1);
    const int near = MIN(i, j);
    const int far = MIN(length(h, b) - 1 - i, length(v, b) - 1 - j);
    if (near < 0 || far < 0)
        return near >= s && far >= -s ? shadow_index(view) : NONE;
    if (near < b || far < b)
        return border_index(view, b, near, far);
    int column, row, dot, line;
    if (!find_dot(h, i - b, &column, &dot) || !find_dot(v, j - b, &row, &line))
        return field(view, 0x9f, 7, 4);
    const int cell = (field(view, 0xaa, 7, 0) + row * h.cells + column) % 256;
    return cell_index(view, &view->chip->cells[cell], dot, line);
}

static guint level(int step, int steps) {
    return step == steps - 1 ? 255 : step * 256 / steps;
}

static OsdRgb pixel(const OsdChipState *chip, const OsdBoard *board, int x, int y, OsdRgb video) {
    for (int n = 0; n < 4 && !model_bit(chip->regs[0x9c], 4); n++) {
        const View view = {chip, board, &chip->windows[n]};
        const int index = window_index(&view, x, y);
        if (index == NONE)
            continue;
        const guint entry = chip->palette[index];
        const OsdRgb colour =
            osd_rgb(level(model_bits(entry, 7, 5), 8), level(model_bits(entry, 4, 2), 8),
                    level(model_bits(entry, 1, 0), 4));
        return model_blend(video, colour, MIN(view.window->alphas[index], 8), 8);
    }
    return video;
}

static void stage_window(const Dealer *dealer, guint n) {
    for (guint entry = 0; entry < 16; entry++) {
        DEAL_WRITE(dealer, 0x9e, entry << 4 | n);
        DEAL_WRITE(dealer, 0xac, deal_rarely(dealer, 2, deal_byte(dealer)));
    }
    DEAL_BURST(dealer, 16, 0x9f);
    DEAL_WRITE(dealer, 0x9f, deal_byte(dealer) | deal_rarely(dealer, 2, 1),
               deal_rarely(dealer, 6, deal_byte(dealer)), deal_byte(dealer), deal_below(dealer, 99),
               deal_below(dealer, 12) | deal_rarely(dealer, 8, 0xf0),
               deal_below(dealer, 6) | deal_rarely(dealer, 8, 0xf0), deal_byte(dealer),
               deal_byte(dealer) & 0x8f, deal_byte(dealer) & 0x8f);
}

static void stage(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xff, 0x10);
    DEAL_WRITE(dealer, 0x94, 0x01);
    DEAL_WRITE(dealer, 0x99, 0x00);
    DEAL_BURST(dealer, 6200, 0x9a);
    DEAL_WRITE(dealer, 0xff, 0x00);
    for (guint cell = 0; cell < 256; cell++)
        DEAL_BURST(dealer, 2, 0x94, deal_byte(dealer) & 0xf0, deal_byte(dealer), cell);
    for (guint entry = 0; entry < 16; entry++)
        DEAL_BURST(dealer, 1, 0x9b, deal_byte(dealer), entry);
    for (guint n = 0; n < 4; n++)
        stage_window(dealer, n);
}

static void close_osd(const Dealer *dealer) {
    DEAL_WRITE(dealer, 0xff, 0x00);
    DEAL_WRITE(dealer, 0x9c, 0x10);
}

const ChipModel tw8806_model = {"tw8806", stage, close_osd, pixel};

/* The TW8806's picture, painted from back to front in pixels of the active area. */
#include "tw8806-state.h"

enum { WIDTH = TW8806_GLYPH_WIDTH, HEIGHT = TW8806_GLYPH_HEIGHT, FULL_LINE = (1 << WIDTH) - 1 };

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    const Tw8806Window *window;
    Tw8806Layout layout;
    guint8 first_ink; /* Each window has its own sixteen, because it has its own alphas. */
    OsdOverlay *overlay;
} Painter;

/* A length whose fifth bit is in HIGH_BITS. */
static int length_of(const Tw8806Window *window, guint reg, guint mask, guint high_bit) {
    return tw8806_window_field(window, TW8806_REG_HIGH_BITS, high_bit) << 4 |
           tw8806_window_field(window, reg, mask);
}

static int rim_width(const Tw8806Window *window, guint reg, guint high_bit) {
    const gboolean on = tw8806_window_field(window, reg, TW8806_RIM_ON);
    return on ? length_of(window, reg, TW8806_RIM_WIDTH, high_bit) : 0;
}

static guint8 rim_colour(const Tw8806Window *window, guint reg, guint bank_reg, guint bank_bit) {
    return tw8806_window_field(window, bank_reg, bank_bit) << 3 |
           tw8806_window_field(window, reg, TW8806_RIM_COLOUR);
}

/* Positions count from 1, and 0 is taken as 1: R12. */
static int start_of(const Tw8806Window *window, guint reg, guint high_bits) {
    const int start = tw8806_window_field(window, TW8806_REG_START_HIGH, high_bits) << 8 |
                      tw8806_window_field(window, reg, 0xff);
    return MAX(start, 1) - 1;
}

Tw8806Layout tw8806_layout(const Tw8806Window *window) {
    Tw8806Layout self = {
        .rect.x = start_of(window, TW8806_REG_HSTART, TW8806_START_HIGH_H),
        .rect.y = start_of(window, TW8806_REG_VSTART, TW8806_START_HIGH_V),
        .columns = tw8806_window_field(window, TW8806_REG_COLUMNS, TW8806_SIDE_CELLS),
        .rows = tw8806_window_field(window, TW8806_REG_ROWS, TW8806_SIDE_CELLS),
        .first_cell = tw8806_window_field(window, TW8806_REG_FIRST_CELL, 0xff),
        .zoom_x = tw8806_window_field(window, TW8806_REG_ZOOM, TW8806_ZOOM_H) + 1,
        .zoom_y = tw8806_window_field(window, TW8806_REG_ZOOM, TW8806_ZOOM_V) + 1,
        .padding_x = tw8806_window_field(window, TW8806_REG_HPADDING, TW8806_PADDING_DOTS),
        .padding_y = tw8806_window_field(window, TW8806_REG_VPADDING, TW8806_PADDING_DOTS),
        .gap_x = length_of(window, TW8806_REG_GAPS, TW8806_GAPS_H, TW8806_HIGH_GAP_H),
        .gap_y = length_of(window, TW8806_REG_GAPS, TW8806_GAPS_V, TW8806_HIGH_GAP_V),
        .border = rim_width(window, TW8806_REG_BORDER, TW8806_HIGH_BORDER),
        .shadow = rim_width(window, TW8806_REG_SHADOW, TW8806_HIGH_SHADOW),
        .colour = tw8806_window_field(window, TW8806_REG_WINDOW, TW8806_WINDOW_COLOUR),
        .border_colour =
            rim_colour(window, TW8806_REG_BORDER, TW8806_REG_HPADDING, TW8806_HPADDING_BORDER_BANK),
        .shadow_colour =
            rim_colour(window, TW8806_REG_SHADOW, TW8806_REG_EFFECTS, TW8806_EFFECTS_SHADOW_BANK),
    };
    self.shown = tw8806_window_field(window, TW8806_REG_WINDOW, TW8806_WINDOW_ENABLE) &&
                 self.columns > 0 && self.rows > 0; /* R14 */
    const int dots = 2 * self.padding_x + self.columns * (WIDTH + self.gap_x) - self.gap_x;
    const int lines = 2 * self.padding_y + self.rows * (HEIGHT + self.gap_y) - self.gap_y;
    self.rect.width = dots * self.zoom_x + 2 * self.border;
    self.rect.height = lines * self.zoom_y + 2 * self.border;
    return self;
}

gboolean tw8806_is_multi_colour(const OsdChipState *self, const Tw8806Window *window,
                                const Tw8806Cell *cell) {
    return cell->flags & TW8806_FLAGS_RAM && cell->code >= self->regs[TW8806_REG_MULTI_START] &&
           tw8806_window_field(window, TW8806_REG_EFFECTS, TW8806_EFFECTS_MULTI);
}

static int style(const Painter *self, guint mask) {
    return tw8806_window_field(self->window, TW8806_REG_WINDOW, mask);
}

static int effect(const Painter *self, guint mask) {
    return tw8806_window_field(self->window, TW8806_REG_EFFECTS, mask);
}

/* The datasheet only names the 3-D bits, so their look is a stand-in: R17. */
static gboolean is_lit(const Painter *self, int i, int j) {
    const Tw8806Layout *layout = &self->layout;
    const int near = MIN(i, j);
    const int far = MIN(layout->rect.width - 1 - i, layout->rect.height - 1 - j);
    const gboolean inner_half = MIN(near, far) >= (layout->border + 1) / 2;
    return (near <= far) ^ style(self, TW8806_WINDOW_SUNKEN) ^
           (inner_half && style(self, TW8806_WINDOW_RIDGE));
}

static void paint_border_side(const Painter *self, OsdRect side) {
    const Tw8806Layout *layout = &self->layout;
    const OsdRect area = osd_rect_intersect(osd_rect_move(side, layout->rect.x, layout->rect.y),
                                            self->overlay->area);
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const gboolean lit = !style(self, TW8806_WINDOW_3D) ||
                                 is_lit(self, x - layout->rect.x, y - layout->rect.y);
            osd_overlay_set(self->overlay, x, y,
                            self->first_ink +
                                (lit ? layout->border_colour : layout->shadow_colour));
        }
    }
}

static void paint_border(const Painter *self) {
    const int border = self->layout.border;
    const int width = self->layout.rect.width;
    const int height = self->layout.rect.height;
    paint_border_side(self, (OsdRect){0, 0, width, border});
    paint_border_side(self, (OsdRect){0, height - border, width, border});
    paint_border_side(self, (OsdRect){0, 0, border, height});
    paint_border_side(self, (OsdRect){width - border, 0, border, height});
}

static guint32 ram_line(const OsdChipState *chip, guint code, guint y) {
    return tw8806_glyph_line(&chip->font_ram[code * TW8806_GLYPH_BYTES], y);
}

/* R19 */
static void shape_colour_glyph(const Painter *self, guint code, guint8 bank, guint8 *dots) {
    memset(dots, bank, HEIGHT * WIDTH);
    for (guint plane = 0; plane < 3; plane++) {
        for (guint y = 0; y < HEIGHT; y++)
            osd_line_unpack(ram_line(self->chip, code + plane, y), dots + y * WIDTH, WIDTH,
                            4 >> plane);
    }
}

/* Line `y` of a one-colour glyph, slanted and underlined: R20. */
static guint32 ink_line(const Painter *self, const Tw8806Cell *cell, guint y) {
    if (cell->flags & TW8806_FLAGS_UNDERLINE && y == HEIGHT - 1)
        return FULL_LINE;
    guint32 line = 0; /* R11 */
    if (cell->flags & TW8806_FLAGS_RAM)
        line = ram_line(self->chip, cell->code, y);
    else if (cell->code < TW8806_ROM_GLYPHS)
        line = tw8806_glyph_line(self->rom + cell->code * TW8806_GLYPH_BYTES, y);
    return cell->flags & TW8806_FLAGS_ITALIC ? (line << y / 4 >> 2) & FULL_LINE : line;
}

static void shape_plain_glyph(const Painter *self, const Tw8806Cell *cell, guint8 bank,
                              guint8 *dots) {
    const OsdEdge edge = tw8806_edge(self->window, cell);
    guint32 ink[HEIGHT];
    for (guint y = 0; y < HEIGHT; y++)
        ink[y] = ink_line(self, cell, y);
    for (guint y = 0; y < HEIGHT; y++, dots += WIDTH) {
        osd_line_paint(osd_edge_dots(ink, HEIGHT, y, edge), dots, WIDTH,
                       self->first_ink + effect(self, TW8806_EFFECTS_EDGE_COLOUR));
        osd_line_paint(ink[y], dots, WIDTH, bank + (cell->attribute & TW8806_ATTR_INK));
    }
}

/* The ink of each of a cell's 12×18 dots. */
static void shape_cell(const Painter *self, const Tw8806Cell *cell, guint8 *dots) {
    const guint8 bank = self->first_ink + 8 * osd_field(cell->attribute, TW8806_ATTR_BANK); /* R7 */
    memset(dots, bank + (int)osd_field(cell->attribute, TW8806_ATTR_BACKGROUND), HEIGHT * WIDTH);
    if (tw8806_is_blinked_off(self->chip, cell))
        return;
    if (tw8806_is_multi_colour(self->chip, self->window, cell))
        shape_colour_glyph(self, cell->code, bank, dots);
    else
        shape_plain_glyph(self, cell, bank, dots);
}

/* With extension, a cell's last dot and line run on through the gaps after it: R18. */
static void paint_cell(const Painter *self, int row, int column) {
    const Tw8806Layout *layout = &self->layout;
    const gboolean wider =
        self->chip->regs[TW8806_REG_STATUS] & TW8806_STATUS_HEXT && column < layout->columns - 1;
    const gboolean taller = effect(self, TW8806_EFFECTS_VEXT) && row < layout->rows - 1;
    const int width = WIDTH + (wider ? layout->gap_x : 0);
    const int height = HEIGHT + (taller ? layout->gap_y : 0);
    OsdRect rect = tw8806_cell_rect(layout, row, column);
    rect.width = width * layout->zoom_x;
    rect.height = height * layout->zoom_y;
    if (!osd_overlay_touches(self->overlay, rect))
        return;
    guint8 dots[HEIGHT * WIDTH];
    shape_cell(self, &self->chip->cells[tw8806_cell_address(layout, row, column)], dots);
    for (int y = 0; y < height; y++) {
        const guint8 *line = dots + MIN(y, HEIGHT - 1) * WIDTH;
        const OsdRect dot = {rect.x, rect.y + y * layout->zoom_y, layout->zoom_x, layout->zoom_y};
        const OsdRect gap = {dot.x + WIDTH * dot.width, dot.y, (width - WIDTH) * dot.width,
                             dot.height};
        osd_overlay_paint_line(self->overlay, dot, line, WIDTH);
        osd_overlay_fill(self->overlay, gap, line[WIDTH - 1]);
    }
}

static void paint_window(const Painter *self) {
    const Tw8806Layout *layout = &self->layout;
    osd_overlay_fill(self->overlay, tw8806_shadow_rect(layout),
                     self->first_ink + layout->shadow_colour);
    osd_overlay_fill(self->overlay, layout->rect, self->first_ink + layout->colour);
    paint_border(self);
    for (int row = 0; row < layout->rows; row++) {
        for (int column = 0; column < layout->columns; column++)
            paint_cell(self, row, column);
    }
}

/* R21 */
void tw8806_list_inks(const OsdChipState *self, const Tw8806Window *window,
                      OsdInk inks[TW8806_PALETTE_ENTRIES]) {
    for (guint entry = 0; entry < TW8806_PALETTE_ENTRIES; entry++) {
        const guint alpha = MIN(window->alphas[entry], TW8806_ALPHA_CLEAR);
        inks[entry] = (OsdInk){.colour = tw8806_rgb(self->palette[entry]),
                               .video_share = alpha * OSD_INK_SHARES / TW8806_ALPHA_CLEAR};
    }
}

static OsdRect extent(const OsdChipState *chip) {
    OsdRect all = {0};
    for (guint i = 0; i < TW8806_WINDOWS; i++) {
        const Tw8806Layout layout = tw8806_layout(&chip->windows[i]);
        if (layout.shown)
            all = osd_rect_union(all, osd_rect_union(layout.rect, tw8806_shadow_rect(&layout)));
    }
    return all;
}

void tw8806_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    if (self->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_OFF)
        return;
    g_autoptr(OsdOverlay) overlay = osd_overlay_new(frame, (OsdOrigin){0, 0, 1}, extent(self));
    OsdInk inks[TW8806_WINDOWS * TW8806_PALETTE_ENTRIES];
    for (guint i = TW8806_WINDOWS; i-- > 0;) { /* R15 */
        const Tw8806Window *window = &self->windows[i];
        const Painter painter = {
            self, board->rom, window, tw8806_layout(window), i * TW8806_PALETTE_ENTRIES, overlay};
        tw8806_list_inks(self, window, &inks[painter.first_ink]);
        if (painter.layout.shown)
            paint_window(&painter);
    }
    osd_overlay_mix(overlay, inks, OSD_NO_INK, frame);
}

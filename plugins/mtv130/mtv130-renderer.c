/* The MTV130's picture, painted from back to front in dots and lines from the OSD's corner. */
#include "mtv130-state.h"

enum {
    WIDTH = MTV130_GLYPH_WIDTH,
    HEIGHT = MTV130_GLYPH_HEIGHT,
    GRID_WIDTH = MTV130_COLUMNS * WIDTH,
    MAX_SHADOW = 8,
};

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    Mtv130Rows rows;
    OsdOverlay *overlay;
} Painter;

/* §3.3, Tables 2 and 3. */
static int line_repeats(const OsdChipState *chip, guint line) {
    static const guint32 lines_of_weight[] = {0x00100, 0x01010, 0x04444, 0x0aaaa, 0x1fffe};
    if (!(mtv130_reg(chip, MTV130_REG_SETUP) & MTV130_SETUP_FSS) &&
        (line == 0 || line == HEIGHT - 1))
        return 0; /* R13 */
    const guint extra = osd_field(mtv130_reg(chip, MTV130_REG_CH), MTV130_CH_EXTRA);
    guint32 marked = extra >= 17 ? 0x1ffff : 0;
    for (guint bit = 0; bit < G_N_ELEMENTS(lines_of_weight); bit++)
        marked |= extra >> bit & 1 ? lines_of_weight[bit] : 0;
    const guint base = osd_field(mtv130_reg(chip, MTV130_REG_CH), MTV130_CH_BASE);
    return (int)(MAX(base, 1) + (marked >> line & 1));
}

int mtv130_row_scale(const OsdChipState *chip, guint row, guint bit) {
    return chip->codes[row][MTV130_COLUMN_ROW_CONTROL] & bit ? 2 : 1;
}

Mtv130Rows mtv130_stack_rows(const OsdChipState *chip) {
    Mtv130Rows rows = {0};
    int character_lines = 0;
    for (guint line = 0; line < HEIGHT; line++) {
        rows.repeats[line] = line_repeats(chip, line);
        character_lines += rows.repeats[line];
    }
    const int spacing = mtv130_reg(chip, MTV130_REG_RSPACE) & MTV130_RSPACE_LINES;
    for (guint row = 0; row < MTV130_ROWS; row++)
        rows.top[row + 1] =
            rows.top[row] + spacing + character_lines * mtv130_row_scale(chip, row, MTV130_ROW_CHS);
    return rows;
}

/* A chip that expects the other polarity counts from the sync's trailing edge: R11. */
static int lead(const OsdAxisTiming *axis, gboolean expects_positive) {
    const guint edge =
        !expects_positive == !axis->sync_positive ? axis->sync_start : axis->sync_end;
    return (int)(axis->total - edge);
}

/* §3.3, §3.4. */
OsdOrigin mtv130_find_origin(const OsdChipState *chip, const OsdModeline *modeline) {
    const guint setup = mtv130_reg(chip, MTV130_REG_SETUP);
    const int dot_width = setup & MTV130_SETUP_DWE ? 2 : 1; /* R10 */
    const int dots = mtv130_reg(chip, MTV130_REG_HORD) * MTV130_HORD_STEP + MTV130_HORD_OFFSET;
    const int lines = mtv130_reg(chip, MTV130_REG_VERTD) * MTV130_VERTD_STEP + MTV130_VERTD_OFFSET;
    return (OsdOrigin){dots * dot_width - lead(&modeline->h, setup & MTV130_SETUP_HSP),
                       lines - lead(&modeline->v, setup & MTV130_SETUP_VSP), dot_width};
}

/* Tables 6 and 7. */
static int shadow_reach(const OsdChipState *chip, guint column, guint window) {
    return 2 * (int)(mtv130_reg(chip, column) >> 2 * window & 3) + 2;
}

static guint shadow_colour(const OsdChipState *chip, guint window) {
    return osd_field(chip->attributes[MTV130_SHADOW_ROW][MTV130_REG_SHADOW_COLOURS + window / 2],
                     window % 2 == 0 ? MTV130_SHADOW_COLOUR_ODD : MTV130_SHADOW_COLOUR_EVEN);
}

/* §3.9; R15 and R17. */
Mtv130Window mtv130_place_window(const OsdChipState *chip, const Mtv130Rows *stack, guint window) {
    const guint8 *regs = mtv130_window(chip, window);
    const guint rows = regs[MTV130_WINDOW_ROWS];
    const guint start = regs[MTV130_WINDOW_START];
    const guint end = regs[MTV130_WINDOW_END];
    const int first_row = osd_field(rows, MTV130_WINDOW_FIRST_ROW);
    const int last_row = MIN(osd_field(rows, MTV130_WINDOW_LAST_ROW), MTV130_ROWS - 1);
    const int first_column = osd_field(start, MTV130_WINDOW_COLUMN);
    const int last_column = MIN(osd_field(end, MTV130_WINDOW_COLUMN), MTV130_COLUMNS - 1);
    if (!(start & MTV130_WINDOW_WEN) || first_row > last_row || first_column > last_column)
        return (Mtv130Window){0};
    const OsdRect rect = {first_column * WIDTH, stack->top[first_row],
                          (last_column - first_column + 1) * WIDTH,
                          stack->top[last_row + 1] - stack->top[first_row]};
    const OsdRect shadow = osd_rect_move(rect, shadow_reach(chip, MTV130_REG_SHADOW_WIDTHS, window),
                                         shadow_reach(chip, MTV130_REG_SHADOW_HEIGHTS, window));
    return (Mtv130Window){rect, start & MTV130_WINDOW_WSHD ? shadow : (OsdRect){0},
                          end & MTV130_WINDOW_COLOUR, shadow_colour(chip, window)};
}

static void paint_window(const Painter *self, guint window) {
    const Mtv130Window placed = mtv130_place_window(self->chip, &self->rows, window);
    osd_overlay_fill(self->overlay, placed.shadow, placed.shadow_colour);
    osd_overlay_fill(self->overlay, placed.rect, placed.colour);
}

/* §3.7: no edge (R19), and no black. */
static void shape_colour_glyph(const Painter *self, guint code, guint8 *dots) {
    guint8 colours[HEIGHT * WIDTH];
    mtv130_font_image.read_glyph(self->rom, code, colours);
    for (guint i = 0; i < HEIGHT * WIDTH; i++)
        dots[i] = colours[i] != 0 ? colours[i] : dots[i];
}

/* §3.8: the edge comes from the cell's own 18 lines alone (R18). */
static void shape_plain_glyph(const Painter *self, guint code, guint colour, guint8 *dots) {
    const OsdEdge edge = mtv130_edge(self->chip);
    const guint edge_colour = mtv130_reg(self->chip, MTV130_REG_EDGE) & MTV130_EDGE_COLOUR;
    guint32 ink[HEIGHT];
    for (guint y = 0; y < HEIGHT; y++)
        ink[y] = mtv130_glyph_line(self->rom, code, 0, y);
    for (guint y = 0; y < HEIGHT; y++) {
        osd_line_paint(osd_edge_dots(ink, HEIGHT, y, edge), dots + y * WIDTH, WIDTH, edge_colour);
        osd_line_paint(ink[y], dots + y * WIDTH, WIDTH, colour);
    }
}

/* The colour of each of a cell's 12×18 dots, before it is widened or heightened. */
static void shape_cell(const Painter *self, guint row, guint column, guint8 *dots) {
    const guint code = self->chip->codes[row][column];
    const guint attribute = self->chip->attributes[row][column];
    const guint background = osd_field(attribute, MTV130_ATTR_BACKGROUND);
    memset(dots, background != 0 ? (int)background : OSD_NO_INK, HEIGHT * WIDTH);
    if (mtv130_is_blinked_off(self->chip, attribute))
        return;
    if (code >= MTV130_FIRST_COLOUR_CODE)
        shape_colour_glyph(self, code, dots);
    else
        shape_plain_glyph(self, code, attribute & MTV130_ATTR_COLOUR, dots);
}

/* §3.5: a row of double width shows its even columns only. */
static void paint_row(const Painter *self, guint row) {
    const int wide = mtv130_row_scale(self->chip, row, MTV130_ROW_CWS);
    const int high = mtv130_row_scale(self->chip, row, MTV130_ROW_CHS);
    for (int column = 0; column < MTV130_COLUMNS; column += wide) {
        guint8 dots[HEIGHT * WIDTH];
        shape_cell(self, row, column, dots);
        OsdRect dot = {column * WIDTH, self->rows.top[row], wide, 0};
        for (guint line = 0; line < HEIGHT; line++) {
            dot.y += dot.height;
            dot.height = self->rows.repeats[line] * high;
            osd_overlay_paint_line(self->overlay, dot, dots + line * WIDTH, WIDTH);
        }
    }
}

/* The datasheet gives only how long fading takes. Both of its looks are stand-ins: R21. */
static OsdRect faded_area(const Painter *self) {
    const int level = (int)self->chip->fade_level;
    const int height = self->rows.top[MTV130_ROWS];
    if (level == MTV130_FADE_FRAMES ||
        mtv130_reg(self->chip, MTV130_REG_FRAME) & MTV130_FRAME_BLEND)
        return (OsdRect){0, 0, GRID_WIDTH + MAX_SHADOW, height + MAX_SHADOW};
    return (OsdRect){0, 0, GRID_WIDTH * level / MTV130_FADE_FRAMES,
                     height * level / MTV130_FADE_FRAMES};
}

static void dissolve(OsdOverlay *overlay, int level) {
    const OsdRect area = overlay->area;
    for (int v = area.y; v < area.y + area.height; v++) {
        for (int u = area.x; u < area.x + area.width; u++) {
            if ((5 * u + 13 * v) % MTV130_FADE_FRAMES >= level)
                osd_overlay_set(overlay, u, v, OSD_NO_INK);
        }
    }
}

void mtv130_list_inks(OsdInk inks[MTV130_INKS]) {
    for (guint i = 0; i < MTV130_INKS; i++)
        inks[i] = (OsdInk){.colour = osd_rgb_from_bits(i)};
}

void mtv130_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    const guint control = mtv130_reg(self, MTV130_REG_FRAME);
    const guint self_test = mtv130_reg(self, MTV130_REG_SELF_TEST);
    if (self_test & MTV130_SELF_TEST_FSW) /* R14 */
        osd_frame_fill(frame, osd_frame_area(frame), osd_rgb_from_bits(self_test));
    if (self->fade_level == 0)
        return;

    Painter painter = {.chip = self, .rom = board->rom, .rows = mtv130_stack_rows(self)};
    g_autoptr(OsdOverlay) overlay =
        osd_overlay_new(frame, mtv130_find_origin(self, &board->modeline), faded_area(&painter));
    painter.overlay = overlay;
    for (guint window = MTV130_WINDOWS; mtv130_shows_windows(self) && window-- > 0;)
        paint_window(&painter, window);
    for (guint row = 0; row < MTV130_ROWS; row++)
        paint_row(&painter, row);
    if (control & MTV130_FRAME_BLEND && self->fade_level < MTV130_FADE_FRAMES)
        dissolve(overlay, (int)self->fade_level);

    OsdInk inks[MTV130_INKS];
    mtv130_list_inks(inks);
    osd_overlay_mix(overlay, inks, OSD_NO_INK, frame);
}

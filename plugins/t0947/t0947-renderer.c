/* The T0947's picture, painted from back to front in dots and lines from the top left of column 1
 * of the first row shown. */
#include "t0947-state.h"

enum {
    MAX_SHADOW = 8,
    MAX_ROW_LINES = 2 * (T0947_GLYPH_HEIGHT + 15) + 15,
    IN_GAP = -1,
    INK_VIDEO = T0947_COLOURS, /* What a hole in the monitor colour is painted with. */
};

/* One raster line of the block of rows. */
typedef struct {
    const T0947Row *row;
    int glyph_line; /* Or IN_GAP. */
} Line;

typedef struct {
    int from, to; /* `to` is not included. */
} Span;

typedef struct {
    const OsdChipState *chip;
    T0947Window windows[T0947_WINDOWS];
    Line lines[T0947_ROWS * MAX_ROW_LINES];
    int height;
    int widest_dot;
    OsdOverlay *overlay;
} Painter;

/* §4.18.1.1.4; R11. */
static guint line_repeats(guint attribute, guint line) {
    static const guint32 lines_of_bit[] = {0x00200, 0x02020, 0x08888, 0x15554};
    guint count = 1;
    for (guint bit = 0; bit < G_N_ELEMENTS(lines_of_bit); bit++)
        count += osd_field(attribute, T0947_ROW_HEIGHT) >> bit & lines_of_bit[bit] >> line & 1;
    return attribute & T0947_ROW_CH ? 2 * count : count;
}

/* §4.18.1.1.5: a small spacing cuts the glyphs, and any other is a gap (R10). */
T0947Row t0947_measure_row(guint attribute) {
    static const guint kept_lines[] = {T0947_GLYPH_HEIGHT, 13, 9, 5};
    const guint spacing = osd_field(attribute, T0947_ROW_SPACING);
    const gboolean is_gap = spacing >= G_N_ELEMENTS(kept_lines);
    T0947Row row = {.gap = is_gap ? (int)spacing : 0,
                    .dot_width = attribute & T0947_ROW_CW ? 2 : 1};
    for (guint line = 0; line < kept_lines[is_gap ? 0 : spacing]; line++) {
        row.repeats[line] = line_repeats(attribute, line);
        row.height += row.repeats[line];
    }
    return row;
}

/* R9. The last row has no gap. */
T0947Rows t0947_stack_rows(const OsdChipState *chip) {
    const guint first = chip->regs[T0947_REG_STARTROW] & T0947_STARTROW_ROW;
    T0947Rows rows = {0};
    gboolean has_more = chip->regs[T0947_REG_CTRL] & T0947_CTRL_OSDE;
    for (int top = 0; has_more;) {
        const guint number = (first + rows.count) % T0947_ROWS;
        const guint attribute = t0947_row(chip, number)[0];
        T0947Row *row = &rows.all[rows.count++];
        has_more = rows.count < T0947_ROWS && !(attribute & T0947_ROW_EOD);
        *row = t0947_measure_row(attribute);
        row->number = number;
        row->top = top;
        row->gap = has_more ? row->gap : 0;
        top += row->height + row->gap;
    }
    return rows;
}

static void add_lines(Painter *self, const T0947Row *row) {
    for (int line = 0; line < T0947_GLYPH_HEIGHT; line++) {
        for (guint i = 0; i < row->repeats[line]; i++)
            self->lines[self->height++] = (Line){row, line};
    }
    for (int i = 0; i < row->gap; i++)
        self->lines[self->height++] = (Line){row, IN_GAP};
    self->widest_dot = MAX(self->widest_dot, row->dot_width);
}

/* The steps of position and the reach of shadows are all given so. */
static int even_length(guint value, guint mask) {
    return 2 * (int)osd_field(value, mask) + 2;
}

/* R8 */
OsdOrigin t0947_find_origin(const OsdChipState *chip, const OsdModeline *modeline) {
    const guint8 *regs = chip->regs;
    const int dot_width = MAX(regs[T0947_REG_SYSCONTROL] & T0947_SYS_CLKMUX, 1);
    const int dots = even_length(regs[T0947_REG_SPDEF], T0947_SPDEF_HSTEP) * regs[T0947_REG_HPOS];
    const int lines = even_length(regs[T0947_REG_SPDEF], T0947_SPDEF_VSTEP) * regs[T0947_REG_VPOS];
    return (OsdOrigin){(dots + T0947_HPOS_OFFSET) * dot_width - osd_axis_lead(&modeline->h),
                       lines + T0947_VPOS_OFFSET - osd_axis_lead(&modeline->v), dot_width};
}

/* The datasheet gives a wipe's directions and time. Its shape is a stand-in: R21. */
static OsdRect wiped_area(const Painter *self) {
    const guint control = self->chip->regs[T0947_REG_CTRL2];
    const OsdRect whole = {0, 0, T0947_ROW_DOTS * self->widest_dot + MAX_SHADOW,
                           self->height + MAX_SHADOW};
    if (!(control & T0947_CTRL2_WIPEENA))
        return whole;
    const gboolean wiping_in = (control & T0947_CTRL2_WIPE_IN) != 0;
    const int count = (int)self->chip->wipe_count;
    const int shown = wiping_in ? count : T0947_WIPE_STEPS - count;
    const OsdRect part = {0, 0, whole.width * shown / T0947_WIPE_STEPS,
                          whole.height * shown / T0947_WIPE_STEPS};
    if (((control & T0947_CTRL2_WIPED) != 0) == wiping_in)
        return part;
    return osd_rect_move(part, whole.width - part.width, whole.height - part.height);
}

T0947Window t0947_window(const OsdChipState *chip, guint index) {
    const guint8 *regs = &chip->windows[(gsize)index * T0947_WINDOW_BYTES];
    const guint start = regs[T0947_WINDOW_HS];
    const guint shadow = regs[T0947_WINDOW_SH];
    return (T0947Window){
        .on = (start & T0947_WINDOW_ENABLE) != 0,
        .is_half_tone = (start & T0947_WINDOW_HALF_TONE) != 0,
        .first_row = osd_field(regs[T0947_WINDOW_V], T0947_WINDOW_FIRST_ROW),
        .last_row = osd_field(regs[T0947_WINDOW_V], T0947_WINDOW_LAST_ROW),
        .first_column = (int)MAX(osd_field(start, T0947_WINDOW_COLUMN), 1),
        .last_column = (int)osd_field(regs[T0947_WINDOW_HE], T0947_WINDOW_COLUMN),
        .colour = (regs[T0947_WINDOW_HE] & T0947_WINDOW_RGB) * 2 + (start & T0947_WINDOW_I),
        .shadow_colour = osd_field(shadow, T0947_SHADOW_RGB) * 2, /* R16 */
        .shadow_right = shadow & T0947_SHADOW_ON ? even_length(shadow, T0947_SHADOW_WIDTH) : 0,
        .shadow_down = shadow & T0947_SHADOW_ON ? even_length(shadow, T0947_SHADOW_HEIGHT) : 0,
    };
}

/* R18 */
OsdRect t0947_window_in_row(const T0947Window *window, const T0947Row *row) {
    if (!window->on || row->number < window->first_row || row->number > window->last_row ||
        window->first_column > window->last_column)
        return (OsdRect){0};
    const int cell = T0947_GLYPH_WIDTH * row->dot_width;
    return (OsdRect){(window->first_column - 1) * cell, row->top,
                     (window->last_column - window->first_column + 1) * cell,
                     row->height + row->gap};
}

/* A window's dots on one line. */
static Span window_span(const Painter *self, const T0947Window *window, int y) {
    if (y < 0 || y >= self->height)
        return (Span){0, 0};
    const OsdRect dots = t0947_window_in_row(window, self->lines[y].row);
    return (Span){dots.x, dots.x + dots.width};
}

/* Half-tone is every other dot, as on a chequerboard: R17. */
static void paint_dot(const Painter *self, int x, int y, guint8 ink) {
    if (ink != OSD_NO_INK && (!(ink & T0947_HALF_TONE) || (x + y) % 2 == 0))
        osd_overlay_set(self->overlay, x, y, ink & ~T0947_HALF_TONE);
}

static void paint_span(const Painter *self, Span span, int y, guint8 ink) {
    for (int x = span.from; x < span.to; x++)
        paint_dot(self, x, y, ink);
}

/* What is there without the OSD: R23. */
static guint8 picture_ink(const OsdChipState *chip, guint8 video) {
    const guint output = chip->regs[T0947_REG_OUTCTR1];
    return output & T0947_OUTCTR1_BKFRC ? output & T0947_OUTCTR1_BKCOL : video;
}

static guint8 window_ink(const OsdChipState *chip, const T0947Window *window) {
    const guint8 ink = chip->regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINFB_N
                           ? picture_ink(chip, INK_VIDEO)
                           : window->colour;
    return window->is_half_tone ? ink | T0947_HALF_TONE : ink;
}

/* The shadow leaves out the window's own dots, or a half-tone window would show it. */
static void paint_window(const Painter *self, const T0947Window *window) {
    for (int y = 0; y < self->height + MAX_SHADOW; y++) {
        const Span own = window_span(self, window, y);
        if (window->shadow_down > 0) {
            const Span above = window_span(self, window, y - window->shadow_down);
            const Span cast = {above.from + window->shadow_right, above.to + window->shadow_right};
            paint_span(self, (Span){cast.from, MIN(cast.to, own.from)}, y, window->shadow_colour);
            paint_span(self, (Span){MAX(cast.from, own.to), cast.to}, y, window->shadow_colour);
        }
        paint_span(self, own, y, window_ink(self->chip, window));
    }
}

static void paint_text_span(const Painter *self, const T0947Text *text, Span span, int y) {
    const Line line = self->lines[y];
    const guint8 *dots = text->dots[line.glyph_line];
    for (int x = span.from; x < span.to; x++)
        paint_dot(self, x, y, dots[line.row->dot_width == 2 ? x / 2 : x]);
}

static void paint_text(const Painter *self, const guint8 *rom) {
    const gboolean masked = self->chip->regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINMASK;
    T0947Text text;
    for (int y = 0; y < self->height; y++) {
        const Line line = self->lines[y];
        if (y == 0 || line.row != self->lines[y - 1].row)
            t0947_shape_text(self->chip, rom, line.row->number, &text);
        if (line.glyph_line == IN_GAP)
            continue;
        if (!masked)
            paint_text_span(self, &text, (Span){0, T0947_ROW_DOTS * line.row->dot_width}, y);
        for (guint window = 0; masked && window < T0947_WINDOWS; window++)
            paint_text_span(self, &text, window_span(self, &self->windows[window], y), y);
    }
}

OsdInk t0947_ink_of(const OsdChipState *chip, guint index) {
    const guint entry = chip->clut[2 * index + 1] << 8 | chip->clut[2 * index];
    const guint blend = chip->regs[T0947_REG_BLEND];
    const gboolean rgb555 = blend & T0947_BLEND_RGB555;
    const guint eighths = !rgb555 || entry & T0947_CLUT_BLENDS ? blend & T0947_BLEND_FACTOR : 0;
    return (OsdInk){
        .colour = osd_rgb(t0947_widen(osd_field(entry, T0947_CLUT_RED), 5),
                          rgb555 ? t0947_widen(osd_field(entry, T0947_CLUT_GREEN5), 5)
                                 : t0947_widen(osd_field(entry, T0947_CLUT_GREEN6), 6),
                          t0947_widen(osd_field(entry, T0947_CLUT_BLUE), 5)),
        .video_share = eighths * OSD_INK_SHARES / 8,
    };
}

void t0947_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    const guint control = self->regs[T0947_REG_CTRL];
    const T0947Rows rows = t0947_stack_rows(self);
    Painter painter = {.chip = self};
    for (guint i = 0; i < rows.count; i++)
        add_lines(&painter, &rows.all[i]);
    g_autoptr(OsdOverlay) overlay =
        osd_overlay_new(frame, t0947_find_origin(self, &board->modeline), wiped_area(&painter));
    painter.overlay = overlay;
    for (guint window = T0947_WINDOWS; window-- > 0;) {
        painter.windows[window] = t0947_window(self, window);
        paint_window(&painter, &painter.windows[window]);
    }
    paint_text(&painter, board->rom);

    OsdInk inks[] = {[INK_VIDEO] = {.video_share = OSD_INK_SHARES}};
    for (guint i = 0; i < T0947_COLOURS; i++)
        inks[i] = t0947_ink_of(self, i);
    const guint8 backdrop = control & T0947_CTRL_OSDE && control & T0947_CTRL_MONITOR
                                ? self->regs[T0947_REG_CTRL2] & T0947_CTRL2_COLOUR
                                : picture_ink(self, OSD_NO_INK);
    osd_overlay_mix(overlay, inks, backdrop, frame);
}

/* The T0947's picture, painted from back to front in dots and lines from the top left of column 1
 * of the first row shown. */
#include "t0947-state.h"

#include "video/osd-overlay.h"

enum {
    MAX_SHADOW = 8,
    MAX_ROW_LINES = 2 * (T0947_GLYPH_HEIGHT + 15) + 15,
    IN_GAP = -1,
    INK_VIDEO = T0947_COLOURS, /* What a hole in the monitor colour is painted with. */
};

/* One raster line of the block of rows. */
typedef struct {
    guint8 row;       /* In display RAM. */
    gint8 glyph_line; /* Or IN_GAP. */
    guint8 dot_width; /* 2 with CW. */
} Line;

typedef struct {
    int from, to; /* `to` is not included. */
} Span;

typedef struct {
    const OsdChipState *chip;
    Line lines[T0947_ROWS * MAX_ROW_LINES];
    int height;
    int widest_dot;
    OsdOverlay *overlay;
} Painter;

/* §4.18.1.1.4; R11. */
guint t0947_line_repeats(guint attribute, guint line) {
    static const guint32 lines_of_bit[] = {0x00200, 0x02020, 0x08888, 0x15554};
    guint count = 1;
    for (guint bit = 0; bit < G_N_ELEMENTS(lines_of_bit); bit++)
        count += osd_field(attribute, T0947_ROW_HEIGHT) >> bit & lines_of_bit[bit] >> line & 1;
    return attribute & T0947_ROW_CH ? 2 * count : count;
}

/* §4.18.1.1.5; R10. */
guint t0947_row_gap(guint attribute) {
    const guint spacing = osd_field(attribute, T0947_ROW_SPACING);
    return spacing >= 4 ? spacing : 0;
}

guint t0947_kept_lines(guint attribute) {
    static const guint kept_lines[] = {T0947_GLYPH_HEIGHT, 13, 9, 5};
    return kept_lines[t0947_row_gap(attribute) > 0 ? 0 : osd_field(attribute, T0947_ROW_SPACING)];
}

static void stack_row(Painter *self, guint row, gboolean is_last) {
    const guint attribute = t0947_row(self->chip, row)[0];
    const guint8 dot_width = attribute & T0947_ROW_CW ? 2 : 1;
    for (guint line = 0; line < t0947_kept_lines(attribute); line++) {
        for (guint i = 0; i < t0947_line_repeats(attribute, line); i++)
            self->lines[self->height++] = (Line){row, (gint8)line, dot_width};
    }
    for (guint i = 0; !is_last && i < t0947_row_gap(attribute); i++)
        self->lines[self->height++] = (Line){row, IN_GAP, dot_width};
    self->widest_dot = MAX(self->widest_dot, dot_width);
}

/* The steps of position and the reach of shadows are all given so. */
int t0947_even_length(guint value, guint mask) {
    return 2 * (int)osd_field(value, mask) + 2;
}

/* R8 */
OsdOrigin t0947_find_origin(const OsdChipState *chip, const OsdModeline *modeline) {
    const guint8 *regs = chip->regs;
    const int dot_width = MAX(regs[T0947_REG_SYSCONTROL] & T0947_SYS_CLKMUX, 1);
    const int dots =
        t0947_even_length(regs[T0947_REG_SPDEF], T0947_SPDEF_HSTEP) * regs[T0947_REG_HPOS];
    const int lines =
        t0947_even_length(regs[T0947_REG_SPDEF], T0947_SPDEF_VSTEP) * regs[T0947_REG_VPOS];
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

/* A window's dots on one line: R18. */
static Span window_span(const Painter *self, guint window, int y) {
    const guint8 *regs = &self->chip->windows[window * T0947_WINDOW_BYTES];
    if (y < 0 || y >= self->height || !(regs[T0947_WINDOW_HS] & T0947_WINDOW_ENABLE))
        return (Span){0, 0};
    const Line line = self->lines[y];
    const int first = MAX(osd_field(regs[T0947_WINDOW_HS], T0947_WINDOW_COLUMN), 1);
    const int last = osd_field(regs[T0947_WINDOW_HE], T0947_WINDOW_COLUMN);
    if (line.row < osd_field(regs[T0947_WINDOW_V], T0947_WINDOW_FIRST_ROW) ||
        line.row > osd_field(regs[T0947_WINDOW_V], T0947_WINDOW_LAST_ROW) || first > last)
        return (Span){0, 0};
    const int cell = T0947_GLYPH_WIDTH * line.dot_width;
    return (Span){(first - 1) * cell, last * cell};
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

static guint8 window_ink(const OsdChipState *chip, const guint8 *regs) {
    guint8 ink =
        (regs[T0947_WINDOW_HE] & T0947_WINDOW_RGB) * 2 + (regs[T0947_WINDOW_HS] & T0947_WINDOW_I);
    if (chip->regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINFB_N)
        ink = picture_ink(chip, INK_VIDEO);
    return regs[T0947_WINDOW_HS] & T0947_WINDOW_HALF_TONE ? ink | T0947_HALF_TONE : ink;
}

/* The shadow leaves out the window's own dots, or a half-tone window would show it. */
static void paint_window(const Painter *self, guint window) {
    const guint8 *regs = &self->chip->windows[window * T0947_WINDOW_BYTES];
    const guint shadow = regs[T0947_WINDOW_SH];
    const guint8 shadow_ink = osd_field(shadow, T0947_SHADOW_RGB) * 2;
    const int right = t0947_even_length(shadow, T0947_SHADOW_WIDTH);
    const int down = t0947_even_length(shadow, T0947_SHADOW_HEIGHT);
    for (int y = 0; y < self->height + MAX_SHADOW; y++) {
        const Span own = window_span(self, window, y);
        if (shadow & T0947_SHADOW_ON) {
            const Span above = window_span(self, window, y - down);
            const Span cast = {above.from + right, above.to + right};
            paint_span(self, (Span){cast.from, MIN(cast.to, own.from)}, y, shadow_ink);
            paint_span(self, (Span){MAX(cast.from, own.to), cast.to}, y, shadow_ink);
        }
        paint_span(self, own, y, window_ink(self->chip, regs));
    }
}

static void paint_text_span(const Painter *self, const T0947Text *text, Span span, int y) {
    const Line line = self->lines[y];
    const guint8 *dots = text->dots[line.glyph_line];
    for (int x = span.from; x < span.to; x++)
        paint_dot(self, x, y, dots[line.dot_width == 2 ? x / 2 : x]);
}

static void paint_text(const Painter *self, const guint8 *rom) {
    const gboolean masked = self->chip->regs[T0947_REG_SYSCONTROL] & T0947_SYS_WINMASK;
    T0947Text text;
    for (int y = 0; y < self->height; y++) {
        const Line line = self->lines[y];
        if (y == 0 || line.row != self->lines[y - 1].row)
            t0947_shape_text(self->chip, rom, line.row, &text);
        if (line.glyph_line == IN_GAP)
            continue;
        if (!masked)
            paint_text_span(self, &text, (Span){0, T0947_ROW_DOTS * line.dot_width}, y);
        for (guint window = 0; masked && window < T0947_WINDOWS; window++)
            paint_text_span(self, &text, window_span(self, window, y), y);
    }
}

/* To eight bits, by repeating the top ones: R19. */
static guint widen(guint entry, guint mask) {
    const guint value = osd_field(entry, mask);
    return mask == T0947_CLUT_GREEN6 ? value << 2 | value >> 4 : value << 3 | value >> 2;
}

OsdInk t0947_ink_of(const OsdChipState *chip, guint index) {
    const guint entry = chip->clut[2 * index + 1] << 8 | chip->clut[2 * index];
    const guint blend = chip->regs[T0947_REG_BLEND];
    const gboolean rgb555 = blend & T0947_BLEND_RGB555;
    const guint eighths = !rgb555 || entry & T0947_CLUT_BLENDS ? blend & T0947_BLEND_FACTOR : 0;
    return (OsdInk){
        .colour = osd_rgb(widen(entry, T0947_CLUT_RED),
                          widen(entry, rgb555 ? T0947_CLUT_GREEN5 : T0947_CLUT_GREEN6),
                          widen(entry, T0947_CLUT_BLUE)),
        .video_share = eighths * OSD_INK_SHARES / 8,
    };
}

void t0947_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    const guint control = self->regs[T0947_REG_CTRL];
    const guint rows = control & T0947_CTRL_OSDE ? t0947_rows_shown(self) : 0;
    Painter painter = {.chip = self};
    for (guint place = 0; place < rows; place++)
        stack_row(&painter, t0947_row_at(self, place), place == rows - 1);
    g_autoptr(OsdOverlay) overlay =
        osd_overlay_new(frame, t0947_find_origin(self, &board->modeline), wiped_area(&painter));
    painter.overlay = overlay;
    for (guint window = T0947_WINDOWS; window-- > 0;)
        paint_window(&painter, window);
    paint_text(&painter, board->rom);

    OsdInk inks[] = {[INK_VIDEO] = {.video_share = OSD_INK_SHARES}};
    for (guint i = 0; i < T0947_COLOURS; i++)
        inks[i] = t0947_ink_of(self, i);
    const guint8 backdrop = control & T0947_CTRL_OSDE && control & T0947_CTRL_MONITOR
                                ? self->regs[T0947_REG_CTRL2] & T0947_CTRL2_COLOUR
                                : picture_ink(self, OSD_NO_INK);
    osd_overlay_mix(overlay, inks, backdrop, frame);
}

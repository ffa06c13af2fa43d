/* A design painted pixel by pixel from the rules of its chip, with no help from the compilers. It
 * knows only what a chip shows without a warning. */
#include "design.h"

#include "font/osd-font.h"

enum { WIDTH = 12, HEIGHT = 18, MOST_LINES = 160, MOST_ROWS = 16 };

typedef enum { MTV130, T0947, TW8806, AL300 } Chip;

typedef struct {
    const Design *design;
    Chip chip;
    gboolean blinked_off;
    int zoom_x, zoom_y, pitch;
    int tops[MOST_ROWS + 1];
    int first_row, last_row; /* That anything is drawn in. */
    OsdRect canvas;          /* The frame, as seen from the first cell. */
    guint8 *colours;
} Painter;

static int width_of(const Painter *self, guint row) {
    return self->design->wide_rows >> row & 1 ? 2 : 1;
}

static int height_of(const Painter *self, guint row) {
    return self->design->tall_rows >> row & 1 ? 2 : 1;
}

static guint8 *pixel_at(const Painter *self, int x, int y) {
    g_assert_false(osd_rect_is_empty(osd_rect_intersect(self->canvas, (OsdRect){x, y, 1, 1})));
    return &self->colours[(y - self->canvas.y) * self->canvas.width + x - self->canvas.x];
}

/* T0947 R17: half-tone is a chequerboard of dots and lines, from the block's corner. */
static void fill(const Painter *self, OsdRect rect, Colour colour) {
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            if (colour != MESH || (x / self->zoom_x + y - self->tops[self->first_row]) % 2 == 0)
                *pixel_at(self, x, y) = colour;
        }
    }
}

/* MTV130 §3.3 and T0947 §4.18.1.1.4: the glyph lines that each bit of the extra height repeats. */
static guint marks_for(Chip chip, int extra) {
    static const guint marks[2][5] = {{1 << 8, 1 << 4 | 1 << 12, 0x4444, 0xaaaa, 0x1fffe},
                                      {1 << 9, 1 << 5 | 1 << 13, 0x8888, 0x15554, 0}};
    guint all = extra == 17 ? 0x1ffff : 0;
    for (int bit = 0; bit < 5 && extra != 17; bit++)
        all |= extra >> bit & 1 ? marks[chip == T0947][bit] : 0;
    return all;
}

/* The glyph line that each raster line of a row shows. Returns their number. */
static int list_lines(const Painter *self, guint row, int *lines) {
    const int asked = self->design->char_height != 0 ? (int)self->design->char_height : HEIGHT;
    const int total = asked * self->zoom_y * height_of(self, row);
    const int first = self->chip == MTV130 && asked < HEIGHT;
    const int kept = first ? 16 : MIN(asked, HEIGHT);
    int outer = self->zoom_y * height_of(self, row);
    if (self->chip == MTV130)
        outer = asked * self->zoom_y > 3 * kept + MIN(kept, 17) ? 2 : height_of(self, row);
    else if (self->chip == T0947)
        outer = MIN(outer, 2);
    const int base = MIN(total / outer / kept, 3);
    const guint marks = marks_for(self->chip, total / outer - base * kept);
    int count = 0;
    for (int line = first; line < first + kept; line++) {
        for (int i = 0; i < (base + (int)(marks >> line & 1)) * outer; i++)
            lines[count++] = line;
    }
    return count;
}

static void measure(Painter *self) {
    const Design *design = self->design;
    int lines[MOST_LINES];
    for (guint row = 0; row < design->rows; row++)
        self->tops[row + 1] =
            self->tops[row] + list_lines(self, row, lines) + (int)design->row_spacing;
    self->first_row = (int)design->rows;
    for (const Window *window = design->windows; window->fill != NO_COLOUR; window++) {
        self->first_row = MIN(self->first_row, (int)window->row);
        self->last_row = MAX(self->last_row, (int)(window->row + window->rows - 1));
    }
    for (const Text *text = design->texts; text->text != NULL; text++) {
        self->first_row = MIN(self->first_row, (int)text->row);
        self->last_row = MAX(self->last_row, (int)text->row);
    }
}

static OsdRect grow(OsdRect rect, int by) {
    return (OsdRect){rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by};
}

/* Only the TW8806 has no spacing after a window's last cells, and the T0947 after the block's. */
static OsdRect window_pixels(const Painter *self, const Window *window) {
    const int end = (int)(window->row + window->rows);
    const gboolean stops = self->chip == TW8806 || (self->chip == T0947 && end > self->last_row);
    return (OsdRect){
        (int)window->col * self->pitch, self->tops[window->row],
        (int)window->cols * self->pitch - (stops ? (int)self->design->column_spacing : 0),
        self->tops[end] - self->tops[window->row] - (stops ? (int)self->design->row_spacing : 0)};
}

static gboolean is_bevel(const Window *window, const char *kind) {
    return g_strcmp0(window->bevel, kind) == 0;
}

/* TW8806 R17. */
static void paint_outer_border(const Painter *self, const Window *window, OsdRect outer) {
    const gboolean is_sunken = is_bevel(window, "sunken") || is_bevel(window, "groove");
    const gboolean has_ridge = is_bevel(window, "ridge") || is_bevel(window, "groove");
    for (int j = 0; j < outer.height; j++) {
        for (int i = 0; i < outer.width; i++) {
            const int near = MIN(i, j);
            const int far = MIN(outer.width - 1 - i, outer.height - 1 - j);
            const gboolean is_inner = has_ridge && MIN(near, far) >= ((int)window->border + 1) / 2;
            const gboolean is_lit = window->bevel == NULL || ((near <= far) ^ is_sunken ^ is_inner);
            if (MIN(near, far) < (int)window->border)
                *pixel_at(self, outer.x + i, outer.y + j) = is_lit ? WHITE : BLACK;
        }
    }
}

static void paint_inner_border(const Painter *self, const Window *window, OsdRect rect) {
    const int size = (int)window->border;
    const Colour near = is_bevel(window, "sunken") ? BLACK : WHITE;
    const Colour far = is_bevel(window, "raised") ? BLACK : WHITE;
    fill(self, (OsdRect){rect.x, rect.y, rect.width, size}, near);
    fill(self, (OsdRect){rect.x, rect.y + rect.height - size, rect.width, size}, far);
    fill(self, (OsdRect){rect.x, rect.y, size, rect.height}, near);
    fill(self, (OsdRect){rect.x + rect.width - size, rect.y, size, rect.height}, far);
}

static void paint_window(const Painter *self, const Window *window) {
    const OsdRect cells = window_pixels(self, window);
    const OsdRect outer =
        self->chip == TW8806 ? grow(cells, (int)(window->padding + window->border)) : cells;
    if (window->shadow > 0) {
        const int by = (int)window->shadow;
        fill(self, (OsdRect){outer.x + outer.width, outer.y + by, by, outer.height}, BLACK);
        fill(self, (OsdRect){outer.x + by, outer.y + outer.height, outer.width, by}, BLACK);
    }
    fill(self, outer, g_strcmp0(self->design->window_mode, "hole") == 0 ? NO_COLOUR : window->fill);
    if (self->chip == TW8806)
        paint_outer_border(self, window, outer);
    else if (window->border > 0)
        paint_inner_border(self, window, cells);
}

typedef struct {
    guint8 dots[HEIGHT][WIDTH];
} Glyph;

static gboolean has_ink(const Glyph *glyph, int x, int y) {
    return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT && glyph->dots[y][x] != 0;
}

static Glyph shape(const Painter *self, const Text *text, gunichar letter) {
    static OsdFont *font;
    if (font == NULL)
        font = osd_font_load("builtin:sans", NULL, NULL, NULL);
    Glyph upright = {0};
    Glyph glyph = {0};
    osd_font_place(font, osd_font_find(font, letter), WIDTH, HEIGHT, (guint8 *)upright.dots);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        const int y = i / WIDTH;
        /* TW8806 R20; elsewhere a dot for each five lines. */
        const int lean = !text->italic ? 0 : self->chip == TW8806 ? 2 - y / 4 : (17 - y) / 5 - 1;
        glyph.dots[y][i % WIDTH] =
            has_ink(&upright, i % WIDTH - lean, y) || (text->underline && y == HEIGHT - 1);
    }
    return glyph;
}

static gboolean is_edge(const Painter *self, const Glyph *glyph, int x, int y) {
    const char *edge = self->design->edge;
    if (edge == NULL)
        return FALSE;
    const gboolean is_shadow = g_str_equal(edge, "shadow");
    const int right = is_shadow || strstr(edge, "right") ? 1 : strstr(edge, "left") ? -1 : 0;
    const int down = is_shadow || strstr(edge, "down") ? 1 : strstr(edge, "up") ? -1 : 0;
    gboolean found = has_ink(glyph, x - right, y - down);
    /* MTV130 R18, TW8806 R20. */
    if (is_shadow && (self->chip == MTV130 || self->chip == TW8806))
        found |= has_ink(glyph, x - 1, y) || has_ink(glyph, x, y - 1);
    for (int i = 0; i < 9 && g_str_equal(edge, "border"); i++)
        found |= has_ink(glyph, x + i % 3 - 1, y + i / 3 - 1);
    return found;
}

static gboolean is_clipped(const Painter *self, OsdRect dot) {
    gboolean is_outside = g_strcmp0(self->design->window_mode, "clip") == 0;
    for (const Window *window = self->design->windows; window->fill != NO_COLOUR; window++)
        is_outside &= osd_rect_is_empty(osd_rect_intersect(window_pixels(self, window), dot));
    return is_outside;
}

static void paint_letter(const Painter *self, const Text *text, guint index) {
    const Glyph glyph = shape(self, text, text->text[index]);
    const Colour ink = text->ink != NO_COLOUR ? text->ink : WHITE;
    const int dot = self->zoom_x * width_of(self, text->row);
    const int left = (int)(text->col + index) * self->pitch * width_of(self, text->row);
    /* AL300 R25: a blinking cell is reversed, where the others lose their ink. */
    const gboolean is_off = text->blink && self->blinked_off;
    int lines[MOST_LINES];
    const int count = is_off && self->chip != AL300 ? 0 : list_lines(self, text->row, lines);
    for (int i = 0; i < count * WIDTH; i++) {
        const OsdRect rect = {left + i % WIDTH * dot, self->tops[text->row] + i / WIDTH, dot, 1};
        if (is_clipped(self, rect))
            continue;
        if (has_ink(&glyph, i % WIDTH, lines[i / WIDTH]) != is_off)
            fill(self, rect, ink);
        else if (is_edge(self, &glyph, i % WIDTH, lines[i / WIDTH]))
            fill(self, rect, BLACK);
    }
    /* TW8806 R18: the gap below repeats the line above it, and so an underline's. */
    if (self->design->extend && text->underline)
        fill(self,
             (OsdRect){left, self->tops[text->row] + count - self->zoom_y, self->pitch,
                       self->zoom_y + (int)self->design->row_spacing},
             ink);
}

static OsdRgb blend(OsdRgb colour, guint share, guint steps) {
    OsdRgb mixed = 0;
    for (guint shift = 0; shift < 24; shift += 8)
        mixed |= ((OSD_TEST_VIDEO >> shift & 0xff) * share +
                  (colour >> shift & 0xff) * (steps - share)) /
                     steps
                 << shift;
    return mixed;
}

static OsdRgb mix(const Painter *self, Colour colour) {
    const Design *design = self->design;
    const OsdRgb video = OSD_TEST_VIDEO;
    const OsdRgb solids[] = {
        video,    0xffffff, 0x0000ff,         0xffff00,         0xff0000,        0x000000,
        0x0000ff, 0xff0000, video & 0x3f3f3f, video | 0x0000ff, video ^ 0xffffff};
    const guint steps = self->chip == AL300 ? 32 : 8;
    const guint share = colour == GLASS        ? steps / 2
                        : design->opacity != 0 ? (100 - design->opacity) * steps / 100
                                               : 0;
    return blend(solids[colour], share, steps);
}

void design_paint(const Design *design, const char *chip, gboolean blinked_off, OsdFrame *frame,
                  int x, int y) {
    static const char *const chips[] = {"mtv130", "t0947", "tw8806", "al300"};
    const gsize count = (gsize)frame->width * frame->height;
    g_autofree guint8 *colours = memset(g_malloc(count), design->backdrop, count);
    Painter self = {.design = design,
                    .blinked_off = blinked_off,
                    .zoom_x = (int)MAX(design->zoom_x, 1),
                    .zoom_y = (int)MAX(design->zoom_y, 1),
                    .canvas = {-x, -y, (int)frame->width, (int)frame->height},
                    .colours = colours};
    while (self.chip < AL300 && !g_str_equal(chips[self.chip], chip))
        self.chip++;
    self.pitch = WIDTH * self.zoom_x + (int)design->column_spacing;
    measure(&self);
    for (const Window *window = design->windows; window->fill != NO_COLOUR; window++)
        paint_window(&self, window);
    for (const Text *text = design->texts; text->text != NULL; text++) {
        for (guint i = 0; text->text[i] != '\0'; i++)
            paint_letter(&self, text, i);
    }
    OsdRgb shown[FLIP + 1];
    for (guint colour = 0; colour <= FLIP; colour++)
        shown[colour] = mix(&self, colour);
    for (guint line = 0; line < frame->height; line++) {
        OsdRgb *row = osd_frame_row(frame, line);
        for (guint i = 0; i < frame->width; i++)
            row[i] = shown[colours[line * frame->width + i]];
    }
}

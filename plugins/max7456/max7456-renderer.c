/* The MAX7456's picture: the video, grey cells, then black and white dots. The real output is
 * analogue, and its soft edges are not modelled. */
#include "max7456-state.h"

enum {
    CELL_WIDTH = MAX7456_GLYPH_WIDTH * MAX7456_DOT_PIXELS,
    CELL_HEIGHT = MAX7456_GLYPH_HEIGHT * MAX7456_DOT_PIXELS,
};

static int half_rounded_down(int number) {
    return (number - (number < 0)) / 2;
}

/* R14 */
OsdRect max7456_grid(const OsdModeline *raster, gboolean pal, guint hos, guint vos) {
    const int width = MAX7456_COLUMNS * CELL_WIDTH;
    const int height = (pal ? MAX7456_PAL_ROWS : MAX7456_NTSC_ROWS) * CELL_HEIGHT;
    return (OsdRect){half_rounded_down((int)raster->h.active - width) +
                         MAX7456_DOT_PIXELS * ((int)hos - MAX7456_HOS_MIDDLE),
                     half_rounded_down((int)raster->v.active - height) +
                         MAX7456_DOT_PIXELS * ((int)vos - MAX7456_VOS_MIDDLE),
                     width, height};
}

static gboolean blink_hides(const OsdChipState *self) {
    static const struct { guint on, off; } duties[] = {{1, 1}, {1, 2}, {1, 3}, {3, 1}};
    const guint vm1 = self->regs[MAX7456_REG_VM1];
    const guint beat = 2 * (osd_field(vm1, MAX7456_VM1_BLINK_TIME) + 1);
    const guint duty = osd_field(vm1, MAX7456_VM1_BLINK_DUTY);
    return self->fields / beat % (duties[duty].on + duties[duty].off) >= duties[duty].on; /* R16 */
}

static gboolean has_own_sync(const OsdChipState *self) {
    return max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_SYNC);
}

static gboolean is_pal(const OsdChipState *self) {
    return max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_PAL);
}

guint max7456_count_shown(const OsdChipState *self) {
    if (max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_OUTPUT_OFF) ||
        !max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_OSD_ON))
        return 0;
    return MAX7456_COLUMNS * (is_pal(self) ? MAX7456_PAL_ROWS : MAX7456_NTSC_ROWS);
}

Max7456Look max7456_look_at(const OsdChipState *self, const OsdBoard *board, guint address) {
    static const guint white_percents[] = {120, 100, 90, 80};
    const gboolean is_clearing = max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_CLEAR); /* R8 */
    const Max7456Cell cell = is_clearing ? (Max7456Cell){0} : self->cells[address];
    const int row = (int)address / MAX7456_COLUMNS;
    const int column = (int)address % MAX7456_COLUMNS;
    const OsdRect grid = max7456_grid(&board->modeline, is_pal(self), self->regs[MAX7456_REG_HOS],
                                      self->regs[MAX7456_REG_VOS]);
    const guint vm1 = self->regs[MAX7456_REG_VM1];
    const guint levels = self->regs[MAX7456_REG_RB0 + row];
    const OsdRgb black = max7456_grey(10 * osd_field(levels, MAX7456_RB_BLACK));
    const OsdRgb white = max7456_grey(white_percents[osd_field(levels, MAX7456_RB_WHITE)]);
    const gboolean inverts = cell.attributes & MAX7456_ATTR_INV;
    const gboolean is_grey =
        cell.attributes & MAX7456_ATTR_LBC || vm1 & MAX7456_VM1_ALL_GREY || has_own_sync(self);
    return (Max7456Look){
        .place = {grid.x + column * CELL_WIDTH, grid.y + row * CELL_HEIGHT, CELL_WIDTH,
                  CELL_HEIGHT},
        .code = osd_field(cell.attributes, MAX7456_ATTR_AT_CODE) << 8 | cell.code,
        .paper = is_grey
                     ? max7456_grey(MAX7456_GREY_STEP_PERCENT * osd_field(vm1, MAX7456_VM1_GREY))
                     : OSD_CLEAR,
        .dots = {inverts ? white : black, OSD_CLEAR, inverts ? black : white, OSD_CLEAR},
        .blinks = (cell.attributes & MAX7456_ATTR_BLK) != 0,
    };
}

static void draw_dots(const guint8 *glyph, const Max7456Look *look, OsdFrame *frame) {
    const OsdRect shown = osd_rect_intersect(look->place, osd_frame_area(frame));
    for (int y = shown.y; y < shown.y + shown.height; y++) {
        OsdRgb *pixels = osd_frame_row(frame, y);
        const guint line = (y - look->place.y) / MAX7456_DOT_PIXELS * MAX7456_GLYPH_WIDTH;
        for (int x = shown.x; x < shown.x + shown.width; x++) {
            const guint dot = max7456_dot(glyph, line + (x - look->place.x) / MAX7456_DOT_PIXELS);
            if (look->dots[dot] != OSD_CLEAR)
                pixels[x] = look->dots[dot];
        }
    }
}

void max7456_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    if (max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_OUTPUT_OFF) || has_own_sync(self))
        osd_frame_fill(frame, osd_frame_area(frame), 0);
    const gboolean hides = blink_hides(self);
    for (guint address = 0; address < max7456_count_shown(self); address++) {
        const Max7456Look look = max7456_look_at(self, board, address);
        if (look.paper != OSD_CLEAR)
            osd_frame_fill(frame, look.place, look.paper);
        if (!(hides && look.blinks))
            draw_dots(self->eeprom[look.code], &look, frame);
    }
}

/* The AL300's picture (§6.11), in dots and lines from the leading edges of the output syncs. */
#include "al300-state.h"

typedef struct {
    const OsdChipState *chip;
    const guint8 *rom;
    Al300Window window;
} Source;

/* Which cell a dot or line is in, and how far into it. */
typedef struct {
    guint cell, within;
    gboolean covered; /* Not in the gap after the cell: R18. */
} Step;

static int timing(const OsdChipState *chip, guint low) {
    return (int)al300_pair(chip, low, AL300_TIMING_HIGH);
}

/* The frame begins at its corner: R10. */
OsdRect al300_display_window(const OsdChipState *chip) {
    const int top = timing(chip, AL300_REG_DSPVDESTART);
    const int lines = timing(chip, AL300_REG_DSPVDEEND) - top;
    if (chip->regs[AL300_REG_OSDMODE] & AL300_OSDMODE_BYPASSHPOS) /* R11 */
        return (OsdRect){timing(chip, AL300_REG_CAPHSTART), top,
                         chip->regs[AL300_REG_CAPHSIZE] * AL300_POSITION_STEP, lines};
    const int left = chip->regs[AL300_REG_DSPHDESTART] * AL300_POSITION_STEP;
    return (OsdRect){left, top, chip->regs[AL300_REG_DSPHDEEND] * AL300_POSITION_STEP - left,
                     lines};
}

static int size_at(const OsdChipState *self, guint low) {
    return (int)al300_pair(self, low, AL300_SIZE_HIGH) + 1;
}

Al300Window al300_window(const OsdChipState *self, guint index) {
    static const struct {
        guint8 control, rom_start, font, stride_high, line_size, block;
    } places[AL300_WINDOWS] = {
        {AL300_REG_OSDCONTROL1, AL300_REG_ROMSTARTADDR1, AL300_REG_FONTADDRUNIT1,
         AL300_REG_RAMSTRIDE1_HIGH, AL300_REG_FONTLINESIZE1, AL300_REG_WINDOW1},
        {AL300_REG_OSDCONTROL2, AL300_REG_ROMSTARTADDR2, AL300_REG_FONTADDRUNIT2,
         AL300_REG_RAMSTRIDE2_HIGH, AL300_REG_FONTLINESIZE2, AL300_REG_WINDOW2},
    };
    const guint8 *regs = self->regs;
    const guint block = places[index].block;
    const guint control = regs[places[index].control];
    const guint font = regs[places[index].font];
    const gboolean rom_mode = regs[AL300_REG_OSDMODE] & AL300_OSDMODE_ROMMODE;
    const gboolean two_byte = rom_mode && control & AL300_CONTROL_FONT2BYTE;
    return (Al300Window){
        .on = control & AL300_CONTROL_OSDEN,
        .blinks = control & AL300_CONTROL_BLINKEN,
        .rom_mode = rom_mode,
        .two_byte = two_byte,
        .x = regs[block + AL300_WINDOW_OSDHSTART] * AL300_POSITION_STEP,
        .y = regs[block + AL300_WINDOW_OSDVSTART] * AL300_POSITION_STEP,
        .hzoom = 1 << osd_field(control, AL300_CONTROL_HZOOM),
        .vzoom = 1 << osd_field(control, AL300_CONTROL_VZOOM),
        .width = size_at(self, block + AL300_WINDOW_BMAPHSIZE),
        .hpitch = size_at(self, block + AL300_WINDOW_BMAPHTOTAL),
        .columns = regs[block + AL300_WINDOW_ICONHTOTAL] + 1,
        .height = size_at(self, block + AL300_WINDOW_BMAPVSIZE),
        .vpitch = size_at(self, block + AL300_WINDOW_BMAPVTOTAL),
        .rows = regs[block + AL300_WINDOW_ICONVTOTAL] + 1,
        .depth = osd_field(control, AL300_CONTROL_PIXDEPTH) + 1,
        .ram_start = regs[block + AL300_WINDOW_RAMADDRST] * (two_byte ? 8 : 4),
        .stride = (regs[places[index].stride_high] & AL300_SIZE_HIGH) << 8 |
                  regs[block + AL300_WINDOW_RAMSTRIDE],
        .rom_start = regs[places[index].rom_start] * 256 + (font & AL300_FONT_START_LOW) * 16,
        .unit = AL300_UNIT_MIN << osd_field(font, AL300_FONT_UNIT),
        .line_size = regs[places[index].line_size],
    };
}

/* §6.11.2; R21 to R23. */
Al300Cell al300_cell(const OsdChipState *self, const Al300Window *window, guint row, guint column) {
    if (!window->rom_mode)
        return (Al300Cell){.address = window->ram_start, .bitmap = window->ram_start, .ink = 1};
    const guint address =
        (window->ram_start + row * window->stride + column * (window->two_byte ? 2 : 1)) %
        AL300_RAM_BYTES;
    const guint attribute = window->two_byte ? self->ram[(address + 1) % AL300_RAM_BYTES] : 0;
    const guint code = (attribute & AL300_ATTR_CODE_HIGH) << 8 | self->ram[address];
    const gboolean has_colours = window->two_byte && window->depth == 1;
    return (Al300Cell){
        .address = address,
        .code = code,
        .bitmap = window->rom_start + code * window->unit,
        .ink = has_colours ? osd_field(attribute, AL300_ATTR_FOREGROUND) : 1,
        .paper = has_colours ? osd_field(attribute, AL300_ATTR_BACKGROUND) : 0,
        .is_marked = attribute & AL300_ATTR_BLINK && window->blinks,
    };
}

/* §6.11.1, §6.11.2: pixels are packed from the top bit down. */
guint al300_pixel(const OsdChipState *self, const guint8 *rom, const Al300Window *window,
                  const Al300Cell *cell, guint x, guint y) {
    const guint bit = x * window->depth;
    const guint byte =
        window->rom_mode
            ? rom[(cell->bitmap + y * window->line_size + bit / 8) % AL300_ROM_BYTES]
            : self->ram[(cell->bitmap + y * window->stride + bit / 8) % AL300_RAM_BYTES];
    return byte >> (8 - window->depth - bit % 8) & ((1U << window->depth) - 1);
}

/* R25 and R26. */
gboolean al300_is_reverse_phase(const OsdChipState *chip) {
    const guint control = chip->regs[AL300_REG_BLINKCTRL];
    const guint period = AL300_BLINK_FRAMES << osd_field(control, AL300_BLINKCTRL_TIME);
    return control & AL300_BLINKCTRL_TYPE || chip->frame_count % period >= period / 2;
}

static guint colour_at(const Source *self, Step across, Step down) {
    const Al300Window *window = &self->window;
    const Al300Cell cell = al300_cell(self->chip, window, down.cell, across.cell);
    guint value = al300_pixel(self->chip, self->rom, window, &cell, across.within, down.within);
    if (cell.is_marked && al300_is_reverse_phase(self->chip))
        value ^= (1U << window->depth) - 1;
    if (window->depth == 2)
        return value;
    return value != 0 ? cell.ink : cell.paper;
}

OsdRect al300_extent(const Al300Window *window) {
    if (!window->on)
        return (OsdRect){0};
    return (OsdRect){window->x, window->y, window->columns * window->hpitch * window->hzoom,
                     window->rows * window->vpitch * window->vzoom};
}

/* §6.11.3. */
static Step step_at(int offset, int zoom, int pitch, int size) {
    const int pixel = offset / zoom;
    return (Step){pixel / pitch, pixel % pitch, pixel % pitch < size};
}

static void paint_window(const Source *source, OsdOverlay *overlay) {
    const Al300Window *window = &source->window;
    const OsdRect area = osd_rect_intersect(al300_extent(window), overlay->area);
    g_autofree Step *across = g_new(Step, area.width);
    for (int x = 0; x < area.width; x++)
        across[x] = step_at(area.x + x - window->x, window->hzoom, window->hpitch, window->width);
    for (int line = area.y; line < area.y + area.height; line++) {
        const Step down = step_at(line - window->y, window->vzoom, window->vpitch, window->height);
        for (int x = 0; x < area.width && down.covered; x++) {
            if (across[x].covered)
                osd_overlay_set(overlay, area.x + x, line, colour_at(source, across[x], down));
        }
    }
}

OsdInk al300_ink_of(const OsdChipState *chip, guint colour) {
    static const OsdLogic logic[] = {[AL300_OP_NOP] = OSD_LOGIC_NONE,
                                     [AL300_OP_OR] = OSD_LOGIC_OR,
                                     [AL300_OP_AND] = OSD_LOGIC_AND,
                                     [AL300_OP_XOR] = OSD_LOGIC_XOR};
    const guint8 *rgb = &chip->regs[AL300_REG_COLOR0 + 3 * colour];
    const guint alpha = MIN(chip->regs[AL300_REG_FADEALPHA] & AL300_FADE_ALPHA, AL300_ALPHA_MAX);
    return (OsdInk){osd_rgb(rgb[0], rgb[1], rgb[2]),
                    logic[chip->regs[AL300_REG_FOREOP] >> 2 * colour & 3],
                    alpha * OSD_INK_SHARES / AL300_ALPHA_MAX}; /* R24 */
}

static void draw_windows(const OsdChipState *chip, const guint8 *rom, OsdOrigin origin,
                         OsdFrame *frame) {
    const Source first = {chip, rom, al300_window(chip, 0)};
    const Source second = {chip, rom, al300_window(chip, 1)};
    g_autoptr(OsdOverlay) overlay = osd_overlay_new(
        frame, origin, osd_rect_union(al300_extent(&first.window), al300_extent(&second.window)));
    paint_window(&second, overlay);
    paint_window(&first, overlay); /* R19 */
    OsdInk inks[AL300_COLOURS];
    for (guint i = 0; i < AL300_COLOURS; i++)
        inks[i] = al300_ink_of(chip, i);
    osd_overlay_mix(overlay, inks, OSD_NO_INK, frame);
}

gboolean al300_crops(const OsdChipState *chip) {
    return !(chip->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_NOBLANK) &&
           (timing(chip, AL300_REG_HBLANKSTART) != timing(chip, AL300_REG_HBLANKEND) ||
            timing(chip, AL300_REG_VBLANKSTART) != timing(chip, AL300_REG_VBLANKEND));
}

/* A span that ends before it starts runs round through the sync: R16. */
static gboolean is_cropped(const OsdChipState *chip, int position, guint start_reg, guint end_reg) {
    if (chip->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_NOBLANK)
        return FALSE;
    const int start = timing(chip, start_reg);
    const int end = timing(chip, end_reg);
    return start <= end ? position >= start && position < end : position >= start || position < end;
}

static void blank(const OsdChipState *chip, OsdRect display, OsdFrame *frame) {
    const OsdRect all = osd_frame_area(frame);
    for (int x = 0; x < all.width; x++) {
        if (x >= display.width || is_cropped(chip, display.x + x + AL300_HBLANK_OFFSET,
                                             AL300_REG_HBLANKSTART, AL300_REG_HBLANKEND))
            osd_frame_fill(frame, (OsdRect){x, 0, 1, all.height}, 0);
    }
    for (int y = 0; y < all.height; y++) {
        if (y >= display.height ||
            is_cropped(chip, display.y + y, AL300_REG_VBLANKSTART, AL300_REG_VBLANKEND))
            osd_frame_fill(frame, (OsdRect){0, y, all.width, 1}, 0);
    }
}

void al300_draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    if (self->regs[AL300_REG_GENERAL] & AL300_GENERAL_PWRDOWN) { /* R15 */
        osd_frame_fill(frame, osd_frame_area(frame), 0);
        return;
    }
    if (self->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_COLOROUT)
        osd_frame_fill(frame, osd_frame_area(frame), al300_ink_of(self, AL300_COLOURS - 1).colour);
    const OsdRect display = al300_display_window(self);
    draw_windows(self, board->rom, (OsdOrigin){-display.x, -display.y, 1}, frame);
    blank(self, display, frame);
}

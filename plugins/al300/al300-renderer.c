/* The AL300's picture (§6.11), in dots and lines from the leading edges of the output syncs. */
#include "al300-state.h"

#include "video/osd-overlay.h"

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

/* Where display enable is on. The frame begins at its corner: R10. */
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

static guint ram_byte(const OsdChipState *chip, guint address) {
    return chip->ram[address % AL300_RAM_BYTES];
}

/* Pixels are packed from the top bit down. */
static guint pixel_of(guint byte, guint x, guint depth) {
    return byte >> (8 - depth - x * depth % 8) & ((1U << depth) - 1);
}

/* R25 and R26. */
gboolean al300_is_reverse_phase(const OsdChipState *chip) {
    const guint control = chip->regs[AL300_REG_BLINKCTRL];
    const guint period = AL300_BLINK_FRAMES << osd_field(control, AL300_BLINKCTRL_TIME);
    return control & AL300_BLINKCTRL_TYPE || chip->frame_count % period >= period / 2;
}

/* §6.11.1. Every cell shows the same bitmap: R20. */
static guint ram_mode_colour(const Source *self, Step across, Step down) {
    const Al300Window *window = &self->window;
    const guint address =
        window->ram_start + down.within * window->stride + across.within * window->depth / 8;
    return pixel_of(ram_byte(self->chip, address), across.within, window->depth);
}

/* §6.11.2; R21 to R23. */
static guint rom_mode_colour(const Source *self, Step across, Step down) {
    const Al300Window *window = &self->window;
    const guint cell = al300_cell_address(window, down.cell, across.cell);
    const guint attribute = window->two_byte ? ram_byte(self->chip, cell + 1) : 0;
    const guint code = (attribute & AL300_ATTR_CODE_HIGH) << 8 | ram_byte(self->chip, cell);
    const guint address = window->rom_start + code * window->unit +
                          down.within * window->line_size + across.within * window->depth / 8;
    guint value = pixel_of(self->rom[address % AL300_ROM_BYTES], across.within, window->depth);
    if (attribute & AL300_ATTR_BLINK && window->blinks && al300_is_reverse_phase(self->chip))
        value ^= (1U << window->depth) - 1;
    if (!window->two_byte || window->depth == 2)
        return value;
    return value != 0 ? osd_field(attribute, AL300_ATTR_FOREGROUND)
                      : osd_field(attribute, AL300_ATTR_BACKGROUND);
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
                osd_overlay_set(overlay, area.x + x, line,
                                window->rom_mode ? rom_mode_colour(source, across[x], down)
                                                 : ram_mode_colour(source, across[x], down));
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

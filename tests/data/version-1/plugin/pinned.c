/* A plugin as it was written against version 1's headers. Each struct is followed by bytes that are
 * no valid pointer or count, so a host that reads past `size` is caught. */
#include "chip/osd-bus-limits.h"
#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-registers.h"
#include "osd_chip.h"
#include "pinned-regs.h"

#define FENCED(type, name, ...)                                                                    \
    const struct {                                                                                 \
        type it;                                                                                   \
        guint8 fence[256];                                                                         \
    } name = {{.size = sizeof(type), __VA_ARGS__}, {[0 ... 255] = 0x7b}}

enum { WIDTH = 12, HEIGHT = 18, ADDRESS = 0x2a, HAS_PAPER = 0x40, MARGIN_COLS = 1 };

struct OsdChipState {
    guint8 regs[PINNED_REGISTERS], index;
    gboolean has_index;
    guint8 cells[PINNED_ROWS][PINNED_COLS + MARGIN_COLS][2];
    guint8 font[PINNED_SLOTS][PINNED_GLYPH_BYTES];
};

static void power_on(OsdChipState *self, const OsdBoard *board) {}

static gboolean start_transfer(OsdChipState *self, OsdTransferKind kind, guint8 address) {
    self->has_index = FALSE;
    return kind != OSD_TRANSFER_SPI && address == ADDRESS;
}

static void write_byte(OsdChipState *self, guint8 byte) {
    guint8 *regs = self->regs;
    if (!self->has_index) {
        self->index = byte % PINNED_REGISTERS;
    } else if (self->index == PINNED_CODE_PORT) {
        guint8 *cell = self->cells[regs[PINNED_ROW] % PINNED_ROWS]
                                  [regs[PINNED_COL]++ % (PINNED_COLS + MARGIN_COLS)];
        cell[0] = byte % PINNED_SLOTS;
        cell[1] = regs[PINNED_ATTRIBUTE];
    } else if (self->index == PINNED_FONT_PORT) {
        self->font[regs[PINNED_GLYPH] % PINNED_SLOTS]
                  [regs[PINNED_GLYPH_BYTE]++ % PINNED_GLYPH_BYTES] = byte;
    } else {
        if (self->index == PINNED_CLEAR)
            memset(self->cells, 0, sizeof self->cells);
        regs[self->index++] = byte;
    }
    self->has_index = TRUE;
}

static guint8 read_byte(OsdChipState *self) {
    return self->regs[self->index];
}

static void advance(OsdChipState *self, guint64 frames) {}

static void unpack(const guint8 *bytes, guint8 *dots) {
    for (guint i = 0; i < WIDTH * HEIGHT; i++)
        dots[i] = bytes[i / 8] >> i % 8 & 1;
}

static void pack(const guint8 *dots, guint8 *bytes) {
    for (guint i = 0; i < WIDTH * HEIGHT; i++)
        bytes[i / 8] |= dots[i] << i % 8;
}

static void draw(const OsdChipState *self, const OsdBoard *board, OsdFrame *frame) {
    if (!(self->regs[PINNED_CONTROL] & 1))
        return;
    const int left = 4 * self->regs[PINNED_X], top = 4 * self->regs[PINNED_Y];
    const guint8 *window = self->regs + PINNED_WINDOW;
    osd_frame_fill(frame,
                   (OsdRect){left + window[0] * WIDTH, top + window[1] * HEIGHT, window[2] * WIDTH,
                             window[3] * HEIGHT},
                   osd_rgb_from_bits(window[4]));
    for (int i = 0; i < PINNED_ROWS * PINNED_COLS; i++) {
        const guint8 *cell = self->cells[i / PINNED_COLS][i % PINNED_COLS + MARGIN_COLS];
        guint8 dots[WIDTH * HEIGHT];
        unpack(self->font[cell[0]], dots);
        for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
            const OsdRect pixel = {left + i % PINNED_COLS * WIDTH + dot % WIDTH,
                                   top + i / PINNED_COLS * HEIGHT + dot / WIDTH, 1, 1};
            if (dots[dot] || cell[1] & HAS_PAPER)
                osd_frame_fill(frame, pixel, osd_rgb_from_bits(dots[dot] ? cell[1] : cell[1] >> 3));
        }
    }
}

static FENCED(OsdEmulatorClass, emulator, .state_size = sizeof(OsdChipState), .power_on = power_on,
              .start = start_transfer, .write = write_byte, .read = read_byte, .advance = advance,
              .draw = draw);

static gboolean locate(const OsdChipState *self, OsdAccess *access) {
    access->address = self->index;
    return self->has_index;
}

static const OsdRegister registers[] = {
    {PINNED_CONTROL, 1, OSD_REGISTER_WRITABLE, "CONTROL", "§1", "Shows the OSD",
     OSD_FIELDS(OSD_FIELD("ON", 1))},
    {PINNED_X, PINNED_REGISTERS - 1, OSD_REGISTER_WRITABLE, "REST", "§2", "All else", NULL},
};

static FENCED(OsdRegisterMap, register_map, .registers = registers, .register_count = 2,
              .locate = locate);

static gsize offset_of(guint code) {
    return code * PINNED_GLYPH_BYTES;
}

static void read_glyph(const guint8 *image, guint code, guint8 *dots) {
    unpack(image + offset_of(code), dots);
}

static void write_glyph(guint8 *image, guint code, const guint8 *dots) {
    pack(dots, memset(image + offset_of(code), 0, PINNED_GLYPH_BYTES));
}

static FENCED(OsdFontImage, font_image, .image_bytes = PINNED_SLOTS * PINNED_GLYPH_BYTES,
              .code_count = PINNED_SLOTS, .first_colour_code = PINNED_SLOTS, .offset_of = offset_of,
              .read_glyph = read_glyph, .write_glyph = write_glyph);

static gboolean choose_palette(const OsdColourNeeds *needs, OsdPalette *palette) {
    for (guint bits = 0; bits < 8; bits++)
        osd_palette_add(palette, osd_rgb_from_bits(bits), 8);
    return TRUE;
}

static OsdRgb fill(const OsdPalette *palette, OsdRgb wanted) {
    return palette->entries[osd_palette_nearest(palette, wanted)];
}

static guint8 attribute(const OsdPalette *palette, OsdInking *inking) {
    const guint ink = osd_palette_nearest(palette, inking->ink);
    inking->ink = palette->entries[ink];
    if (inking->paper == OSD_CLEAR)
        return ink;
    inking->paper = fill(palette, inking->paper);
    return HAS_PAPER | osd_palette_nearest(palette, inking->paper) << 3 | ink;
}

static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    osd_sequence_wait(sequence, 20);
    osd_plan_assume(target, "R1");
}

static void screen(OsdScreenPlan *plan) {
    osd_sequence_merge(plan->setup, PINNED_CONTROL, 1, 0);
    osd_sequence_command(plan->setup, OSD_BYTES(PINNED_CLEAR, 1));
    const OsdWindowPlan window = plan->window_count > 0 ? *plan->windows[0] : (OsdWindowPlan){0};
    const OsdPositionRegister position = {0, 4, 0, 255};
    const OsdModeline *raster = &plan->target->modeline;
    OsdRect *place = &plan->place;
    place->y += plan->target->options[0];
    const int x = osd_position_choose(&position, place->width, raster->h.active, &place->x);
    const int y = osd_position_choose(&position, place->height, raster->v.active, &place->y);
    osd_sequence_write(plan->show, OSD_BYTES(PINNED_X, x, y, window.rect.col, window.rect.row,
                                             window.rect.cols, window.rect.rows,
                                             osd_palette_nearest(plan->palette, window.fill)));
    osd_sequence_merge(plan->show, PINNED_CONTROL, 1, 1);
    osd_sequence_merge(plan->close, PINNED_CONTROL, 1, 0);
    g_byte_array_append(plan->driver_bytes, OSD_BYTES(MARGIN_COLS));
}

static FENCED(OsdDriver, driver, .sources = "/osdsmith/plugins/pinned/", .cells = osd_chip_cells,
              .glyph = osd_chip_glyph, .command = osd_chip_command, .release = osd_chip_release,
              .run_cells = OSD_RUN_CELLS, .i2c_half_bit_ns = 1300);

static FENCED(OsdFontRam, font_ram, .slots = PINNED_SLOTS, .glyph_bytes = PINNED_GLYPH_BYTES,
              .pack = pack);

static const OsdChipOption options[] = {{"drop", "Lines by which to lower each screen", 16}, {0}};

static FENCED(OsdCompilerClass, compiler, .options = options, .driver = &driver.it, .windows = 1,
              .colours = 8, .font_ram = &font_ram.it, .choose_palette = choose_palette,
              .attribute = attribute, .fill = fill, .start = start, .screen = screen);

static const OsdAssumption assumptions[] = {{"R1", "It wakes within 20 ms."}, {0}};
static const OsdBusLimit bus_limits[] = {{OSD_BUS_I2C, OSD_INTERVAL_CLOCK_LOW, 1300, "§3"}, {0}};

G_MODULE_EXPORT FENCED(OsdChip, fenced_chip, .abi_version = OSD_CHIP_ABI_VERSION, .id = "pinned",
                       .name = "Pinned", .summary = "a made-up chip", .default_panel = "vga",
                       .cell_width = WIDTH, .cell_height = HEIGHT, .max_cols = PINNED_COLS,
                       .max_rows = PINNED_ROWS, .i2c_address = ADDRESS, .assumptions = assumptions,
                       .registers = &register_map.it, .emulator = &emulator.it,
                       .font_image = &font_image.it, .compiler = &compiler.it,
                       .bus_limits = bus_limits);
extern const OsdChip osd_chip __attribute__((alias("fenced_chip")));

/* The TW8806's bus, OSD registers and memories. Not modelled: the video decoder and the panel
 * interface, whose registers only keep what is written. tw8806-scaler.c has the video path. R
 * numbers are the assumptions in tw8806-plugin.c. */
#include "tw8806-state.h"

static void preset_axis(guint8 *regs, const OsdAxisTiming *axis, guint total_high) {
    regs[0] = axis->total & 0xff;
    regs[TW8806_REG_HSYNC_WIDTH - TW8806_REG_HTOTAL] = (axis->sync_end - axis->sync_start) & 0xff;
    regs[TW8806_REG_HBACK_PORCH - TW8806_REG_HTOTAL] = (axis->total - axis->sync_end) & 0xff;
    regs[TW8806_REG_HACTIVE - TW8806_REG_HTOTAL] = axis->active & 0xff;
    regs[TW8806_REG_HHIGH - TW8806_REG_HTOTAL] = tw8806_timing_high(axis, total_high);
}

/* R10 */
static void power_on(OsdChipState *self, const OsdBoard *board) {
    static const guint8 palette[] = {0x00, 0x03, 0x1c, 0x1f, 0xe0, 0xe3, 0xfc, 0xff,
                                     0x49, 0x02, 0x10, 0x12, 0x80, 0x82, 0x90, 0x92};
    memcpy(self->palette, palette, sizeof self->palette);
    tw8806_picture_power_on(&self->picture);
    self->regs[TW8806_REG_TEST] = 0x06;
    self->regs[TW8806_REG_MULTI_START] = 0x31;
    self->regs[TW8806_REG_BUS] = TW8806_BUS_FIELD_CLOCK;
    preset_axis(&self->regs[TW8806_REG_HTOTAL], &board->modeline.h, TW8806_TIMING_HTOTAL_HIGH);
    preset_axis(&self->regs[TW8806_REG_VTOTAL], &board->modeline.v, TW8806_TIMING_VTOTAL_HIGH);
}

static gboolean start(OsdChipState *self, OsdTransferKind kind, guint8 address) {
    if (kind == OSD_TRANSFER_SPI || address != TW8806_I2C_ADDRESS)
        return FALSE;
    self->expects_index = kind == OSD_TRANSFER_I2C_WRITE;
    return TRUE;
}

/* HOLD counts as the byte just written has left it: R2. */
static void step_index(OsdChipState *self) {
    if (!(self->regs[TW8806_REG_BUS] & TW8806_BUS_HOLD))
        self->index++;
}

static Tw8806Cell *chosen_cell(OsdChipState *self) {
    return &self->cells[self->regs[TW8806_REG_CELL]];
}

/* The byte that an address stands for: some are ports, and some belong to the chosen window. */
static guint8 *storage(OsdChipState *self, guint address) {
    const guint select = self->regs[TW8806_REG_SELECT];
    Tw8806Window *window = &self->windows[select & TW8806_SELECT_WINDOW];
    switch (address) {
    case TW8806_REG_CODE:
        return &chosen_cell(self)->code;
    case TW8806_REG_ATTRIBUTE:
        return &chosen_cell(self)->attribute;
    case TW8806_REG_FONT_DATA:
        return &self->font_ram[self->font_pointer];
    case TW8806_REG_PALETTE:
        return &self->palette[self->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_ENTRY];
    case TW8806_REG_ALPHA:
        return &window->alphas[osd_field(select, TW8806_SELECT_ALPHA_ENTRY)];
    default:
        return tw8806_is_window_reg(address) ? &window->regs[address - TW8806_REG_WINDOW]
                                             : &self->regs[address];
    }
}

/* R6 */
static void write_flags(OsdChipState *self, guint8 byte) {
    self->regs[TW8806_REG_FLAGS] = byte & ~TW8806_FLAGS_CLEAR;
    for (guint i = 0; byte & TW8806_FLAGS_CLEAR && i < TW8806_CELLS; i++)
        self->cells[i] = (Tw8806Cell){0, self->last_attribute, byte & TW8806_FLAGS_OF_CELL};
}

/* R3 and R4. */
static void write_code(OsdChipState *self, guint8 byte) {
    guint8 *flags = &self->regs[TW8806_REG_FLAGS];
    if (byte == TW8806_CODE_USE_RAM) {
        *flags |= TW8806_FLAGS_RAM;
        return;
    }
    if (byte == TW8806_CODE_USE_ROM) {
        *flags &= ~TW8806_FLAGS_RAM;
        return;
    }
    const guint mode = *flags & TW8806_FLAGS_MODE;
    Tw8806Cell *cell = chosen_cell(self);
    cell->code = byte;
    cell->flags = *flags & TW8806_FLAGS_OF_CELL;
    if (mode == TW8806_MODE_TEXT)
        cell->attribute = self->last_attribute;
    if (mode == TW8806_MODE_STEP || mode == TW8806_MODE_TEXT)
        self->regs[TW8806_REG_CELL]++;
}

static void write_attribute(OsdChipState *self, guint8 byte) {
    chosen_cell(self)->attribute = self->last_attribute = byte;
    if ((self->regs[TW8806_REG_FLAGS] & TW8806_FLAGS_MODE) == TW8806_MODE_STEP)
        self->regs[TW8806_REG_CELL]++;
}

static void write_register(OsdChipState *self, guint address, guint8 byte) {
    const gboolean font_open = self->regs[TW8806_REG_FLAGS] & TW8806_FLAGS_FONT; /* R5 */
    switch (address) {
    case TW8806_REG_FLAGS:
        write_flags(self, byte);
        break;
    case TW8806_REG_CODE:
        if (!font_open)
            write_code(self, byte);
        break;
    case TW8806_REG_ATTRIBUTE:
        if (!font_open)
            write_attribute(self, byte);
        break;
    case TW8806_REG_GLYPH:
        self->regs[address] = byte;
        self->font_pointer = byte * TW8806_GLYPH_BYTES;
        break;
    case TW8806_REG_FONT_DATA:
        if (font_open && self->font_pointer < TW8806_FONT_RAM_BYTES)
            self->font_ram[self->font_pointer++] = byte;
        break;
    case TW8806_REG_ALPHA:
        *storage(self, address) = byte & TW8806_ALPHA_SHARE;
        break;
    default:
        *storage(self, address) = byte;
        tw8806_picture_write(&self->picture, self->regs, address, byte);
    }
}

static void write_byte(OsdChipState *self, guint8 byte) {
    if (self->expects_index) {
        self->index = byte;
        self->expects_index = FALSE;
        return;
    }
    write_register(self, tw8806_address(self), byte);
    step_index(self);
}

/* No port steps when it is read: R9. */
static guint8 read_register(OsdChipState *self, guint address) {
    const guint8 stored = *storage(self, address);
    if (address == TW8806_REG_ID)
        return TW8806_ID;
    if (address == TW8806_REG_STATUS)
        return (stored & ~(TW8806_STATUS_WINDOW1 | TW8806_STATUS_FRAME)) | self->status;
    if (address == TW8806_REG_FLAGS && self->regs[TW8806_REG_CONTROL] & TW8806_CONTROL_READ_FLAG)
        return (stored & ~TW8806_FLAGS_RAM) | (chosen_cell(self)->flags & TW8806_FLAGS_RAM);
    return stored;
}

static guint8 read_byte(OsdChipState *self) {
    const guint8 byte = read_register(self, tw8806_address(self));
    step_index(self);
    return byte;
}

static void advance(OsdChipState *self, guint64 frames) {
    const guint cycle = 2 * TW8806_BLINK_FRAMES;
    self->blink_phase = (self->blink_phase + frames % cycle) % cycle;
    if (frames % 2 == 0)
        return;
    self->status ^= TW8806_STATUS_FRAME;
    if (tw8806_window_field(&self->windows[0], TW8806_REG_WINDOW, TW8806_WINDOW_ENABLE))
        self->status ^= TW8806_STATUS_WINDOW1;
}

const OsdEmulatorClass tw8806_emulator = {
    .size = sizeof(OsdEmulatorClass),
    .state_size = sizeof(OsdChipState),
    .fixed_glyphs = TW8806_ROM_GLYPHS,
    .power_on = power_on,
    .start = start,
    .write = write_byte,
    .read = read_byte,
    .advance = advance,
    .draw = tw8806_draw,
    .scan = tw8806_scan,
};

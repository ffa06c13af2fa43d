/* The AL300's bus, registers and RAM. Not modelled: the input and its measurements, the PLL and
 * interrupts. al300-scaler.c has the video path. R numbers are the assumptions in
 * al300-plugin.c. */
#include "al300-state.h"

static void preset(OsdChipState *self, guint reg, guint value) {
    self->regs[reg] = MIN(value, 0xff);
}

static void preset_pair(OsdChipState *self, guint low, guint value) {
    value = MIN(value, AL300_TIMING_HIGH << 8 | 0xff);
    self->regs[low] = value & 0xff;
    self->regs[low + 1] = value >> 8;
}

/* The output timing, as a board's firmware would have left it: R7. */
static void power_on(OsdChipState *self, const OsdBoard *board) {
    const OsdAxisTiming *h = &board->modeline.h;
    const OsdAxisTiming *v = &board->modeline.v;
    const guint left = osd_axis_lead(h);
    const guint top = osd_axis_lead(v);
    preset_pair(self, AL300_REG_DSPHTOTAL, h->total);
    preset(self, AL300_REG_DSPHSEND, al300_steps(h->sync_end - h->sync_start));
    preset(self, AL300_REG_DSPHDESTART, left / AL300_POSITION_STEP);
    preset(self, AL300_REG_DSPHDEEND, left / AL300_POSITION_STEP + al300_steps(h->active));
    preset(self, AL300_REG_DSPVSEND, al300_steps(v->sync_end - v->sync_start));
    preset_pair(self, AL300_REG_DSPVDESTART, top);
    preset_pair(self, AL300_REG_DSPVDEEND, top + v->active);
    preset_pair(self, AL300_REG_CAPHSTART, left);
    preset(self, AL300_REG_CAPHSIZE, al300_steps(h->active));
    self->regs[AL300_REG_POLARITY] = al300_polarities(&board->modeline);
    for (guint level = 0; level < OSD_LEVELS; level++)
        self->lut[0][level] = self->lut[1][level] = self->lut[2][level] = level;
}

static gboolean start(OsdChipState *self, OsdTransferKind kind, guint8 address) {
    if (kind == OSD_TRANSFER_SPI ||
        (address != AL300_I2C_ADDRESS && address != AL300_I2C_ADDRESS_STRAPPED)) /* R1 */
        return FALSE;
    self->expects_index = kind == OSD_TRANSFER_I2C_WRITE;
    self->strapped = address == AL300_I2C_ADDRESS_STRAPPED;
    return TRUE;
}

/* Returns the index, and moves it on unless it is at the RAM port: R2. */
static guint8 take_index(OsdChipState *self) {
    return self->index == AL300_REG_OSDRAMWPORT ? self->index : self->index++;
}

static void write_ram(OsdChipState *self, guint8 byte) {
    const guint address = al300_ram_address(self);
    self->ram[address] = byte;
    preset_pair(self, AL300_REG_OSDRAMWADDR, (address + 1) % AL300_RAM_BYTES); /* R4 */
}

static void write_byte(OsdChipState *self, guint8 byte) {
    if (self->expects_index) {
        self->index = byte;
        self->expects_index = FALSE;
        return;
    }
    const guint8 index = take_index(self);
    const OsdRegister *reg = osd_register_find(&al300_registers, index);
    if (reg == NULL || reg->use == OSD_REGISTER_READ_ONLY) /* R3 */
        return;
    self->regs[index] = index == AL300_REG_OSDRAMWADDR_HIGH ? byte & AL300_SIZE_HIGH : byte;
    if (index == AL300_REG_OSDRAMWPORT)
        write_ram(self, byte);
    if (index >= AL300_REG_RLUTPORT && index <= AL300_REG_BLUTPORT)
        self->lut[index - AL300_REG_RLUTPORT][self->regs[AL300_REG_LUTWADDR]] = byte;
}

static guint8 read_board_config(const OsdChipState *self) {
    const gboolean soft = self->regs[AL300_REG_GENERAL] & AL300_GENERAL_SOFTCONFIG;
    return (soft ? self->regs[AL300_REG_BOARDCONFIG] & AL300_BOARDCONFIG_VIDEOIN : 0) |
           (self->strapped ? AL300_BOARDCONFIG_STRAPPED : 0);
}

/* What cannot be written stays 0: R5. */
static guint8 read_byte(OsdChipState *self) {
    const guint8 index = take_index(self);
    switch (index) {
    case AL300_REG_COMPANYID:
        return AL300_COMPANY;
    case AL300_REG_FAMILY:
        return AL300_FAMILY;
    case AL300_REG_BOARDCONFIG:
        return read_board_config(self);
    default:
        return self->regs[index];
    }
}

static void advance(OsdChipState *self, guint64 frames) {
    self->frame_count += (guint8)frames;
}

const OsdEmulatorClass al300_emulator = {
    .size = sizeof(OsdEmulatorClass),
    .state_size = sizeof(OsdChipState),
    .power_on = power_on,
    .start = start,
    .write = write_byte,
    .read = read_byte,
    .advance = advance,
    .draw = al300_draw,
    .scan = al300_scan,
};

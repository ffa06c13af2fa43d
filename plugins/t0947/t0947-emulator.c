/* The T0947's bus, OSD registers and memories. Not modelled: the scaler's timing, whose
 * registers only keep what is written; the external OSD port; interrupts. t0947-scaler.c has the
 * colour path. R numbers are the assumptions in t0947-plugin.c. */
#include "t0947-state.h"

enum { FONT_POINTER_WORDS = (T0947_FONT_SITE + 1) * T0947_GLYPH_WORDS };

/* R5 and R6. */
static void power_on(OsdChipState *self, const OsdBoard *board) {
    self->regs[T0947_REG_INCTR1] = 0x03;
    self->regs[T0947_REG_OUTCTR0] = T0947_OUTCTR0_RESET;
    self->regs[T0947_REG_MISCTR1] = 0x03;
    self->regs[T0947_REG_INCTR5] = 0x02;
    self->regs[T0947_REG_GRAPHIC_START] = 0xff;
    self->regs[T0947_REG_GRAPHIC_END] = 0xff;
    self->regs[T0947_REG_HPOS] = 0x7f;
    self->regs[T0947_REG_VPOS] = 0x3f;
    self->regs[T0947_REG_CTRL2] = 0x02;
    self->regs[T0947_REG_CTRL] = T0947_CTRL_POLARITIES;
}

static gboolean start(OsdChipState *self, OsdTransferKind kind, guint8 address) {
    if (kind != OSD_TRANSFER_SPI && address != T0947_I2C_ADDRESS) /* R3 */
        return FALSE;
    self->expects_sub_address = kind != OSD_TRANSFER_I2C_READ;
    return TRUE;
}

/* Returns a pointer, and moves it on: R4. */
static guint take(guint *pointer, guint count) {
    const guint taken = *pointer;
    *pointer = (taken + 1) % count;
    return taken;
}

static void write_font_word(OsdChipState *self, guint8 high) {
    const guint word = take(&self->font_pointer, FONT_POINTER_WORDS);
    if (word < G_N_ELEMENTS(self->font_ram))
        self->font_ram[word] = (high & T0947_FONT_HIGH_DOTS) << 8 | self->regs[T0947_REG_FONT_LOW];
}

/* `changed` has the bits in which the byte differs from the one before it. */
static void act_on_write(OsdChipState *self, guint8 reg, guint8 byte, guint changed) {
    switch (reg) {
    case T0947_REG_FONT_SITE:
        self->font_pointer = (byte & T0947_FONT_SITE) * T0947_GLYPH_WORDS;
        break;
    case T0947_REG_FONT_HIGH:
        write_font_word(self, byte);
        break;
    case T0947_REG_OSDDT:
        self->display[take(&self->display_pointer, T0947_DISPLAY_WORDS)] =
            byte << 8 | self->regs[T0947_REG_OSDAT];
        break;
    case T0947_REG_OSDADL:
        self->display_pointer = byte;
        break;
    case T0947_REG_OSDADH:
        self->display_pointer = 256 + byte;
        break;
    case T0947_REG_CLUT:
        self->clut[take(&self->clut_pointer, T0947_CLUT_BYTES)] = byte;
        break;
    case T0947_REG_WINDOW_ADDR:
        self->window_pointer = byte & T0947_WINDOW_POINTER;
        break;
    case T0947_REG_WINDOW_DATA:
        self->windows[take(&self->window_pointer, sizeof self->windows)] = byte;
        break;
    case T0947_REG_GRWADDR:
    case T0947_REG_GGWADDR:
    case T0947_REG_GBWADDR:
        self->gamma[reg - T0947_REG_GRWADDR][take(&self->gamma_pointer, 2 * OSD_LEVELS)] = byte;
        break;
    case T0947_REG_OUTCTR3:
        if (changed & byte & T0947_OUTCTR3_RST_GT_ADDR)
            self->gamma_pointer = 2 * self->regs[T0947_REG_GCSTART];
        break;
    case T0947_REG_CTRL2: /* R21 */
        if (changed & (T0947_CTRL2_WIPEENA | T0947_CTRL2_WIPE_IN))
            self->wipe_count = 0;
        break;
    case T0947_REG_CTRL:
        if (changed & T0947_CTRL_OSDE)
            self->wipe_count = 0;
        break;
    default:
        break;
    }
}

static void write_byte(OsdChipState *self, guint8 byte) {
    if (self->expects_sub_address) {
        self->sub_address = byte;
        self->expects_sub_address = FALSE;
        return;
    }
    const guint8 reg = self->sub_address++; /* Also after a data port: R2. */
    const guint changed = self->regs[reg] ^ byte;
    self->regs[reg] = byte;
    act_on_write(self, reg, byte, changed);
}

/* A port gives a word's high part, and leaves its low byte in another register. */
static guint8 split_word(OsdChipState *self, guint word, guint low_reg) {
    self->regs[low_reg] = word & 0xff;
    return word >> 8;
}

static guint read_font_word(OsdChipState *self) {
    const guint word = take(&self->font_pointer, FONT_POINTER_WORDS);
    return word < G_N_ELEMENTS(self->font_ram) ? self->font_ram[word] : 0;
}

static guint8 read_byte(OsdChipState *self) {
    const guint8 reg = self->sub_address++;
    switch (reg) {
    case T0947_REG_ID:
        return T0947_ID;
    case T0947_REG_FONT_SITE:
        return self->font_pointer / T0947_GLYPH_WORDS;
    case T0947_REG_FONT_HIGH:
        return split_word(self, read_font_word(self), T0947_REG_FONT_LOW);
    case T0947_REG_OSDDT:
        return split_word(self, self->display[take(&self->display_pointer, T0947_DISPLAY_WORDS)],
                          T0947_REG_OSDAT);
    case T0947_REG_OSDADL:
        return self->display_pointer & 0xff;
    case T0947_REG_OSDADH:
        return self->display_pointer >> 1;
    case T0947_REG_SYSCONTROL:
        return self->regs[reg] & ~T0947_SYS_VLVL;
    default:
        return self->regs[reg];
    }
}

static guint wipe_step(const OsdChipState *self) {
    return self->regs[T0947_REG_SYSCONTROL] & T0947_SYS_FAST_WIPE ? 2 : 1;
}

static guint frames_to_settle(const OsdChipState *self) {
    if (!(self->regs[T0947_REG_CTRL] & T0947_CTRL_OSDE) ||
        !(self->regs[T0947_REG_CTRL2] & T0947_CTRL2_WIPEENA))
        return 0;
    return (T0947_WIPE_STEPS - self->wipe_count + wipe_step(self) - 1) / wipe_step(self);
}

static void advance(OsdChipState *self, guint64 frames) {
    self->frame_count += (guint8)frames;
    const guint ticks = MIN(frames, frames_to_settle(self));
    self->wipe_count = MIN(self->wipe_count + ticks * wipe_step(self), T0947_WIPE_STEPS);
    if (self->wipe_count == T0947_WIPE_STEPS &&
        !(self->regs[T0947_REG_CTRL2] & T0947_CTRL2_WIPE_IN)) {
        self->regs[T0947_REG_CTRL] &= ~T0947_CTRL_OSDE;
        self->wipe_count = 0;
    }
}

const OsdEmulatorClass t0947_emulator = {
    .size = sizeof(OsdEmulatorClass),
    .state_size = sizeof(OsdChipState),
    .fixed_glyphs = T0947_ROM_GLYPHS,
    .power_on = power_on,
    .start = start,
    .write = write_byte,
    .read = read_byte,
    .advance = advance,
    .frames_to_settle = frames_to_settle,
    .draw = t0947_draw,
    .scan = t0947_scan,
};

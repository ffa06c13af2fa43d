/* The MAX7456's bus and memories. Not modelled: the time that a reset, a clear or an EEPROM command
 * takes, and the syncs in STAT. R numbers are the assumptions in max7456-plugin.c. */
#include "max7456-state.h"

static void reset(OsdChipState *self) {
    const guint8 black_level = self->regs[MAX7456_REG_OSDBL];
    memset(self->regs, 0, sizeof self->regs); /* R11 */
    memset(self->cells, 0, sizeof self->cells);
    memset(self->buffer, 0, sizeof self->buffer);
    memset(self->regs + MAX7456_REG_RB0, MAX7456_RB_FULL_RANGE, MAX7456_PAL_ROWS);
    self->regs[MAX7456_REG_VM1] = MAX7456_VM1_POWER_ON;
    self->regs[MAX7456_REG_HOS] = MAX7456_HOS_MIDDLE;
    self->regs[MAX7456_REG_VOS] = MAX7456_VOS_MIDDLE;
    self->regs[MAX7456_REG_OSDM] = MAX7456_OSDM_POWER_ON;
    self->regs[MAX7456_REG_OSDBL] = black_level;
}

static void power_on(OsdChipState *self, const OsdBoard *board) {
    self->is_at7456e = board->rom_length > max7456_font_image.image_bytes;
    self->sees_pal = board->modeline.v.active > MAX7456_NTSC_LINES;
    memset(self->eeprom, MAX7456_CLEAR_BYTE, sizeof self->eeprom);
    memcpy(self->eeprom, board->rom, MIN(board->rom_length, sizeof self->eeprom));
    self->regs[MAX7456_REG_OSDBL] = MAX7456_OSDBL_OFF;
    reset(self);
}

/* The bits that a register keeps. */
static guint8 width_of(const OsdChipState *self, guint reg) {
    static const guint8 widths[MAX7456_READ] = {
        [MAX7456_REG_VM0] = (guint8)~MAX7456_VM0_AT_SPARE,
        [MAX7456_REG_VM1] = 0xff,
        [MAX7456_REG_HOS] = MAX7456_HOS_DOTS,
        [MAX7456_REG_VOS] = MAX7456_VOS_DOTS,
        [MAX7456_REG_DMM] = (guint8)~MAX7456_DMM_AT_GLYPH_RUN,
        [MAX7456_REG_DMAH] = MAX7456_DMAH_ATTRIBUTES | MAX7456_DMAH_ADDRESS,
        [MAX7456_REG_DMAL] = 0xff,
        [MAX7456_REG_DMDI] = 0xff,
        [MAX7456_REG_CMAH] = 0xff,
        [MAX7456_REG_CMAL] = MAX7456_CMAL_INDEX,
        [MAX7456_REG_CMDI] = 0xff,
        [MAX7456_REG_OSDM] = MAX7456_OSDM_EDGE | MAX7456_OSDM_SWITCH,
        [MAX7456_REG_OSDBL] = MAX7456_OSDBL_OFF | MAX7456_OSDBL_TRIM,
    };
    static const guint8 at7456e_extras[MAX7456_READ] = {
        [MAX7456_REG_VM0] = MAX7456_VM0_AT_SPARE,
        [MAX7456_REG_DMM] = MAX7456_DMM_AT_GLYPH_RUN,
        [MAX7456_REG_CMAL] = MAX7456_CMAL_AT_CODE,
    };
    if (reg - MAX7456_REG_RB0 < MAX7456_PAL_ROWS)
        return MAX7456_RB_BLACK | MAX7456_RB_WHITE;
    return widths[reg] | (self->is_at7456e ? at7456e_extras[reg] : 0);
}

static gboolean is_running(const OsdChipState *self) {
    return max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_RUN);
}

static gboolean is_8_bit(const OsdChipState *self) {
    return max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_8_BIT);
}

/* 16-bit mode ignores the choice: R4. */
static gboolean points_at_attributes(const OsdChipState *self) {
    return is_8_bit(self) && max7456_has(self, MAX7456_REG_DMAH, MAX7456_DMAH_ATTRIBUTES);
}

static void store_in_cell(const OsdChipState *self, Max7456Cell *cell, guint8 byte) {
    const guint looks = MAX7456_ATTR_LBC | MAX7456_ATTR_BLK | MAX7456_ATTR_INV;
    if (points_at_attributes(self))
        cell->attributes = byte & (looks | (self->is_at7456e ? MAX7456_ATTR_AT_CODE : 0));
    else if (is_8_bit(self))
        cell->code = byte;
    else
        *cell = (Max7456Cell){byte, self->regs[MAX7456_REG_DMM] << 2 & looks};
}

static void write_cell(OsdChipState *self, guint8 byte) {
    const guint address = max7456_cell_address(self);
    if (is_running(self) && byte == MAX7456_END_OF_RUN) {
        self->regs[MAX7456_REG_DMM] &= ~MAX7456_DMM_RUN; /* R5 */
        return;
    }
    if (address < MAX7456_CELLS) /* R16 */
        store_in_cell(self, &self->cells[address], byte);
    if (is_running(self) && address < MAX7456_CELLS - 1 && ++self->regs[MAX7456_REG_DMAL] == 0)
        self->regs[MAX7456_REG_DMAH] |= MAX7456_DMAH_ADDRESS;
}

static void clear_if_asked(OsdChipState *self) {
    if (!max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_CLEAR))
        return;
    memset(self->cells, 0, sizeof self->cells);
    self->regs[MAX7456_REG_DMM] &= ~(MAX7456_DMM_CLEAR | MAX7456_DMM_RUN);
}

static void command_eeprom(OsdChipState *self, guint8 command) {
    guint8 *glyph = self->eeprom[max7456_glyph_code(self)];
    if (max7456_has(self, MAX7456_REG_VM0, MAX7456_VM0_OSD_ON)) /* R10 */
        return;
    if (command == MAX7456_CMM_STORE)
        memcpy(glyph, self->buffer, sizeof self->buffer);
    else if (command == MAX7456_CMM_LOAD)
        memcpy(self->buffer, glyph, sizeof self->buffer);
}

static guint glyph_index(const OsdChipState *self) {
    return self->regs[MAX7456_REG_CMAL] & MAX7456_CMAL_INDEX;
}

static void write_register(OsdChipState *self, guint reg, guint8 byte) {
    self->regs[reg] = byte & width_of(self, reg);
    if (reg == MAX7456_REG_VM0 && byte & MAX7456_VM0_RESET)
        reset(self);
    else if (reg == MAX7456_REG_DMM && !(byte & MAX7456_DMM_ON_VSYNC))
        clear_if_asked(self);
    else if (reg == MAX7456_REG_DMDI)
        write_cell(self, byte);
    else if (reg == MAX7456_REG_CMM)
        command_eeprom(self, byte);
    else if (reg == MAX7456_REG_CMDI)
        self->buffer[glyph_index(self)] = byte;
}

static Max7456Cell chosen_cell(const OsdChipState *self) {
    const guint address = max7456_cell_address(self);
    return address < MAX7456_CELLS ? self->cells[address] : (Max7456Cell){0};
}

static guint8 read_register(const OsdChipState *self) {
    switch (self->address) {
    case MAX7456_REG_STAT: /* R11 */
        return MAX7456_STAT_OUTSIDE_SYNCS | (self->sees_pal ? MAX7456_STAT_PAL : MAX7456_STAT_NTSC);
    case MAX7456_REG_DMDO:
        return points_at_attributes(self) ? chosen_cell(self).attributes : chosen_cell(self).code;
    case MAX7456_REG_CMDO:
        return self->buffer[glyph_index(self)];
    default:
        return self->regs[self->address & ~MAX7456_READ];
    }
}

static guint8 spi_answer(const OsdChipState *self) {
    if (is_running(self)) /* R6 */
        return 0;
    if (self->answers_attributes) /* R7 */
        return (chosen_cell(self).attributes & ~MAX7456_ATTR_AT_CODE) >> 1;
    return self->has_address && self->address & MAX7456_READ ? read_register(self) : 0;
}

static gboolean start(OsdChipState *self, OsdTransferKind kind, guint8 address) {
    return kind == OSD_TRANSFER_SPI;
}

static void write_byte(OsdChipState *self, guint8 byte) {
    self->answers_attributes =
        self->has_address && self->address == MAX7456_REG_DMDO && !is_8_bit(self);
    self->burst_has_a_pair |= self->has_address;
    if (!self->has_address)
        self->address = byte;
    else if (!(self->address & MAX7456_READ))
        write_register(self, self->address, byte);
    self->has_address = !self->has_address;
}

static void take_lone_byte(OsdChipState *self, guint8 byte) {
    if (is_running(self)) {
        write_register(self, MAX7456_REG_DMDI, byte);
    } else if (max7456_has(self, MAX7456_REG_DMM, MAX7456_DMM_AT_GLYPH_RUN)) {
        write_register(self, MAX7456_REG_CMDI, byte);
        self->regs[MAX7456_REG_CMAL] = (self->regs[MAX7456_REG_CMAL] & MAX7456_CMAL_AT_CODE) |
                                       ((glyph_index(self) + 1) & MAX7456_CMAL_INDEX); /* R12 */
    }
}

/* Only the end of a burst tells a lone byte from an address: R3. */
static void stop(OsdChipState *self) {
    if (self->has_address && !self->burst_has_a_pair)
        take_lone_byte(self, self->address);
    self->has_address = self->burst_has_a_pair = FALSE;
}

static void advance(OsdChipState *self, guint64 frames) {
    if (frames > 0)
        clear_if_asked(self);
    self->fields = (self->fields + frames % MAX7456_BLINK_CYCLE) % MAX7456_BLINK_CYCLE;
}

const OsdEmulatorClass max7456_emulator = {
    .size = sizeof(OsdEmulatorClass),
    .state_size = sizeof(OsdChipState),
    .fixed_glyphs = MAX7456_CODES,
    .power_on = power_on,
    .start = start,
    .write = write_byte,
    .spi_answer = spi_answer,
    .stop = stop,
    .advance = advance,
    .draw = max7456_draw,
};

/* The MTV130's bus, memory and clock. Not modelled: the PWM outputs, the INT pin, the output delay
 * and the pins' drive. R numbers are the assumptions in mtv130-plugin.c. */
#include "mtv130-state.h"

static void power_on(OsdChipState *self, const OsdBoard *board) {
    self->attributes[MTV130_CONTROL_ROW][MTV130_REG_VERTD] = 4;
    self->attributes[MTV130_CONTROL_ROW][MTV130_REG_HORD] = 15;
}

static gboolean start(OsdChipState *self, OsdTransferKind kind, guint8 address) {
    if (kind == OSD_TRANSFER_I2C_READ) /* R4 */
        return FALSE;
    if (kind == OSD_TRANSFER_I2C_WRITE && address != MTV130_I2C_ADDRESS)
        return FALSE;
    self->plane = MTV130_PLANE_UNCHOSEN; /* R2 */
    self->expect = MTV130_EXPECT_ADDRESS;
    return TRUE;
}

static void choose_row(OsdChipState *self, guint8 byte) {
    switch (byte & MTV130_BUS_PLANE) {
    case MTV130_BUS_ADDRESS_PLANE:
        self->plane = MTV130_PLANE_ADDRESS;
        self->row = byte & MTV130_BUS_ADDRESS_ROW;
        break;
    case MTV130_BUS_ATTRIBUTE_PLANE:
        self->plane = MTV130_PLANE_ATTRIBUTE;
        self->row = byte & MTV130_BUS_ATTRIBUTE_ROW;
        break;
    default:
        self->plane = MTV130_PLANE_ABSENT;
    }
}

static void choose_column(OsdChipState *self, guint8 byte) {
    self->column = byte & MTV130_BUS_COLUMN;
    self->d8 = (byte & MTV130_BUS_D8) != 0;
    self->expect = byte & MTV130_BUS_BURST ? MTV130_EXPECT_BURST : MTV130_EXPECT_ONE_BYTE;
}

static void step(OsdChipState *self) {
    if (++self->column < MTV130_ROW_PITCH)
        return;
    const guint rows =
        self->plane == MTV130_PLANE_ADDRESS ? MTV130_ADDRESS_ROWS : MTV130_ATTRIBUTE_ROWS;
    self->column = 0;
    self->row = (self->row + 1) % rows; /* R3 */
}

/* §3.9: the cells' own colours survive. The row controls do not (R7). */
static void clear_ram(OsdChipState *self) {
    memset(self->codes, 0, sizeof self->codes);
    for (guint row = 0; row < MTV130_ROWS; row++) {
        for (guint column = 0; column < MTV130_ROW_PITCH; column++)
            self->attributes[row][column] &= MTV130_ATTR_COLOUR;
    }
}

static void disable_windows(OsdChipState *self) {
    guint8 *windows = &self->attributes[MTV130_CONTROL_ROW][MTV130_REG_WINDOWS];
    for (guint i = 0; i < MTV130_WINDOWS; i++)
        windows[i * MTV130_WINDOW_BYTES + MTV130_WINDOW_START] &= ~MTV130_WINDOW_WEN;
}

static guint fade_target(const OsdChipState *self) {
    return mtv130_reg(self, MTV130_REG_FRAME) & MTV130_FRAME_OSDEN ? MTV130_FADE_FRAMES : 0;
}

static void store(OsdChipState *self, guint8 byte) {
    if (self->plane == MTV130_PLANE_ADDRESS)
        self->codes[self->row][self->column] = self->d8 << 8 | byte;
    else if (self->plane == MTV130_PLANE_ATTRIBUTE)
        self->attributes[self->row][self->column] = byte;

    /* The clear bits act for as long as they are set: R6. */
    const guint frame = mtv130_reg(self, MTV130_REG_FRAME);
    if (frame & MTV130_FRAME_RAMCLR)
        clear_ram(self);
    if (frame & MTV130_FRAME_WENCLR)
        disable_windows(self);
    if (!(frame & MTV130_FRAME_FBEN))
        self->fade_level = fade_target(self);
}

/* §3.1, Table 1. */
static void write_byte(OsdChipState *self, guint8 byte) {
    if (self->expect == MTV130_EXPECT_BURST) {
        store(self, byte);
        step(self);
    } else if (self->expect == MTV130_EXPECT_ONE_BYTE) {
        store(self, byte);
        self->expect = MTV130_EXPECT_ADDRESS;
    } else if (byte & MTV130_BUS_ROW) {
        choose_row(self, byte);
    } else if (self->plane != MTV130_PLANE_UNCHOSEN) {
        choose_column(self, byte);
    }
}

static guint frames_to_settle(const OsdChipState *self) {
    return ABS((int)fade_target(self) - (int)self->fade_level);
}

static void advance(OsdChipState *self, guint64 frames) {
    const guint cycle = 2 * MTV130_BLINK_FRAMES;
    self->blink_phase = (self->blink_phase + frames % cycle) % cycle;
    const guint steps = MIN(frames, frames_to_settle(self)); /* R21 */
    if (fade_target(self) > self->fade_level)
        self->fade_level += steps;
    else
        self->fade_level -= steps;
}

const OsdEmulatorClass mtv130_emulator = {
    .size = sizeof(OsdEmulatorClass),
    .state_size = sizeof(OsdChipState),
    .fixed_glyphs = MTV130_CODES,
    .power_on = power_on,
    .start = start,
    .write = write_byte,
    .advance = advance,
    .frames_to_settle = frames_to_settle,
    .draw = mtv130_draw,
    .scan = mtv130_scan,
};

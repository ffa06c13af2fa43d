#include "chip/osd-emulator.h"

#include "chip/osd-font-image.h"

struct OsdEmulator {
    const OsdChip *chip;
    const OsdEmulatorClass *class;
    OsdChipState *state;
    OsdBoard board;
    guint8 *rom;       /* Counts its references. */
    gboolean selected; /* The chip takes part in a transfer, of this kind: */
    OsdTransferKind kind;
};

static void fit_rom(OsdEmulator *self, const OsdFontImage *layout, GBytes *rom) {
    gsize length = 0;
    const guint8 *bytes = rom != NULL ? g_bytes_get_data(rom, &length) : NULL;
    const gsize whole = MAX(length, layout != NULL ? layout->image_bytes : 1);
    self->rom = memset(g_atomic_rc_box_alloc(whole), layout != NULL ? layout->fill : 0, whole);
    if (bytes != NULL)
        memcpy(self->rom, bytes, length);
    self->board.rom = self->rom;
    self->board.rom_length = length;
}

OsdEmulator *osd_emulator_new(const OsdChip *chip, const OsdModeline *modeline, GBytes *rom) {
    OsdEmulator *self = g_new0(OsdEmulator, 1);
    self->chip = chip;
    self->class = chip->emulator;
    self->state = g_malloc0(self->class->state_size);
    self->board.modeline = *modeline;
    fit_rom(self, chip->font_image, rom);
    self->class->power_on(self->state, &self->board);
    return self;
}

OsdEmulator *osd_emulator_copy(const OsdEmulator *self) {
    OsdEmulator *copy = g_memdup2(self, sizeof *self);
    copy->state = g_memdup2(self->state, self->class->state_size);
    copy->rom = g_atomic_rc_box_acquire(self->rom);
    return copy;
}

void osd_emulator_free(OsdEmulator *self) {
    g_free(self->state);
    g_atomic_rc_box_release(self->rom);
    g_free(self);
}

gboolean osd_emulator_start(OsdEmulator *self, OsdTransferKind kind, guint8 address) {
    g_return_val_if_fail(kind != OSD_TRANSFER_FRAMES, FALSE);
    osd_emulator_stop(self);
    self->kind = kind;
    self->selected = self->class->start(self->state, kind, address);
    return self->selected;
}

void osd_emulator_write(OsdEmulator *self, guint8 byte) {
    if (self->selected && self->kind != OSD_TRANSFER_I2C_READ)
        self->class->write(self->state, byte);
}

guint8 osd_emulator_read(OsdEmulator *self) {
    if (self->selected && self->kind == OSD_TRANSFER_I2C_READ)
        return self->class->read(self->state);
    if (self->selected && self->kind == OSD_TRANSFER_SPI && self->class->spi_answer != NULL)
        return self->class->spi_answer(self->state);
    return OSD_BUS_IDLE;
}

guint8 osd_emulator_exchange(OsdEmulator *self, guint8 byte) {
    const guint8 answer = osd_emulator_read(self);
    osd_emulator_write(self, byte);
    return answer;
}

void osd_emulator_stop(OsdEmulator *self) {
    if (self->selected && self->class->stop != NULL)
        self->class->stop(self->state);
    self->selected = FALSE;
}

gboolean osd_emulator_transfer(OsdEmulator *self, const OsdTransfer *transfer, guint8 *reply) {
    if (transfer->kind == OSD_TRANSFER_FRAMES) {
        self->class->advance(self->state, transfer->count);
        return TRUE;
    }
    const gboolean selected = osd_emulator_start(self, transfer->kind, transfer->address);
    for (guint64 i = 0; i < transfer->count; i++) {
        const guint8 byte = osd_transfer_has_bytes(transfer) ? transfer->bytes[i] : OSD_BUS_IDLE;
        const guint8 answer = osd_emulator_exchange(self, byte);
        if (reply != NULL && transfer->kind != OSD_TRANSFER_I2C_WRITE)
            reply[i] = answer;
    }
    osd_emulator_stop(self);
    return selected;
}

void osd_emulator_pass_frames(OsdEmulator *self, guint64 frames) {
    self->class->advance(self->state, frames);
}

guint osd_emulator_frames_to_settle(const OsdEmulator *self) {
    return self->class->frames_to_settle != NULL ? self->class->frames_to_settle(self->state) : 0;
}

static gboolean scan_frame(const OsdEmulator *self, const OsdFrame *video, OsdFrame *frame) {
    if (!OSD_ABI_HAS(self->class, scan) || self->class->scan == NULL)
        return FALSE;
    g_autoptr(OsdScan) scan = osd_scan_new(video, frame);
    if (scan == NULL || !self->class->scan(self->state, &self->board, scan))
        return FALSE;
    osd_scan_finish(scan);
    return TRUE;
}

void osd_emulator_compose(const OsdEmulator *self, const OsdFrame *video, OsdFrame *frame) {
    g_return_if_fail(frame->width == self->board.modeline.h.active &&
                     frame->height == self->board.modeline.v.active);
    g_return_if_fail(video->width == frame->width && video->height == frame->height);
    if (scan_frame(self, video, frame))
        return;
    if (video != frame)
        memcpy(frame->pixels, video->pixels, sizeof(OsdRgb) * frame->width * frame->height);
    self->class->draw(self->state, &self->board, frame);
}

void osd_emulator_draw(const OsdEmulator *self, OsdFrame *frame) {
    osd_emulator_compose(self, frame, frame);
}

const OsdChip *osd_emulator_chip(const OsdEmulator *self) {
    return self->chip;
}

const OsdChipState *osd_emulator_state(const OsdEmulator *self) {
    return self->state;
}

const OsdBoard *osd_emulator_board(const OsdEmulator *self) {
    return &self->board;
}

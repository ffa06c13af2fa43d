#include "bench/osd-bus-port.h"

void osd_bus_port_init(OsdBusPort *self, OsdBusKind bus, const OsdWiring *wiring,
                       OsdEmulator *emulator) {
    const gboolean spi = bus == OSD_BUS_SPI;
    *self = (OsdBusPort){
        .emulator = emulator,
        .bus = bus,
        .clock = osd_pin_mask(spi ? wiring->sck : wiring->scl),
        .data = osd_pin_mask(spi ? wiring->mosi : wiring->sda),
        .select = spi ? osd_pin_mask(wiring->cs) : 0,
        .answer = osd_pin_mask(spi ? wiring->miso : wiring->sda),
        .address = wiring->address,
        .stopwatch = osd_stopwatch_new(osd_emulator_chip(emulator), bus, wiring->crystal_hz),
        .wire = OSD_WIRE_AT_REST,
        .masters_wire = OSD_WIRE_AT_REST,
        .bytes = g_byte_array_new(),
    };
}

void osd_bus_port_clear(OsdBusPort *self) {
    osd_stopwatch_free(self->stopwatch);
    g_byte_array_unref(self->bytes);
}

static void begin(OsdBusPort *self, OsdTransferKind kind, guint8 address) {
    const OsdChip *chip = osd_emulator_chip(self->emulator);
    const gboolean strapped = kind != OSD_TRANSFER_SPI && self->address >= 0;
    const gboolean reaches = !strapped || address == self->address;
    const gboolean usual = strapped && osd_chip_answers_at(chip, address);
    if (strapped && reaches && !usual)
        address = chip->i2c_address;
    self->transfer = (OsdTransfer){.kind = kind, .address = address};
    g_byte_array_set_size(self->bytes, 0);
    self->begun = TRUE;
    self->replayable = reaches || !usual;
    self->for_chip = reaches && osd_emulator_start(self->emulator, kind, address);
    self->sending = self->for_chip && kind != OSD_TRANSFER_I2C_WRITE;
}

gboolean osd_bus_port_end(OsdBusPort *self) {
    const gboolean begun = self->begun;
    if (self->for_chip)
        osd_emulator_stop(self->emulator);
    self->transfer.bytes = self->bytes->data;
    self->begun = self->for_chip = self->sending = FALSE;
    self->pulled_low = 0;
    /* A select that only pulses, as ports do at start-up, is no burst. */
    return begun && (self->bus == OSD_BUS_I2C || self->transfer.count > 0);
}

static void take_byte(OsdBusPort *self, guint8 byte) {
    if (self->bus == OSD_BUS_I2C && self->wire.bytes == 1) {
        begin(self, byte & 1 ? OSD_TRANSFER_I2C_READ : OSD_TRANSFER_I2C_WRITE, byte >> 1);
        if (!self->for_chip)
            osd_census_add(&self->unanswered, &self->transfer);
    } else if (osd_transfer_has_bytes(&self->transfer)) {
        g_byte_array_append(self->bytes, &byte, 1);
        self->transfer.count++;
        if (self->for_chip)
            osd_emulator_write(self->emulator, byte);
    } else if (!self->for_chip) {
        self->transfer.count++;
    }
    self->chip_bytes += self->for_chip;
}

/* A byte counts as read once the chip has fetched it, whether or not the master clocks it out. */
static gboolean next_level(OsdBusPort *self) {
    const gboolean reads = self->transfer.kind == OSD_TRANSFER_I2C_READ;
    if (self->wire.bits == OSD_WIRE_BYTE_BITS)
        return !self->for_chip || (reads && self->wire.bytes > 1);
    if (!self->sending)
        return TRUE;
    if (self->wire.bits == 0) {
        self->sent = osd_emulator_read(self->emulator);
        self->transfer.count += reads;
    }
    return (self->sent << self->wire.bits & 0x80) != 0;
}

static OsdWireEvent follow_wire(const OsdBusPort *self, OsdWire *wire, OsdMcuPins levels) {
    const gboolean clock = (levels & self->clock) != 0;
    const gboolean data = (levels & self->data) != 0;
    return self->bus == OSD_BUS_I2C
               ? osd_wire_follow_i2c(wire, clock, data)
               : osd_wire_follow_spi(wire, clock, data, (levels & self->select) != 0);
}

static void put_out_next_bit(OsdBusPort *self, OsdMcuPins latches) {
    self->pulled_low = next_level(self) ? 0 : self->answer;
    self->wire.data = (latches & ~self->pulled_low & self->data) != 0;
}

static void time_edges(OsdBusPort *self, OsdMcuPins latches, OsdWireEvent event, OsdMoment now) {
    OsdWire after = self->wire;
    after.data = (latches & self->data) != 0;
    osd_stopwatch_follow(self->stopwatch, &self->masters_wire, &after, event, now);
    self->masters_wire = after;
}

gboolean osd_bus_port_follow(OsdBusPort *self, OsdMcuPins latches, OsdMoment now) {
    const OsdWireEvent event = follow_wire(self, &self->wire, latches & ~self->pulled_low);
    time_edges(self, latches, event, now);
    switch (event) {
    case OSD_WIRE_START:
    case OSD_WIRE_STOP: {
        self->cut_bytes += self->wire.cut && self->for_chip && self->transfer.count > 0;
        const gboolean ended = osd_bus_port_end(self);
        self->cycles = now.cycle - self->start_cycle;
        self->start_cycle = now.cycle;
        if (event == OSD_WIRE_START && self->bus == OSD_BUS_SPI) {
            begin(self, OSD_TRANSFER_SPI, 0);
            put_out_next_bit(self, latches);
        }
        return ended;
    }
    case OSD_WIRE_BYTE:
        take_byte(self, self->wire.byte);
        break;
    case OSD_WIRE_NAK:
        self->sending = FALSE;
        break;
    case OSD_WIRE_CLOCK_FELL:
        put_out_next_bit(self, latches);
        break;
    default:
        break;
    }
    return FALSE;
}

#include "bus/osd-wire.h"

static OsdWireEvent delimit(OsdWire *self, gboolean opens, guint spare_bits) {
    const gboolean was_open = self->open;
    self->cut = was_open && self->bits > spare_bits && self->bits < OSD_WIRE_BYTE_BITS;
    self->open = opens;
    self->bits = self->bytes = 0;
    if (opens)
        return OSD_WIRE_START;
    return was_open ? OSD_WIRE_STOP : OSD_WIRE_NOTHING;
}

static OsdWireEvent take_bit(OsdWire *self) {
    self->byte = self->byte << 1 | self->data;
    if (++self->bits < OSD_WIRE_BYTE_BITS)
        return OSD_WIRE_NOTHING;
    self->bytes++;
    return OSD_WIRE_BYTE;
}

OsdWireEvent osd_wire_follow_i2c(OsdWire *self, gboolean scl, gboolean sda) {
    const OsdWire before = *self;
    self->clock = scl;
    self->data = sda;
    /* The clock has to rise for a STOP, which looks like the first bit of another byte. */
    if (scl && before.clock && sda != before.data)
        return delimit(self, !sda, 1);
    if (!self->open || scl == before.clock)
        return OSD_WIRE_NOTHING;
    if (!scl)
        return OSD_WIRE_CLOCK_FELL;
    if (self->bits < OSD_WIRE_BYTE_BITS)
        return take_bit(self);
    self->bits = 0;
    return sda ? OSD_WIRE_NAK : OSD_WIRE_ACK;
}

OsdWireEvent osd_wire_follow_spi(OsdWire *self, gboolean sck, gboolean mosi, gboolean select) {
    const OsdWire before = *self;
    self->clock = sck;
    self->data = mosi;
    self->select = select;
    self->bits %= OSD_WIRE_BYTE_BITS;
    if (select != before.select)
        return delimit(self, !select, 0);
    if (!self->open || sck == before.clock)
        return OSD_WIRE_NOTHING;
    return sck ? take_bit(self) : OSD_WIRE_CLOCK_FELL;
}

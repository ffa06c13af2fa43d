#include "project/osd-wiring.h"

guint32 osd_pin_mask(OsdPin pin) {
    return pin.present ? 1U << (pin.port * 8 + pin.bit) : 0;
}

gboolean osd_pin_claim(OsdPinClaims *claims, OsdPin pin) {
    const gboolean was_free = (claims->taken & osd_pin_mask(pin)) == 0;
    if (!was_free)
        claims->clash = pin;
    claims->taken |= osd_pin_mask(pin);
    return was_free;
}

OsdWiring osd_wiring_demo(void) {
    OsdWiring wiring = {.crystal_hz = 12000000, .address = -1};
    OsdPin *const bus[] = {&wiring.scl,  &wiring.sda, &wiring.sck,
                           &wiring.mosi, &wiring.cs,  &wiring.miso};
    for (guint i = 0; i < G_N_ELEMENTS(bus); i++)
        *bus[i] = (OsdPin){1, i, TRUE};
    for (guint key = 0; key < OSD_BOARD_KEYS; key++)
        wiring.keys[key] = (OsdPin){2, key, TRUE};
    return wiring;
}

void osd_wiring_claim_keys(const OsdWiring *self, OsdPinClaims *claims) {
    for (guint key = 0; key < OSD_BOARD_KEYS; key++)
        osd_pin_claim(claims, self->keys[key]);
}

void osd_wiring_claim_bus(const OsdWiring *self, gboolean spi, OsdPinClaims *claims) {
    osd_pin_claim(claims, spi ? self->sck : self->scl);
    osd_pin_claim(claims, spi ? self->mosi : self->sda);
    if (spi) {
        osd_pin_claim(claims, self->cs);
        osd_pin_claim(claims, self->miso);
    }
}

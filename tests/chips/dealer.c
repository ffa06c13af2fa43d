#include "dealer.h"

guint deal_below(const Dealer *self, guint limit) {
    return g_rand_int(self->rand) % limit;
}

guint8 deal_byte(const Dealer *self) {
    return deal_below(self, 256);
}

guint deal_rarely(const Dealer *self, guint times, guint bits) {
    return deal_below(self, times) == 0 ? bits : 0;
}

GBytes *deal_rom(const Dealer *self, gsize length) {
    guint8 *bytes = g_malloc(length);
    for (gsize i = 0; i < length; i++) {
        const guint32 bits = g_rand_int(self->rand);
        bytes[i] = bits & bits >> 8 & 0xff;
    }
    return g_bytes_new_take(bytes, length);
}

void deal_write(const Dealer *self, const guint8 *head, gsize head_count, gsize random_count) {
    g_autofree guint8 *bytes = g_malloc(head_count + random_count + 1);
    for (gsize i = 0; i < head_count + random_count; i++)
        bytes[i] = i < head_count ? head[i] : deal_byte(self);
    const guint8 address = self->chip->i2c_address;
    osd_recording_add(self->traffic,
                      &(OsdTransfer){address != 0 ? OSD_TRANSFER_I2C_WRITE : OSD_TRANSFER_SPI,
                                     address, bytes, head_count + random_count});
}

void deal_frames(const Dealer *self, guint64 count) {
    osd_recording_add(self->traffic, &(OsdTransfer){.kind = OSD_TRANSFER_FRAMES, .count = count});
}

void deal_noise(const Dealer *self, guint transfers) {
    for (guint i = 0; i < transfers; i++) {
        const guint choice = deal_below(self, 10);
        if (choice == 0)
            deal_frames(self, deal_below(self, 40));
        else if (choice == 1)
            osd_recording_add(self->traffic,
                              &(OsdTransfer){OSD_TRANSFER_I2C_READ, self->chip->i2c_address, NULL,
                                             deal_below(self, 8)});
        else
            deal_write(self, NULL, 0, deal_below(self, choice == 2 ? 300 : 6));
    }
}

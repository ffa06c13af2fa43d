/* Deals out seeded random bus traffic. */
#pragma once

#include "bus/osd-recording.h"

typedef struct {
    GRand *rand;
    const OsdChip *chip;
    OsdRecording *traffic;
} Dealer;

/* From 0 to `limit` − 1. */
guint deal_below(const Dealer *self, guint limit);
guint8 deal_byte(const Dealer *self);
/* `bits` once in `times`, else 0. */
guint deal_rarely(const Dealer *self, guint times, guint bits);

/* Sparse, so that edges have room. */
GBytes *deal_rom(const Dealer *self, gsize length);

/* One write to the chip: `head`, then `random_count` random bytes. */
void deal_write(const Dealer *self, const guint8 *head, gsize head_count, gsize random_count);
#define DEAL_BURST(self, random_count, ...)                                                        \
    deal_write(self, (const guint8[]){__VA_ARGS__}, sizeof((const guint8[]){__VA_ARGS__}),         \
               random_count)
#define DEAL_WRITE(self, ...) DEAL_BURST(self, 0, __VA_ARGS__)

void deal_frames(const Dealer *self, guint64 count);

/* Writes, reads and syncs that follow no protocol. */
void deal_noise(const Dealer *self, guint transfers);

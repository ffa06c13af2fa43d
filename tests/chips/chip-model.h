/* A second reading of a chip's rules, to judge its renderer by. A model asks what one pixel is,
 * where the renderer paints layers. It shares no code with the plugin, and spells out register
 * numbers and bits so that a slip in the plugin's names shows too. */
#pragma once

#include "dealer.h"

#include "chip/osd-emulator.h"

typedef struct {
    const char *id;
    /* Sets all that the OSD has at random, but so that some of it is likely to show. */
    void (*stage)(const Dealer *dealer);
    /* Takes away all that the chip can put over the video. */
    void (*close)(const Dealer *dealer);
    OsdRgb (*pixel)(const OsdChipState *chip, const OsdBoard *board, int x, int y, OsdRgb video);
} ChipModel;

extern const ChipModel al300_model, mtv130_model, t0947_model, tw8806_model;

/* Bits `high` down to `low`. */
static inline int model_bits(guint value, guint high, guint low) {
    return (int)(value >> low & ((2U << (high - low)) - 1));
}

static inline int model_bit(guint value, guint bit) {
    return model_bits(value, bit, bit);
}

/* A byte of the ROM as it was given, and zeros after it. */
static inline guint model_rom(const OsdBoard *board, gsize address) {
    return address < board->rom_length ? board->rom[address] : 0;
}

static inline OsdRgb model_blend(OsdRgb video, OsdRgb colour, guint share, guint whole) {
    OsdRgb result = 0;
    for (guint shift = 0; shift < 24; shift += 8)
        result |=
            ((video >> shift & 255) * share + (colour >> shift & 255) * (whole - share)) / whole
            << shift;
    return result;
}

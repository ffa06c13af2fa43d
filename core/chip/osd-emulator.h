/* A running chip. It sees a ROM, bus bytes and vertical syncs, and nothing else. */
#pragma once

#include "bus/osd-transfer.h"
#include "chip/osd-chip.h"
#include "video/osd-frame.h"

typedef struct OsdEmulator OsdEmulator;

/* The chip at power-on. `rom` may be NULL, and of any length. */
OsdEmulator *osd_emulator_new(const OsdChip *chip, const OsdModeline *modeline, GBytes *rom);
void osd_emulator_free(OsdEmulator *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdEmulator, osd_emulator_free)

/* Returns whether the transfer was for this chip. A read puts its bytes in `reply`, unless that is
 * NULL; one that nobody answers gives ff. */
gboolean osd_emulator_transfer(OsdEmulator *self, const OsdTransfer *transfer, guint8 *reply);

/* Mixes the OSD into `frame`, which holds the video and has the modeline's active size. */
void osd_emulator_draw(OsdEmulator *self, OsdFrame *frame);

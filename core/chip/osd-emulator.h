/* A running chip. It sees a ROM, bus bytes and vertical syncs, and nothing else. */
#pragma once

#include "bus/osd-transfer.h"
#include "chip/osd-chip.h"
#include "video/osd-scan.h"

enum { OSD_BUS_IDLE = 0xff }; /* What a byte reads as when no chip drives the line. */

/* Each plugin defines this struct for itself. It is plain data and holds no pointers. */
typedef struct OsdChipState OsdChipState;

/* What a chip is wired to. */
typedef struct {
    OsdModeline modeline;
    const guint8 *rom; /* Never less than a whole font image: a short one is filled up. */
    gsize rom_length;  /* As it was given. */
} OsdBoard;

/* A plugin's emulator. A transfer is start(), a call for each byte, and stop(). */
struct OsdEmulatorClass {
    gsize size;
    gsize state_size;
    /* Codes from 0 up to this are in a mask ROM whose shapes the datasheet does not give. */
    guint fixed_glyphs;

    /* `state` is all zeros. */
    void (*power_on)(OsdChipState *state, const OsdBoard *board);
    /* Whether the chip takes part. If not, it sees no more of the transfer. */
    gboolean (*start)(OsdChipState *state, OsdTransferKind kind, guint8 address);
    void (*write)(OsdChipState *state, guint8 byte);
    /* The next byte of an I²C read. NULL if start() takes none. */
    guint8 (*read)(OsdChipState *state);
    /* What the chip shifts out while the next SPI byte comes in. May be NULL. */
    guint8 (*spi_answer)(const OsdChipState *state);
    /* May be NULL. */
    void (*stop)(OsdChipState *state);

    /* Takes no longer for many vertical syncs than for one. */
    void (*advance)(OsdChipState *state, guint64 frames);
    /* The syncs until a running fade or wipe is over. NULL for a chip that has neither. */
    guint (*frames_to_settle)(const OsdChipState *state);
    void (*draw)(const OsdChipState *state, const OsdBoard *board, OsdFrame *frame);
    /* The same pixels, faster. For a state that it leaves to draw(), it returns FALSE before it has
     * used `scan`. May be NULL. */
    gboolean (*scan)(const OsdChipState *state, const OsdBoard *board, OsdScan *scan);
};

typedef struct OsdEmulator OsdEmulator;

/* The chip at power-on. `rom` may be of any length; NULL is a blank one. */
OsdEmulator *osd_emulator_new(const OsdChip *chip, const OsdModeline *modeline, GBytes *rom);
/* The same chip in the same state. The two share the ROM. */
OsdEmulator *osd_emulator_copy(const OsdEmulator *self);
void osd_emulator_free(OsdEmulator *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdEmulator, osd_emulator_free)

/* Returns whether the transfer was for this chip. A read puts its bytes in `reply`, unless that is
 * NULL; one that nobody answers gives ff. So does an SPI burst, for the bytes shifted out. */
gboolean osd_emulator_transfer(OsdEmulator *self, const OsdTransfer *transfer, guint8 *reply);

void osd_emulator_pass_frames(OsdEmulator *self, guint64 frames);

/* A transfer a byte at a time, for a caller that follows the pins. Start ends any open transfer, as
 * a repeated START does, and returns the acknowledge. Bytes outside a transfer that the chip takes
 * part in are ignored. */
gboolean osd_emulator_start(OsdEmulator *self, OsdTransferKind kind, guint8 address);
void osd_emulator_write(OsdEmulator *self, guint8 byte);
/* In an I²C read, takes the next byte. In an SPI burst, tells what goes out during the next. */
guint8 osd_emulator_read(OsdEmulator *self);
/* One byte of a transfer of any kind: `byte` goes in, unless it is a read, and the result comes
 * out. */
guint8 osd_emulator_exchange(OsdEmulator *self, guint8 byte);
void osd_emulator_stop(OsdEmulator *self);

/* The vertical syncs until the chip's own fade or wipe is over; 0 if none is running. */
guint osd_emulator_frames_to_settle(const OsdEmulator *self);

/* Mixes the OSD into `frame`, which holds the video and has the modeline's active size. */
void osd_emulator_draw(const OsdEmulator *self, OsdFrame *frame);
/* The same from a video of that size, into every pixel of `frame`. */
void osd_emulator_compose(const OsdEmulator *self, const OsdFrame *video, OsdFrame *frame);

const OsdChip *osd_emulator_chip(const OsdEmulator *self);

/* For the callbacks of the same plugin's register map. */
const OsdChipState *osd_emulator_state(const OsdEmulator *self);
const OsdBoard *osd_emulator_board(const OsdEmulator *self);

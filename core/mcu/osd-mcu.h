/* An 8052, with the M6759's second data pointer and 256 bytes of MOVX RAM.
 *
 * The timers see an instruction act after its first cycle, and the board at its end. Not modelled:
 * receiving on the UART, its TXD pin, and the pulses of MOVX on P0, P2 and P3. */
#pragma once

#include "mcu/osd-mcu-sfr.h"

enum {
    OSD_MCU_CLOCKS_IN_A_CYCLE = 12,
    OSD_MCU_PIN_COUNT = 32,
    OSD_MCU_SPACE_BYTES = 1 << 16, /* Of code, and of external RAM. */
};

/* A bit for each port pin. */
typedef guint32 OsdMcuPins;
#define OSD_MCU_PIN(port, bit) ((OsdMcuPins)1 << ((port)*8 + (bit)))

typedef enum {
    OSD_MCU_SOUND,
    OSD_MCU_LEFT_THE_CODE, /* The next opcode is a byte that the firmware does not set. */
    OSD_MCU_UNDEFINED_OPCODE,
    OSD_MCU_STACK_OVERFLOW,
} OsdMcuFault;

typedef struct {
    guint64 cycles; /* Machine cycles since reset. */
    guint16 pc;
    guint16 last_pc; /* Where the last instruction began. */
    OsdMcuFault fault;

    OsdMcuPins latches;    /* What the firmware has written. */
    OsdMcuPins pulled_low; /* By the board. */
    OsdMcuPins sampled;    /* The levels after the last instruction, for finding edges. */

    guint8 serving;          /* A bit for each priority whose handler is running. */
    gboolean holds_requests; /* One more instruction runs before any interrupt. */
    guint vectoring_cycles;  /* Of the call to a handler: 2 after a reset. */
    guint uart_ticks_left;

    guint8 ram[256];
    guint8 sfr[256]; /* By address, so the lower half is unused. Ports are in `latches`. */
    guint8 auxiliary_ram[256];
    guint8 external_ram[OSD_MCU_SPACE_BYTES];
    guint8 code[OSD_MCU_SPACE_BYTES];
    guint8 programmed[OSD_MCU_SPACE_BYTES]; /* Not 0 where the firmware sets `code`. */
} OsdMcu;

/* As the reset pin does: the memories keep their contents. */
void osd_mcu_reset(OsdMcu *self);

/* Runs until `cycles` has reached `until`, a port's latch has changed, or there is a fault. */
void osd_mcu_run(OsdMcu *self, guint64 until);

/* What an instruction reads at a direct address. */
guint8 osd_mcu_read(const OsdMcu *self, guint8 address);

static inline OsdMcuPins osd_mcu_levels(const OsdMcu *self) {
    return self->latches & ~self->pulled_low;
}

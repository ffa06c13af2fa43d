/* What is known of an instruction before it runs. The tables are laid out as the opcode map. These
 * are asked for every instruction, and so are inline. */
#pragma once

#include "mcu/osd-mcu.h"

enum { OSD_MCU_BIT_RAM = 0x20 }; /* Where the RAM's addressable bits begin. */

/* Machine cycles. */
static inline guint osd_mcu_cycles_of(guint8 opcode) {
    static const char cycles[16][17] = {
        "1221111111111111", "2221111111111111", "2221111111111111", "2221111111111111",
        "2212111111111111", "2212111111111111", "2212111111111111", "2222121111111111",
        "2222422222222222", "2222111111111111", "2212412222222222", "2211222222222222",
        "2211111111111111", "2211121122222222", "2222111111111111", "2222111111111111",
    };
    return cycles[opcode >> 4][opcode & 15] - '0';
}

/* The direct address that holds a bit. */
static inline guint8 osd_mcu_byte_of_bit(guint8 bit) {
    return bit < OSD_SFR_FIRST ? OSD_MCU_BIT_RAM + bit / 8 : bit & ~7;
}

static inline gboolean osd_mcu_is_inward_address(guint8 address) {
    return address < OSD_SFR_FIRST || address == OSD_SFR_ACC || address == OSD_SFR_PSW ||
           address == OSD_SFR_B || (address >= OSD_SFR_SP && address <= OSD_SFR_DPS);
}

/* Whether the instruction at `pc` has nothing to do with the timers, the ports or the interrupts.
 */
static inline gboolean osd_mcu_is_inward(const OsdMcu *self) {
    /* The byte after the opcode is a Direct address or a Bit's; Two are direct; or it is RETI. */
    static const char operands[16][17] = {
        ".....d..........", "b....d..........", "b....d..........", "b.r..d..........",
        "..dd.d..........", "..dd.d..........", "..dd.d..........", "..b..d..........",
        "..b..tdddddddddd", "..b..d..........", "b.b...dddddddddd", "b.b..d..........",
        "d.b..d..........", "d.b..d..........", ".....d..........", ".....d..........",
    };
    const guint8 opcode = self->code[self->pc];
    const guint8 first = self->code[(guint16)(self->pc + 1)];
    switch (operands[opcode >> 4][opcode & 15]) {
    case '.':
        return TRUE;
    case 'd':
        return osd_mcu_is_inward_address(first);
    case 'b':
        return osd_mcu_is_inward_address(osd_mcu_byte_of_bit(first));
    case 't':
        return osd_mcu_is_inward_address(first) &&
               osd_mcu_is_inward_address(self->code[(guint16)(self->pc + 2)]);
    default:
        return FALSE;
    }
}

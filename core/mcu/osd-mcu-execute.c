/* The instruction set, laid out as in the opcode map: the high nibble is the row. From column 4 on,
 * a row is one operation and the column is its operand. Columns 0 to 3 follow no such rule. */
#include "mcu/osd-mcu-opcodes.h"
#include "mcu/osd-mcu-parts.h"

#define ACC (self->sfr[OSD_SFR_ACC])
#define PSW (self->sfr[OSD_SFR_PSW])

enum { COLUMN_AJMP_ACALL = 1, COLUMN_A_OR_DATA = 4, COLUMN_DIRECT = 5, COLUMN_R0 = 8 };

/* A direct address, or INDIRECT and an address of the RAM, whose upper half has no direct one. */
typedef guint Place;
enum { INDIRECT = 0x100 };

static gboolean is_port(Place place) {
    return (place & ~0x30U) == OSD_SFR_P0;
}

static guint port_shift(Place port) {
    return (port - OSD_SFR_P0) / 2;
}

/* An instruction that changes a port reads its latch, where any other reads its pins. */
static inline guint8 load_latch(const OsdMcu *self, Place place) {
    if (place < OSD_SFR_FIRST || place >= INDIRECT)
        return self->ram[(guint8)place];
    if (is_port(place))
        return self->latches >> port_shift(place);
    if (place == OSD_SFR_PSW)
        return (PSW & ~OSD_PSW_P) | __builtin_parity(ACC);
    return self->sfr[place];
}

static inline guint8 load(const OsdMcu *self, Place place) {
    return is_port(place) ? osd_mcu_levels(self) >> port_shift(place) : load_latch(self, place);
}

guint8 osd_mcu_read(const OsdMcu *self, guint8 address) {
    return load(self, address);
}

static inline void store(OsdMcu *self, Place place, guint8 value) {
    if (place < OSD_SFR_FIRST || place >= INDIRECT) {
        self->ram[(guint8)place] = value;
    } else if (is_port(place)) {
        self->latches ^= (OsdMcuPins)(load_latch(self, place) ^ value) << port_shift(place);
    } else if (place == OSD_SFR_SBUF) {
        osd_mcu_start_uart(self);
    } else {
        self->sfr[place] = value;
        self->holds_requests = place == OSD_SFR_IE || place == OSD_SFR_IP;
    }
}

static gboolean load_bit(const OsdMcu *self, guint8 bit) {
    return load(self, osd_mcu_byte_of_bit(bit)) >> (bit & 7) & 1;
}

/* Returns the bit as it was. */
static gboolean store_bit(OsdMcu *self, guint8 bit, gboolean value) {
    const guint8 byte = load_latch(self, osd_mcu_byte_of_bit(bit));
    const guint8 mask = 1 << (bit & 7);
    store(self, osd_mcu_byte_of_bit(bit), value ? byte | mask : byte & ~mask);
    return (byte & mask) != 0;
}

static void invert_bit(OsdMcu *self, guint8 bit) {
    store(self, osd_mcu_byte_of_bit(bit),
          load_latch(self, osd_mcu_byte_of_bit(bit)) ^ 1 << (bit & 7));
}

static gboolean carry(const OsdMcu *self) {
    return (PSW & OSD_PSW_CY) != 0;
}

static void set_flag(OsdMcu *self, guint8 flag, gboolean value) {
    PSW = value ? PSW | flag : PSW & ~flag;
}

static guint8 fetch(OsdMcu *self) {
    return self->code[self->pc++];
}

static guint16 fetch_word(OsdMcu *self) {
    const guint8 high = fetch(self);
    return high << 8 | fetch(self);
}

static void branch_if(OsdMcu *self, gboolean taken) {
    const guint8 offset = fetch(self);
    if (taken)
        self->pc += (gint8)offset;
}

/* Raises the stack pointer, and gives the place that it then points to. */
static guint8 *grow_stack(OsdMcu *self) {
    if (++self->sfr[OSD_SFR_SP] == 0)
        self->fault = OSD_MCU_STACK_OVERFLOW;
    return &self->ram[self->sfr[OSD_SFR_SP]];
}

static guint8 pop(OsdMcu *self) {
    return self->ram[self->sfr[OSD_SFR_SP]--];
}

void osd_mcu_call(OsdMcu *self, guint16 address) {
    *grow_stack(self) = self->pc;
    *grow_stack(self) = self->pc >> 8;
    self->pc = address;
}

static void return_from_call(OsdMcu *self) {
    const guint8 high = pop(self);
    self->pc = high << 8 | pop(self);
}

static Place dptr_place(const OsdMcu *self) {
    return self->sfr[OSD_SFR_DPS] & OSD_DPS_SECOND ? OSD_SFR_DPL1 : OSD_SFR_DPL;
}

static guint16 dptr(const OsdMcu *self) {
    return self->sfr[dptr_place(self) + 1] << 8 | self->sfr[dptr_place(self)];
}

static void set_dptr(OsdMcu *self, guint16 value) {
    self->sfr[dptr_place(self)] = value;
    self->sfr[dptr_place(self) + 1] = value >> 8;
}

static Place register_place(const OsdMcu *self, guint number) {
    return (PSW & OSD_PSW_BANK) | number;
}

/* Column 0 has the address in DPTR; columns 2 and 3 have it in P2 and R0 or R1. */
static guint8 *movx_operand(OsdMcu *self, guint column) {
    const guint16 address = column == 0 ? dptr(self)
                                        : load_latch(self, OSD_SFR_P2) << 8 |
                                              self->ram[register_place(self, column & 1)];
    if (address < sizeof self->auxiliary_ram && (self->sfr[OSD_SFR_AUXR] & OSD_AUXR_ARAM_EN))
        return &self->auxiliary_ram[address];
    return &self->external_ram[address];
}

static inline Place operand_place(OsdMcu *self, guint column) {
    if (column >= COLUMN_R0)
        return register_place(self, column - COLUMN_R0);
    if (column == COLUMN_DIRECT)
        return fetch(self);
    if (column == COLUMN_A_OR_DATA)
        return OSD_SFR_ACC;
    return INDIRECT | self->ram[register_place(self, column & 1)];
}

static inline guint8 operand_value(OsdMcu *self, guint column) {
    return column == COLUMN_A_OR_DATA ? fetch(self) : load(self, operand_place(self, column));
}

/* `sign` is 1 to add and -1 to subtract. */
static void accumulate(OsdMcu *self, int sign, guint8 value, int carry_in) {
    const int result = ACC + sign * (value + carry_in);
    const int low_nibble = (ACC & 15) + sign * ((value & 15) + carry_in);
    const int with_sign = (gint8)ACC + sign * ((gint8)value + carry_in);
    set_flag(self, OSD_PSW_CY, result != (guint8)result);
    set_flag(self, OSD_PSW_AC, low_nibble != (low_nibble & 15));
    set_flag(self, OSD_PSW_OV, with_sign != (gint8)with_sign);
    ACC = result;
}

static guint8 add_to(OsdMcu *self, Place place, int step) {
    const guint8 value = load_latch(self, place) + step;
    store(self, place, value);
    return value;
}

static void multiply(OsdMcu *self) {
    const guint product = ACC * self->sfr[OSD_SFR_B];
    ACC = product;
    self->sfr[OSD_SFR_B] = product >> 8;
    set_flag(self, OSD_PSW_CY, FALSE);
    set_flag(self, OSD_PSW_OV, product > 0xff);
}

static void divide(OsdMcu *self) {
    const guint8 divisor = self->sfr[OSD_SFR_B];
    set_flag(self, OSD_PSW_CY, FALSE);
    set_flag(self, OSD_PSW_OV, divisor == 0);
    if (divisor == 0)
        return;
    self->sfr[OSD_SFR_B] = ACC % divisor;
    ACC /= divisor;
}

static void adjust_decimal(OsdMcu *self) {
    guint value = ACC;
    if ((value & 15) > 9 || (PSW & OSD_PSW_AC))
        value += 0x06;
    if (value > 0x9f || carry(self))
        value += 0x60;
    set_flag(self, OSD_PSW_CY, carry(self) || value > 0xff);
    ACC = value;
}

static void compare_and_branch(OsdMcu *self, guint column) {
    const guint8 left = column <= COLUMN_DIRECT ? ACC : load(self, operand_place(self, column));
    const guint8 right = column == COLUMN_DIRECT ? load(self, fetch(self)) : fetch(self);
    set_flag(self, OSD_PSW_CY, left < right);
    branch_if(self, left != right);
}

static void exchange(OsdMcu *self, Place place, guint8 mask) {
    const guint8 value = load(self, place);
    const guint8 difference = (value ^ ACC) & mask;
    ACC ^= difference;
    store(self, place, value ^ difference);
}

/* The opcodes of columns 4 and up that do not belong to their row. */
static gboolean execute_exception(OsdMcu *self, guint8 opcode) {
    switch (opcode) {
    case 0x84: /* DIV AB */
        divide(self);
        return TRUE;
    case 0xa4: /* MUL AB */
        multiply(self);
        return TRUE;
    case 0xa5:
        self->fault = OSD_MCU_UNDEFINED_OPCODE;
        return TRUE;
    case 0xc4: /* SWAP A */
        ACC = ACC << 4 | ACC >> 4;
        return TRUE;
    case 0xd4: /* DA A */
        adjust_decimal(self);
        return TRUE;
    case 0xd6: /* XCHD A, @Ri */
    case 0xd7:
        exchange(self, operand_place(self, opcode & 15), 0x0f);
        return TRUE;
    case 0xe4: /* CLR A */
        ACC = 0;
        return TRUE;
    case 0xf4: /* CPL A */
        ACC = ~ACC;
        return TRUE;
    default:
        return FALSE;
    }
}

static guint8 combine(guint row, guint8 a, guint8 b) {
    return row == 0x4 ? a | b : (row == 0x5 ? a & b : a ^ b);
}

static void execute_row(OsdMcu *self, guint row, guint column) {
    switch (row) {
    case 0x0: /* INC x */
    case 0x1: /* DEC x */
        add_to(self, operand_place(self, column), row == 0x0 ? 1 : -1);
        break;
    case 0x2: /* ADD A, x */
    case 0x3: /* ADDC A, x */
        accumulate(self, 1, operand_value(self, column), row == 0x3 && carry(self));
        break;
    case 0x4: /* ORL A, x */
    case 0x5: /* ANL A, x */
    case 0x6: /* XRL A, x */
        ACC = combine(row, ACC, operand_value(self, column));
        break;
    case 0x7: { /* MOV x, #data */
        const Place to = operand_place(self, column);
        store(self, to, fetch(self));
        break;
    }
    case 0x8: { /* MOV direct, x */
        const guint8 value = operand_value(self, column);
        store(self, fetch(self), value);
        break;
    }
    case 0x9: /* SUBB A, x */
        accumulate(self, -1, operand_value(self, column), carry(self));
        break;
    case 0xa: /* MOV x, direct */
        store(self, operand_place(self, column), load(self, fetch(self)));
        break;
    case 0xb: /* CJNE */
        compare_and_branch(self, column);
        break;
    case 0xc: /* XCH A, x */
        exchange(self, operand_place(self, column), 0xff);
        break;
    case 0xd: /* DJNZ x */
        branch_if(self, add_to(self, operand_place(self, column), -1) != 0);
        break;
    case 0xe: /* MOV A, x */
        ACC = operand_value(self, column);
        break;
    default: /* MOV x, A */
        store(self, operand_place(self, column), ACC);
        break;
    }
}

static void jump_in_page(OsdMcu *self, guint8 opcode) {
    const guint8 low = fetch(self);
    const guint16 address = (self->pc & 0xf800) | (opcode >> 5) << 8 | low;
    if (opcode & 0x10)
        osd_mcu_call(self, address);
    else
        self->pc = address;
}

static void execute_column0(OsdMcu *self, guint row) {
    switch (row) {
    case 0x0: /* NOP */
        break;
    case 0x1: /* JBC */
        branch_if(self, store_bit(self, fetch(self), FALSE));
        break;
    case 0x2: /* JB */
    case 0x3: /* JNB */
        branch_if(self, load_bit(self, fetch(self)) == (row == 0x2));
        break;
    case 0x4: /* JC */
    case 0x5: /* JNC */
        branch_if(self, carry(self) == (row == 0x4));
        break;
    case 0x6: /* JZ */
    case 0x7: /* JNZ */
        branch_if(self, (ACC == 0) == (row == 0x6));
        break;
    case 0x8: /* SJMP */
        branch_if(self, TRUE);
        break;
    case 0x9: /* MOV DPTR, #data */
        set_dptr(self, fetch_word(self));
        break;
    case 0xa: /* ORL C, /bit */
        set_flag(self, OSD_PSW_CY, !load_bit(self, fetch(self)) || carry(self));
        break;
    case 0xb: /* ANL C, /bit */
        set_flag(self, OSD_PSW_CY, !load_bit(self, fetch(self)) && carry(self));
        break;
    case 0xc: { /* PUSH */
        guint8 *top = grow_stack(self);
        *top = load(self, fetch(self));
        break;
    }
    default: /* POP */
        store(self, fetch(self), pop(self));
        break;
    }
}

static void execute_column2(OsdMcu *self, guint row) {
    switch (row) {
    case 0x0: /* LJMP */
        self->pc = fetch_word(self);
        break;
    case 0x1: /* LCALL */
        osd_mcu_call(self, fetch_word(self));
        break;
    case 0x2: /* RET */
        return_from_call(self);
        break;
    case 0x3: /* RETI ends the higher of the two priorities. */
        return_from_call(self);
        self->serving &= self->serving >> 1;
        self->holds_requests = TRUE;
        break;
    case 0x7: /* ORL C, bit */
        set_flag(self, OSD_PSW_CY, load_bit(self, fetch(self)) || carry(self));
        break;
    case 0x8: /* ANL C, bit */
        set_flag(self, OSD_PSW_CY, load_bit(self, fetch(self)) && carry(self));
        break;
    case 0x9: /* MOV bit, C */
        store_bit(self, fetch(self), carry(self));
        break;
    case 0xa: /* MOV C, bit */
        set_flag(self, OSD_PSW_CY, load_bit(self, fetch(self)));
        break;
    case 0xb: /* CPL bit */
        invert_bit(self, fetch(self));
        break;
    default: /* CLR bit, SETB bit */
        store_bit(self, fetch(self), row == 0xd);
        break;
    }
}

static void execute_column3(OsdMcu *self, guint row) {
    const guint8 a = ACC;
    switch (row) {
    case 0x0: /* RR A */
        ACC = a >> 1 | a << 7;
        break;
    case 0x1: /* RRC A */
        ACC = a >> 1 | carry(self) << 7;
        set_flag(self, OSD_PSW_CY, a & 1);
        break;
    case 0x2: /* RL A */
        ACC = a << 1 | a >> 7;
        break;
    case 0x3: /* RLC A */
        ACC = a << 1 | carry(self);
        set_flag(self, OSD_PSW_CY, a >> 7);
        break;
    case 0x7: /* JMP @A+DPTR */
        self->pc = dptr(self) + a;
        break;
    case 0x8: /* MOVC A, @A+PC */
    case 0x9: /* MOVC A, @A+DPTR */
        ACC = self->code[(guint16)((row == 0x8 ? self->pc : dptr(self)) + a)];
        break;
    case 0xa: /* INC DPTR */
        set_dptr(self, dptr(self) + 1);
        break;
    case 0xb: /* CPL C */
        PSW ^= OSD_PSW_CY;
        break;
    default: /* CLR C, SETB C */
        set_flag(self, OSD_PSW_CY, row == 0xd);
        break;
    }
}

/* ORL, ANL and XRL to a direct address: of A in column 2, and of #data in column 3. */
static void combine_into_direct(OsdMcu *self, guint row, guint column) {
    const Place place = fetch(self);
    store(self, place, combine(row, load_latch(self, place), column == 2 ? ACC : fetch(self)));
}

static void execute(OsdMcu *self) {
    const guint8 opcode = fetch(self);
    const guint row = opcode >> 4;
    const guint column = opcode & 15;
    if (column >= COLUMN_A_OR_DATA) {
        if (!execute_exception(self, opcode))
            execute_row(self, row, column);
    } else if (column == COLUMN_AJMP_ACALL) {
        jump_in_page(self, opcode);
    } else if (row == 0xe) {
        ACC = *movx_operand(self, column);
    } else if (row == 0xf) {
        *movx_operand(self, column) = ACC;
    } else if (column == 0) {
        execute_column0(self, row);
    } else if (row >= 0x4 && row <= 0x6) {
        combine_into_direct(self, row, column);
    } else if (column == 2) {
        execute_column2(self, row);
    } else {
        execute_column3(self, row);
    }
}

void osd_mcu_execute(OsdMcu *self) {
    execute(self);
}

guint osd_mcu_execute_inward(OsdMcu *self, guint begin, guint end) {
    guint cycles = 0;
    while (cycles < begin && self->fault == OSD_MCU_SOUND && self->programmed[self->pc] &&
           osd_mcu_is_inward(self) && cycles + osd_mcu_cycles_of(self->code[self->pc]) <= end) {
        cycles += osd_mcu_cycles_of(self->code[self->pc]);
        self->last_pc = self->pc;
        execute(self);
    }
    return cycles;
}

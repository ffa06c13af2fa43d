/* Reset, interrupts and the passing of time. */
#include "mcu/osd-mcu-opcodes.h"
#include "mcu/osd-mcu-parts.h"

enum { LOW_PRIORITY = 1, HIGH_PRIORITY = 2, CALL_CYCLES = 2 };

enum { FIRST_VECTOR = 0x03, VECTOR_BYTES = 8 };

void osd_mcu_reset(OsdMcu *self) {
    memset(self->sfr, 0, sizeof self->sfr);
    self->sfr[OSD_SFR_SP] = 7;
    self->sfr[OSD_SFR_AUXR] = OSD_AUXR_AT_RESET;
    self->cycles = self->pc = self->last_pc = self->serving = self->uart_ticks_left = 0;
    self->holds_requests = FALSE;
    self->vectoring_cycles = CALL_CYCLES;
    self->fault = OSD_MCU_SOUND;
    self->latches = G_MAXUINT32;
    self->sampled = osd_mcu_levels(self);
}

/* The flag of an external interrupt is set by an edge, or else follows the pin. */
static void sense_request(OsdMcu *self, OsdMcuPins pin, guint8 by_edge, guint8 flag,
                          OsdMcuPins fallen) {
    guint8 *tcon = &self->sfr[OSD_SFR_TCON];
    if (*tcon & by_edge)
        *tcon |= fallen & pin ? flag : 0;
    else
        *tcon = self->sampled & pin ? *tcon & ~flag : *tcon | flag;
}

static inline void pass_cycles(OsdMcu *self, guint cycles) {
    const OsdMcuPins fallen = self->sampled & ~osd_mcu_levels(self);
    self->sampled = osd_mcu_levels(self);
    self->cycles += cycles;
    sense_request(self, OSD_MCU_PIN_INT(0), OSD_TCON_IT0, OSD_TCON_IE0, fallen);
    sense_request(self, OSD_MCU_PIN_INT(1), OSD_TCON_IT1, OSD_TCON_IE1, fallen);
    osd_mcu_run_timers(self, cycles, fallen);
}

static guint enabled_requests(const OsdMcu *self) {
    const guint8 tcon = self->sfr[OSD_SFR_TCON];
    const guint requests =
        !!(tcon & OSD_TCON_IE0) << OSD_MCU_INT0 | !!(tcon & OSD_TCON_TF0) << OSD_MCU_TIMER0 |
        !!(tcon & OSD_TCON_IE1) << OSD_MCU_INT1 | !!(tcon & OSD_TCON_TF1) << OSD_MCU_TIMER1 |
        !!(self->sfr[OSD_SFR_SCON] & (OSD_SCON_RI | OSD_SCON_TI)) << OSD_MCU_UART |
        !!(self->sfr[OSD_SFR_T2CON] & (OSD_T2CON_TF2 | OSD_T2CON_EXF2)) << OSD_MCU_TIMER2;
    return requests & self->sfr[OSD_SFR_IE];
}

static gboolean take_interrupt(OsdMcu *self) {
    static const guint8 flags_to_clear[OSD_MCU_TIMER2 + 1] = {[OSD_MCU_INT0] = OSD_TCON_IE0,
                                                              [OSD_MCU_TIMER0] = OSD_TCON_TF0,
                                                              [OSD_MCU_INT1] = OSD_TCON_IE1,
                                                              [OSD_MCU_TIMER1] = OSD_TCON_TF1};
    if (!(self->sfr[OSD_SFR_IE] & OSD_IE_EA) || self->holds_requests)
        return FALSE;
    const guint requests = enabled_requests(self);
    const guint urgent = requests & self->sfr[OSD_SFR_IP];
    const guint priority = urgent != 0 ? HIGH_PRIORITY : LOW_PRIORITY;
    if (requests == 0 || self->serving >= priority)
        return FALSE;
    const int source = g_bit_nth_lsf(urgent != 0 ? urgent : requests, -1);
    self->serving |= priority;
    self->sfr[OSD_SFR_TCON] &= ~flags_to_clear[source];
    self->sfr[OSD_SFR_PCON] &= ~OSD_PCON_IDL;
    osd_mcu_call(self, FIRST_VECTOR + source * VECTOR_BYTES);
    pass_cycles(self, self->vectoring_cycles);
    return TRUE;
}

static void run_instruction(OsdMcu *self) {
    if (!self->programmed[self->pc]) {
        self->fault = OSD_MCU_LEFT_THE_CODE;
        return;
    }
    const guint cycles = osd_mcu_cycles_of(self->code[self->pc]);
    self->last_pc = self->pc;
    self->holds_requests = FALSE;
    pass_cycles(self, 1);
    osd_mcu_execute(self);
    if (cycles > 1)
        pass_cycles(self, cycles - 1);
}

/* Whether a cycle would leave the pins' samples and the external interrupts' flags as they are. */
static gboolean is_at_rest(OsdMcu *self) {
    const guint8 tcon = self->sfr[OSD_SFR_TCON];
    sense_request(self, OSD_MCU_PIN_INT(0), OSD_TCON_IT0, OSD_TCON_IE0, 0);
    sense_request(self, OSD_MCU_PIN_INT(1), OSD_TCON_IT1, OSD_TCON_IE1, 0);
    const gboolean same = tcon == self->sfr[OSD_SFR_TCON];
    self->sfr[OSD_SFR_TCON] = tcon;
    return same && self->sampled == osd_mcu_levels(self) && !self->holds_requests;
}

/* Until an interrupt can come, instructions that keep to the RAM cannot tell that the timers lag.
 * So those catch up once, after all of them. A call for one cycle never comes this way. */
static gboolean run_stretch(OsdMcu *self, guint64 until) {
    const gboolean idles = self->sfr[OSD_SFR_PCON] & OSD_PCON_IDL;
    if (until - self->cycles <= 1 || !(idles || osd_mcu_is_inward(self)) || !is_at_rest(self))
        return FALSE;
    const guint8 enabled = self->sfr[OSD_SFR_IE];
    const guint end = osd_mcu_cycles_without_request(self, enabled & OSD_IE_EA ? enabled : 0);
    const guint begin = MIN(until - self->cycles, end);
    const guint cycles = idles ? begin : osd_mcu_execute_inward(self, begin, end);
    if (cycles > 0)
        pass_cycles(self, cycles);
    return cycles > 0;
}

void osd_mcu_run(OsdMcu *self, guint64 until) {
    const OsdMcuPins latches = self->latches;
    while (self->cycles < until && self->latches == latches && self->fault == OSD_MCU_SOUND) {
        if (self->sfr[OSD_SFR_PCON] & OSD_PCON_PD)
            self->cycles = until;
        else if (take_interrupt(self) || run_stretch(self, until))
            continue;
        else if (self->sfr[OSD_SFR_PCON] & OSD_PCON_IDL)
            pass_cycles(self, 1);
        else
            run_instruction(self);
    }
}

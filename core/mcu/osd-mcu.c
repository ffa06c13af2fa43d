/* Reset, interrupts and the passing of time. */
#include "mcu/osd-mcu-parts.h"

enum { LOW_PRIORITY = 1, HIGH_PRIORITY = 2, CALL_CYCLES = 2 };

/* In the order of their bits in IE and IP, which is also that of polling and of their vectors. */
enum { INT0, TIMER0, INT1, TIMER1, UART, TIMER2 };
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
    const guint requests = !!(tcon & OSD_TCON_IE0) << INT0 | !!(tcon & OSD_TCON_TF0) << TIMER0 |
                           !!(tcon & OSD_TCON_IE1) << INT1 | !!(tcon & OSD_TCON_TF1) << TIMER1 |
                           !!(self->sfr[OSD_SFR_SCON] & (OSD_SCON_RI | OSD_SCON_TI)) << UART |
                           !!(self->sfr[OSD_SFR_T2CON] & (OSD_T2CON_TF2 | OSD_T2CON_EXF2))
                               << TIMER2;
    return requests & self->sfr[OSD_SFR_IE];
}

static gboolean take_interrupt(OsdMcu *self) {
    static const guint8 flags_to_clear[TIMER2 + 1] = {[INT0] = OSD_TCON_IE0,
                                                      [TIMER0] = OSD_TCON_TF0,
                                                      [INT1] = OSD_TCON_IE1,
                                                      [TIMER1] = OSD_TCON_TF1};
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

void osd_mcu_run(OsdMcu *self, guint64 until) {
    const OsdMcuPins latches = self->latches;
    while (self->cycles < until && self->latches == latches && self->fault == OSD_MCU_SOUND) {
        if (self->sfr[OSD_SFR_PCON] & OSD_PCON_PD)
            self->cycles = until;
        else if (take_interrupt(self))
            continue;
        else if (self->sfr[OSD_SFR_PCON] & OSD_PCON_IDL)
            pass_cycles(self, 1);
        else
            run_instruction(self);
    }
}

/* The three timers, and the UART's transmitter, which they clock. */
#include "mcu/osd-mcu-parts.h"

enum { THIRTEEN_BITS, SIXTEEN_BITS, RELOADING, SPLIT };
enum { UART_SHIFTER, UART_8_BITS, UART_9_BITS_FIXED, UART_9_BITS };

/* A bit lasts 32 ticks: overflows of timer 1, or pairs of clocks. SMOD and timer 2 count double. */
enum { TICKS_IN_A_BIT = 32, STATES_IN_A_CYCLE = OSD_MCU_CLOCKS_IN_A_CYCLE / 2 };

static guint uart_mode(const OsdMcu *self) {
    return self->sfr[OSD_SFR_SCON] >> OSD_SCON_MODE_SHIFT;
}

void osd_mcu_start_uart(OsdMcu *self) {
    static const guint8 bits[] = {
        [UART_SHIFTER] = 10, [UART_8_BITS] = 10, [UART_9_BITS_FIXED] = 11, [UART_9_BITS] = 11};
    self->uart_ticks_left = bits[uart_mode(self)] * TICKS_IN_A_BIT;
}

static void run_uart(OsdMcu *self, guint cycles, guint timer1_overflows, guint timer2_overflows) {
    const guint speed = self->sfr[OSD_SFR_PCON] & OSD_PCON_SMOD ? 2 : 1;
    guint ticks = timer1_overflows * speed;
    if (uart_mode(self) == UART_SHIFTER)
        ticks = cycles * TICKS_IN_A_BIT;
    else if (uart_mode(self) == UART_9_BITS_FIXED)
        ticks = cycles * STATES_IN_A_CYCLE * speed;
    else if (self->sfr[OSD_SFR_T2CON] & OSD_T2CON_TCLK)
        ticks = timer2_overflows * 2;
    self->uart_ticks_left -= MIN(ticks, self->uart_ticks_left);
    if (self->uart_ticks_left == 0)
        self->sfr[OSD_SFR_SCON] |= OSD_SCON_TI;
}

static guint8 setup_of(const OsdMcu *self, guint timer) {
    return self->sfr[OSD_SFR_TMOD] >> (4 * timer);
}

static guint steps_of(const OsdMcu *self, guint timer, guint cycles, OsdMcuPins fallen) {
    const guint8 setup = setup_of(self, timer);
    if ((setup & OSD_TMOD_GATE) && !(self->sampled & OSD_MCU_PIN_INT(timer)))
        return 0;
    return setup & OSD_TMOD_COUNTER ? (fallen & OSD_MCU_PIN_T(timer)) != 0 : cycles;
}

/* Returns whether the timer overflowed. */
static gboolean step_timer(guint mode, guint8 *low, guint8 *high) {
    switch (mode) {
    case THIRTEEN_BITS:
        *low = (*low & 0xe0) | ((*low + 1) & 0x1f);
        return (*low & 0x1f) == 0 && ++*high == 0;
    case SIXTEEN_BITS:
        return ++*low == 0 && ++*high == 0;
    case RELOADING:
        if (++*low != 0)
            return FALSE;
        *low = *high;
        return TRUE;
    default:
        return ++*low == 0;
    }
}

static guint count_overflows(OsdMcu *self, guint timer, guint steps) {
    guint overflows = 0;
    for (; steps > 0; steps--)
        overflows += step_timer(setup_of(self, timer) & OSD_TMOD_MODE,
                                &self->sfr[OSD_SFR_TL0 + timer], &self->sfr[OSD_SFR_TH0 + timer]);
    return overflows;
}

/* When timer 0 is split, its high half takes TR1 and TF1, and timer 1 runs without them. */
static guint run_timer1(OsdMcu *self, guint cycles, OsdMcuPins fallen) {
    guint8 *tcon = &self->sfr[OSD_SFR_TCON];
    const gboolean lent = (setup_of(self, 0) & OSD_TMOD_MODE) == SPLIT;
    if (!lent && !(*tcon & OSD_TCON_TR1))
        return 0;
    const gboolean holds = (setup_of(self, 1) & OSD_TMOD_MODE) == SPLIT;
    const guint overflows = holds ? 0 : count_overflows(self, 1, steps_of(self, 1, cycles, fallen));
    if (!lent) {
        *tcon |= overflows > 0 ? OSD_TCON_TF1 : 0;
    } else if (*tcon & OSD_TCON_TR1) {
        *tcon |= self->sfr[OSD_SFR_TH0] + cycles > 0xff ? OSD_TCON_TF1 : 0;
        self->sfr[OSD_SFR_TH0] += cycles;
    }
    return overflows;
}

static void copy_word(OsdMcu *self, guint8 to, guint8 from) {
    self->sfr[to] = self->sfr[from];
    self->sfr[to + 1] = self->sfr[from + 1];
}

static guint run_timer2(OsdMcu *self, guint cycles, OsdMcuPins fallen) {
    guint8 *t2con = &self->sfr[OSD_SFR_T2CON];
    const gboolean clocks_uart = *t2con & (OSD_T2CON_RCLK | OSD_T2CON_TCLK);
    guint steps = clocks_uart ? cycles * STATES_IN_A_CYCLE : cycles;
    if (*t2con & OSD_T2CON_COUNTER)
        steps = (fallen & OSD_MCU_PIN_T2) != 0;
    guint overflows = 0;
    for (; steps > 0 && (*t2con & OSD_T2CON_TR2); steps--) {
        if (++self->sfr[OSD_SFR_TL2] != 0 || ++self->sfr[OSD_SFR_TH2] != 0)
            continue;
        overflows++;
        *t2con |= clocks_uart ? 0 : OSD_T2CON_TF2;
        if (clocks_uart || !(*t2con & OSD_T2CON_CAPTURE))
            copy_word(self, OSD_SFR_TL2, OSD_SFR_RCAP2L);
    }
    if (!(*t2con & OSD_T2CON_EXEN2) || !(fallen & OSD_MCU_PIN_T2EX))
        return overflows;
    *t2con |= OSD_T2CON_EXF2;
    if (!clocks_uart && (*t2con & OSD_T2CON_CAPTURE))
        copy_word(self, OSD_SFR_RCAP2L, OSD_SFR_TL2);
    else if (!clocks_uart)
        copy_word(self, OSD_SFR_TL2, OSD_SFR_RCAP2L);
    return overflows;
}

void osd_mcu_run_timers(OsdMcu *self, guint cycles, OsdMcuPins fallen) {
    if ((self->sfr[OSD_SFR_TCON] & OSD_TCON_TR0) &&
        count_overflows(self, 0, steps_of(self, 0, cycles, fallen)) > 0)
        self->sfr[OSD_SFR_TCON] |= OSD_TCON_TF0;
    const guint timer1_overflows = run_timer1(self, cycles, fallen);
    const guint timer2_overflows = run_timer2(self, cycles, fallen);
    if (self->uart_ticks_left > 0)
        run_uart(self, cycles, timer1_overflows, timer2_overflows);
}

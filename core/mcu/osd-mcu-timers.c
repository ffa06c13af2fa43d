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

/* A count that runs up to `end`, and then starts again from `start`. */
typedef struct {
    guint value, start, end;
} Count;

static guint count_up(Count *self, guint steps) {
    self->value += steps;
    if (self->value < self->end)
        return 0;
    const guint beyond = self->value - self->end;
    self->value = self->start + beyond % (self->end - self->start);
    return 1 + beyond / (self->end - self->start);
}

static Count count_of(const OsdMcu *self, guint timer) {
    const guint low = self->sfr[OSD_SFR_TL0 + timer];
    const guint high = self->sfr[OSD_SFR_TH0 + timer];
    switch (setup_of(self, timer) & OSD_TMOD_MODE) {
    case THIRTEEN_BITS:
        return (Count){high << 5 | (low & 0x1f), 0, 1 << 13};
    case SIXTEEN_BITS:
        return (Count){high << 8 | low, 0, 1 << 16};
    case RELOADING:
        return (Count){low, high, 1 << 8};
    default:
        return (Count){low, 0, 1 << 8};
    }
}

static guint count_overflows(OsdMcu *self, guint timer, guint steps) {
    guint8 *low = &self->sfr[OSD_SFR_TL0 + timer];
    guint8 *high = &self->sfr[OSD_SFR_TH0 + timer];
    const guint mode = setup_of(self, timer) & OSD_TMOD_MODE;
    Count count = count_of(self, timer);
    const guint overflows = count_up(&count, steps);
    *low = mode == THIRTEEN_BITS ? (*low & 0xe0) | (count.value & 0x1f) : count.value;
    if (mode == THIRTEEN_BITS || mode == SIXTEEN_BITS)
        *high = count.value >> (mode == THIRTEEN_BITS ? 5 : 8);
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

static guint word_at(const OsdMcu *self, guint8 low) {
    return self->sfr[low + 1] << 8 | self->sfr[low];
}

static guint run_timer2(OsdMcu *self, guint cycles, OsdMcuPins fallen) {
    guint8 *t2con = &self->sfr[OSD_SFR_T2CON];
    const gboolean clocks_uart = *t2con & (OSD_T2CON_RCLK | OSD_T2CON_TCLK);
    guint steps = clocks_uart ? cycles * STATES_IN_A_CYCLE : cycles;
    if (*t2con & OSD_T2CON_COUNTER)
        steps = (fallen & OSD_MCU_PIN_T2) != 0;
    const gboolean reloads = clocks_uart || !(*t2con & OSD_T2CON_CAPTURE);
    Count count = {word_at(self, OSD_SFR_TL2), reloads ? word_at(self, OSD_SFR_RCAP2L) : 0,
                   1 << 16};
    const guint overflows = count_up(&count, *t2con & OSD_T2CON_TR2 ? steps : 0);
    self->sfr[OSD_SFR_TL2] = count.value;
    self->sfr[OSD_SFR_TH2] = count.value >> 8;
    *t2con |= overflows > 0 && !clocks_uart ? OSD_T2CON_TF2 : 0;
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

guint osd_mcu_cycles_without_request(const OsdMcu *self, guint sources) {
    const guint8 tcon = self->sfr[OSD_SFR_TCON];
    const gboolean split = (setup_of(self, 0) & OSD_TMOD_MODE) == SPLIT;
    guint cycles = G_MAXUINT16;
    for (guint timer = 0; timer < 2; timer++) {
        if (!(sources >> (OSD_MCU_TIMER0 + 2 * timer) & 1) || !(tcon & OSD_TCON_TR0 << 2 * timer))
            continue;
        const Count count = split && timer == 1 ? (Count){self->sfr[OSD_SFR_TH0], 0, 1 << 8}
                                                : count_of(self, timer);
        cycles = MIN(cycles, count.end - 1 - count.value);
    }
    if (sources >> OSD_MCU_TIMER2 & 1 && self->sfr[OSD_SFR_T2CON] & OSD_T2CON_TR2)
        cycles = MIN(cycles, G_MAXUINT16 - word_at(self, OSD_SFR_TL2));
    return sources >> OSD_MCU_UART & 1 && self->uart_ticks_left > 0 ? 0 : cycles;
}

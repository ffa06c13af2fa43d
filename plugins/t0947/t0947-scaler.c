/* The T0947's output window, panel clock and colour path. The output runs free, as it does after a
 * reset. Left to the board: the input's window, the scale factors and the frame buffer. */
#include "t0947-state.h"

#include <math.h>

#define SET(reg, value) osd_scaler_set(script, #reg, T0947_REG_##reg, value)
#define SET_PAIR(reg, value) osd_scaler_set_pair(script, #reg, T0947_REG_##reg, value)

/* Clock System. Each divider's register holds 2 less than it divides by. */
static const double crystal_mhz = 14.31818, min_vco_mhz = 80, max_vco_mhz = 200;
enum { DIVIDER_BIAS = 2, MAX_NF = 511 + DIVIDER_BIAS, MAX_NR = 31 + DIVIDER_BIAS };

const OsdRasterLimit t0947_raster_limits[] = {
    {OSD_MEASURE_CLOCK_MHZ, 5, 135, "§2.1 and Clock System"},
    {OSD_MEASURE_WIDTH, 0, 1280, "§2.6"},
    {OSD_MEASURE_HEIGHT, 0, 1024, "§2.6"},
    {OSD_MEASURE_H_TOTAL, 0, 2047, "PH_TOTAL"},
    {OSD_MEASURE_V_TOTAL, 0, 2047, "PV_TOTAL_EVEN"},
    {OSD_MEASURE_H_SYNC, 0, 255, "PH_PULW"},
    {OSD_MEASURE_V_SYNC, 0, 255, "PV_PULW"},
    {OSD_MEASURE_V_BACK_PORCH, 0, 255, "PV_BACKPORCH"},
    {0},
};

static const OsdRasterLimit input_limits[] = {
    {OSD_MEASURE_CLOCK_MHZ, 0, 135, "§2.2"},
    {OSD_MEASURE_H_TOTAL, 0, 4095, "IH_TOTAL"},
    {OSD_MEASURE_V_TOTAL, 0, 2047, "IV_TOTAL"},
    {0},
};

/* Only I²C can read a register. Over SPI, its other bits get their values from reset. */
static void change_bits(const OsdScalerPlan *plan, OsdScalerScript *script, OsdScalerWrite write,
                        guint after_reset) {
    if (plan->spi)
        osd_scaler_set(script, write.name, write.reg, (after_reset & ~write.mask) | write.value);
    else
        g_array_append_val(script, write);
}

static void write_dither(const OsdScalerPlan *plan, OsdScalerScript *script) {
    const guint dropped = osd_field_make(MIN(8 - plan->panel_bits, 2), T0947_OUTCTR0_DITHER_ON);
    change_bits(plan, script,
                (OsdScalerWrite){T0947_REG_OUTCTR0, T0947_OUTCTR0_DITHER_ON, dropped, "OUTCTR0"},
                T0947_OUTCTR0_RESET);
}

typedef struct {
    guint nf, nr;
    guint halvings; /* By NO, and then by Pdiv4. */
    double miss_mhz;
} Pll;

/* PCLK = Fin × NF / (NR × NO). The nearest, and of equals the one with the fastest reference. */
static Pll find_pll(double clock_mhz) {
    Pll best = {.miss_mhz = G_MAXDOUBLE};
    for (guint nr = DIVIDER_BIAS; nr <= MAX_NR; nr++) {
        for (guint halvings = 0; halvings <= 4; halvings++) {
            const double wanted = clock_mhz * (1 << halvings);
            const guint nf =
                CLAMP(round(wanted * nr / crystal_mhz), ceil(min_vco_mhz * nr / crystal_mhz),
                      MIN(floor(max_vco_mhz * nr / crystal_mhz), MAX_NF));
            const double miss_mhz = fabs(crystal_mhz * nf / nr - wanted) / (1 << halvings);
            if (miss_mhz < best.miss_mhz - 1e-9)
                best = (Pll){nf, nr, halvings, miss_mhz};
        }
    }
    return best;
}

/* The worked example gives BB's layout, but for NF's ninth bit, which is assumed to be its last. */
static void write_clock(guint clock_khz, OsdScalerScript *script) {
    static const guint od_of_halvings[] = {0, 2, 3}; /* Table 18 */
    const Pll pll = find_pll(clock_khz / 1000.0);
    const gboolean pdiv4 = pll.halvings > 2;
    SET(PLLPSET0, pll.nf - DIVIDER_BIAS);
    SET(PLLPSET1,
        osd_field_make((pll.nf - DIVIDER_BIAS) >> 8, T0947_PLLPSET1_NF8) |
            osd_field_make(od_of_halvings[pll.halvings - (pdiv4 ? 2 : 0)], T0947_PLLPSET1_OD) |
            (pll.nr - DIVIDER_BIAS));
    SET(PLLCNTL, pdiv4 ? T0947_PLLCNTL_PDIV4 : 0);
}

static gboolean write_timing(const OsdScalerPlan *plan, OsdScalerScript *script, GError **error) {
    const OsdAxisTiming *h = &plan->raster.h;
    const OsdAxisTiming *v = &plan->raster.v;
    write_clock(plan->raster.clock_khz, script);
    SET_PAIR(PH_TOTAL, h->total);
    SET(PH_PULW, h->sync_end - h->sync_start);
    SET_PAIR(PH_ASTART, osd_axis_lead(h));
    SET_PAIR(PH_AWIDTH, h->active);
    SET_PAIR(BH_START, osd_axis_lead(h));
    SET_PAIR(BH_END, osd_axis_lead(h) + h->active);
    SET_PAIR(PV_TOTAL_EVEN, v->total);
    SET(PV_PULW, v->sync_end - v->sync_start);
    SET(PV_BACKPORCH, v->total - v->sync_end);
    SET_PAIR(PV_AWIDTH, v->active);
    /* Last, since it also turns the outputs on. */
    SET(OUTCTR1, (h->sync_positive ? T0947_OUTCTR1_PHS_POL : 0) |
                     (v->sync_positive ? T0947_OUTCTR1_PVS_POL : 0));
    return TRUE;
}

/* OUTCTR3 cannot be read, so its other bits get their values from reset. */
static void open_table(const OsdScalerPlan *plan, OsdScalerScript *script) {
    SET(GCSTART, 0);
    SET(OUTCTR3, 0);
    SET(OUTCTR3, T0947_OUTCTR3_RST_GT_ADDR);
}

static void close_table(const OsdScalerPlan *plan, OsdScalerScript *script) {
    change_bits(plan, script,
                (OsdScalerWrite){T0947_REG_MISCTR0, T0947_MISCTR0_GAMMAUSE, T0947_MISCTR0_GAMMAUSE,
                                 "MISCTR0"},
                0);
}

static const OsdScalerControls controls = {
    .size = sizeof controls,
    .gains = {T0947_REG_RCONTRAST, T0947_REG_GCONTRAST, T0947_REG_BCONTRAST},
    .offsets = {T0947_REG_RBRIGHTNESS, T0947_REG_GBRIGHTNESS, T0947_REG_BBRIGHTNESS},
    .flip = 0x80, /* Table 17 */
};

/* §4.5, §4.9 and §4.10, all before the mixer. Of a table's ten bits, the top eight go on. */
static void video_path(const OsdChipState *self, OsdVideoPath *path) {
    const guint dropped = osd_field(self->regs[T0947_REG_OUTCTR0], T0947_OUTCTR0_DITHER_ON);
    for (guint channel = 0; channel < 3; channel++) {
        osd_video_path_adjust(path, channel, (self->regs[controls.gains[channel]] + 128) % 256,
                              (gint8)self->regs[controls.offsets[channel]]);
        guint8 curve[OSD_LEVELS];
        for (gsize level = 0; level < OSD_LEVELS; level++)
            curve[level] =
                self->gamma[channel][2 * level + 1] << 6 | self->gamma[channel][2 * level] >> 2;
        if (self->regs[T0947_REG_MISCTR0] & T0947_MISCTR0_GAMMAUSE)
            osd_video_path_look_up(path, channel, curve);
        path->bits[channel] = 8 - MIN(dropped, 2);
    }
}

static const OsdScalerTable table = {
    .size = sizeof table,
    .ports = {T0947_REG_GRWADDR, T0947_REG_GGWADDR, T0947_REG_GBWADDR},
    .port_count = 3,
    .bits = 10,
    .open = open_table,
    .close = close_table,
};

const OsdScalerClass t0947_scaler = {
    .size = sizeof(OsdScalerClass),
    .input_limits = input_limits,
    .stand_ins = "the zoom's filter and the dither's pattern; and levels are assumed to stop at 0 "
                 "and 255, and the gamma table to take low bytes first and act before the dither",
    .controls = &controls,
    .table = &table,
    .dither = write_dither,
    .timing = write_timing,
    .video_path = video_path,
};

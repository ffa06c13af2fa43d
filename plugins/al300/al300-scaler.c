/* The AL300's output timing, PLL, zoom and video path. It has no brightness or contrast of its own,
 * so its look-up table does their work. Left to the board, since their formulas are in a separate
 * "Programming Algorithm": the frame delays, 28h, 29h, 3Bh and 3Ch. */
#include "al300-state.h"

#include "base/osd-error.h"

#include <math.h>

#define SET(reg, value) osd_scaler_set(script, #reg, AL300_REG_##reg, value)
#define SET_PAIR(reg, value) osd_scaler_set_pair(script, #reg, AL300_REG_##reg, value)
#define MERGE(reg, mask, value) osd_scaler_merge(script, #reg, AL300_REG_##reg, mask, value)

enum {
    MAX_DIVIDER = 2047,
    /* §6.4's table keeps the PLL fast, and halves its output up to here. */
    HALVED_UP_TO_KHZ = 55000,
    /* Its rows up to 31.5 MHz leave out the first feedback divider, and those from 40 use it. */
    FEB1_FROM_KHZ = 36000,
    VINITPHASE = 0x20, /* §8.1, 1Ah */
};

const OsdRasterLimit al300_raster_limits[] = {
    {OSD_MEASURE_CLOCK_MHZ, 0, 110, "§6.4"},
    {OSD_MEASURE_WIDTH, 0, 1280, "§1.0"},
    {OSD_MEASURE_HEIGHT, 0, 1024, "§1.0"},
    {OSD_MEASURE_H_TOTAL, 0, 2047, "§8.1, DSPHTOTAL"},
    {OSD_MEASURE_H_ACTIVE_END, 0, 255 * AL300_POSITION_STEP, "§8.1, DSPHDEEND"},
    {OSD_MEASURE_V_ACTIVE_END, 0, 2047, "§8.1, DSPVDEEND"},
    {0},
};

static const OsdRasterLimit input_limits[] = {
    {OSD_MEASURE_LINE_KHZ, 10, 1000, "§6.4"},
    {OSD_MEASURE_H_TOTAL, 0, MAX_DIVIDER, "§8.1, PLLREFDIV"},
    {OSD_MEASURE_V_ACTIVE_END, 0, 2047, "§8.1, CAPVEND"},
    {OSD_MEASURE_H_ZOOM, 1, 2047 / 256.0, "§6.8"},
    {OSD_MEASURE_V_ZOOM, 1, 2047 / 256.0, "§6.8"},
    {0},
};

static void write_dither(const OsdScalerPlan *plan, OsdScalerScript *script) {
    guint mode = plan->panel_bits < 6 ? AL300_DITHER_444 : AL300_DITHER_666;
    if (plan->panel_bits == 8)
        mode = AL300_DITHER_888;
    MERGE(DITHER, AL300_DITHER_MODE | AL300_DITHER_ONE,
          osd_field_make(mode, AL300_DITHER_MODE) | AL300_DITHER_ONE);
}

/* §6.4. The output is the reference × (PLLDIV + 2), doubled by each feedback divider. */
static guint pll_setting(guint multiplier, guint clock_khz) {
    const gboolean feb1 = clock_khz >= FEB1_FROM_KHZ && multiplier % 2 == 0;
    const guint high = (clock_khz <= HALVED_UP_TO_KHZ ? AL300_PLL_FEB2 | AL300_PLL_OUT : 0) |
                       (feb1 ? AL300_PLL_FEB1 : 0);
    return high << 8 | (multiplier / (feb1 ? 2 : 1) - 2);
}

/* §8.1, before 10h: past 2047, N and M are divided by the same small number. */
static guint find_common_divisor(double n, guint m) {
    guint divisor = 1;
    while (divisor < m && (m % divisor != 0 || lround(n / divisor) > MAX_DIVIDER))
        divisor++;
    return divisor;
}

static void write_capture(const OsdModeline *input, OsdScalerScript *script) {
    const guint top = osd_axis_lead(&input->v) / (osd_modeline_is_woven(input) ? 2 : 1);
    SET_PAIR(CAPHSTART, osd_axis_lead(&input->h));
    SET(CAPHSIZE, al300_steps(input->h.active));
    SET_PAIR(CAPVSTART, top);
    SET_PAIR(CAPVEND, top + osd_scaler_input_lines(input));
}

static gboolean write_mode(const OsdScalerPlan *plan, const OsdModeline *input,
                           OsdScalerScript *script, GError **error) {
    const OsdModeline *out = &plan->raster;
    const double exact = (double)out->v.active / osd_scaler_input_lines(input) * out->h.total;
    const guint divisor = find_common_divisor(exact, input->h.total);
    const guint multiplier = lround(exact / divisor);
    if ((guint64)input->clock_khz * divisor > 1000ULL * input->h.total || multiplier < 4)
        return osd_fail(error,
                        "its PLL needs %.0f clocks for an input line of %u, and no common "
                        "divisor brings that to between 4 and %d with a reference under 1 MHz",
                        exact, input->h.total, MAX_DIVIDER);
    MERGE(GENERAL, AL300_GENERAL_PLLDIVHS, divisor > 1 ? AL300_GENERAL_PLLDIVHS : 0);
    SET_PAIR(PLLDIV, pll_setting(multiplier, osd_scaler_locked_raster(out, input).clock_khz));
    SET_PAIR(PLLREFDIV, input->h.total / divisor);
    SET_PAIR(HRATIO, MIN(al300_steps(out->h.active) * 256 / al300_steps(input->h.active), 0x7ff));
    SET_PAIR(VRATIO, MIN(multiplier * divisor * 4096 / out->h.total, 0x7fff));
    SET(HINITPHASE, 32 - 16 * input->h.active / out->h.active);
    SET(VINITPHASEODD, VINITPHASE);
    SET(VINITPHASE, VINITPHASE);
    write_capture(input, script);
    return TRUE;
}

static gboolean write_timing(const OsdScalerPlan *plan, OsdScalerScript *script, GError **error) {
    const OsdAxisTiming *h = &plan->raster.h;
    const OsdAxisTiming *v = &plan->raster.v;
    const guint left = osd_axis_lead(h) / AL300_POSITION_STEP;
    MERGE(GENERAL, (guint8) ~(AL300_GENERAL_SOFTCONFIG | AL300_GENERAL_PLLDIVHS),
          AL300_GENERAL_SOFTTIMING);
    MERGE(POLARITY, AL300_POLARITY_HSPOL | AL300_POLARITY_VSPOL, al300_polarities(&plan->raster));
    SET_PAIR(DSPHTOTAL, h->total);
    SET(DSPHSEND, al300_steps(h->sync_end - h->sync_start));
    SET(DSPHDESTART, left);
    SET(DSPHDEEND, left + al300_steps(h->active));
    SET(DSPVSEND, al300_steps(v->sync_end - v->sync_start));
    SET_PAIR(DSPVDESTART, osd_axis_lead(v));
    SET_PAIR(DSPVDEEND, osd_axis_lead(v) + v->active);
    if (!write_mode(plan, &plan->raster, script, error))
        return FALSE;
    MERGE(GOUT, AL300_GOUT_CONTROLEN, AL300_GOUT_CONTROLEN);
    return TRUE;
}

static void close_table(const OsdScalerPlan *plan, OsdScalerScript *script) {
    MERGE(OUTPUTCONTROL, AL300_OUTPUT_LUTEN, AL300_OUTPUT_LUTEN);
}

/* §6.0: the OSD is laid over the dithered video. */
static void video_path(const OsdChipState *self, OsdVideoPath *path) {
    static const guint bits[] = {[AL300_DITHER_888] = 8,
                                 [AL300_DITHER_666] = 6,
                                 [AL300_DITHER_444] = 4,
                                 [AL300_DITHER_444_CUT] = 4};
    const guint mode = osd_field(self->regs[AL300_REG_DITHER], AL300_DITHER_MODE);
    for (guint channel = 0; channel < 3; channel++) {
        if (self->regs[AL300_REG_OUTPUTCONTROL] & AL300_OUTPUT_LUTEN)
            osd_video_path_look_up(path, channel, self->lut[channel]);
        path->bits[channel] = bits[mode];
    }
    path->truncates = mode == AL300_DITHER_444_CUT;
}

static const OsdScalerTable table = {
    .size = sizeof table,
    .ports = {AL300_REG_RLUTPORT, AL300_REG_GLUTPORT, AL300_REG_BLUTPORT},
    .port_count = 3,
    .has_index = TRUE,
    .index = AL300_REG_LUTWADDR,
    .bits = 8,
    .close = close_table,
};

const OsdScalerClass al300_scaler = {
    .size = sizeof(OsdScalerClass),
    .is_frame_locked = TRUE,
    .input_limits = input_limits,
    .stand_ins = "the zoom's filter and the dither's pattern; and the look-up table is assumed to "
                 "take the entry that 4Bh names, and to act before the dither and the OSD",
    .table = &table,
    .dither = write_dither,
    .timing = write_timing,
    .mode = write_mode,
    .video_path = video_path,
};

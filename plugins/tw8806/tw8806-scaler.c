/* The TW8806's panel timing, clock, scale factors and video path. Left to the board: the decoder,
 * the input's window, and the panel's power and interface. */
#include "tw8806-state.h"

#include "base/osd-error.h"

#include <math.h>

#define SET(reg, value) osd_scaler_set(script, #reg, TW8806_REG_##reg, value)
#define MERGE(reg, mask, value) osd_scaler_merge(script, #reg, TW8806_REG_##reg, mask, value)

enum { CRYSTAL_KHZ = 27000, MIN_VCO_KHZ = 13500, MAX_POST = 3, UNITY = 0x10000, DOWN_UNITY = 128 };

/* "Up to WXGA" is taken as the larger of each side of the rasters of that name. */
const OsdRasterLimit tw8806_raster_limits[] = {
    {OSD_MEASURE_CLOCK_MHZ, 13.5 / (1 << MAX_POST), 133, "register fd"},
    {OSD_MEASURE_WIDTH, 0, 1366, "Features: up to WXGA"},
    {OSD_MEASURE_HEIGHT, 0, 800, "Features: up to WXGA"},
    {OSD_MEASURE_H_TOTAL, 0, 4095, "register b6"},
    {OSD_MEASURE_V_TOTAL, 0, 2047, "register bb"},
    {OSD_MEASURE_H_SYNC, 0, 255, "register b3"},
    {OSD_MEASURE_H_BACK_PORCH, 0, 255, "register b4"},
    {OSD_MEASURE_V_SYNC, 0, 255, "register b8"},
    {OSD_MEASURE_V_BACK_PORCH, 0, 255, "register b9"},
    {0},
};

static const OsdRasterLimit input_limits[] = {
    {OSD_MEASURE_H_ZOOM, DOWN_UNITY / 511.0, 0, "register 61"},
    {OSD_MEASURE_V_ZOOM, 0.5, 0, "register 63"},
    {0},
};

/* Table 4, by the format's number; with the option that spreads the most bits. */
static const struct {
    guint8 bits[3], option;
} formats[8] = {{{8, 8, 8}, 0}, {{6, 6, 6}, 2}, {{5, 6, 5}, 3}, {{5, 5, 5}, 3},
                {{4, 4, 4}, 4}, {{3, 3, 3}, 4}, {{3, 3, 2}, 4}, {{8, 8, 8}, 0}};

static void prepare(const OsdScalerPlan *plan, OsdScalerScript *script) {
    MERGE(BUS, TW8806_BUS_PAGE, 0);
    MERGE(IMAGE, TW8806_IMAGE_YCBCR_SET, 0);
}

static void write_dither(const OsdScalerPlan *plan, OsdScalerScript *script) {
    static const guint format_of_bits[] = {5, 5, 5, 5, 4, 3, 1, 1, 0};
    const guint format = format_of_bits[plan->panel_bits];
    MERGE(DITHER, TW8806_DITHER_OPTION | TW8806_DITHER_FORMAT,
          osd_field_make(formats[format].option, TW8806_DITHER_OPTION) | format);
}

/* FPCLK = 27 MHz × 32 × FREQ / (2^21 × 2^POST). VCO is assumed to name the range before POST. */
static void write_clock(guint clock_khz, OsdScalerScript *script) {
    guint post = 0;
    while (post < MAX_POST && clock_khz << post < MIN_VCO_KHZ)
        post++;
    const guint vco_khz = clock_khz << post;
    const guint range = (vco_khz >= 27000) + (vco_khz >= 54000) + (vco_khz > 108000);
    const guint freq = lround((double)vco_khz * (1 << 21) / (32 * CRYSTAL_KHZ));
    MERGE(FREQ_HIGH, TW8806_FREQ_HIGH_BITS, freq >> 16);
    SET(FREQ_MIDDLE, freq >> 8);
    SET(FREQ_LOW, freq);
    MERGE(SYNTHESIZER, TW8806_SYNTHESIZER_VCO | TW8806_SYNTHESIZER_POST,
          osd_field_make(range, TW8806_SYNTHESIZER_VCO) | post);
}

/* The high bits take effect with the next write of a low byte. */
static void write_frame(const OsdAxisTiming *v, guint back_porch, OsdScalerScript *script) {
    MERGE(VHIGH, TW8806_TIMING_ACTIVE_HIGH | TW8806_TIMING_VTOTAL_HIGH,
          tw8806_timing_high(v, TW8806_TIMING_VTOTAL_HIGH));
    SET(VTOTAL, v->total);
    SET(VSYNC_WIDTH, v->sync_end - v->sync_start);
    SET(VBACK_PORCH, back_porch);
    SET(VACTIVE, v->active);
}

static void write_scale(const OsdModeline *input, const OsdModeline *out, OsdScalerScript *script) {
    const guint up = MIN(UNITY * input->h.active / out->h.active, UNITY);
    const guint down = MAX(DOWN_UNITY * input->h.active / out->h.active, DOWN_UNITY);
    const guint vertical = UNITY * osd_scaler_input_lines(input) / out->v.active;
    SET(XUP, up >> 8);
    SET(XUP_FINE, up);
    SET(XDOWN, down);
    SET(YSCALE, vertical >> 8);
    SET(YSCALE_FINE, vertical);
    MERGE(SCALE_HIGH, TW8806_SCALE_Y | TW8806_SCALE_XDOWN | TW8806_SCALE_XUP,
          osd_field_make(vertical >> 16, TW8806_SCALE_Y) |
              osd_field_make(down >> 8, TW8806_SCALE_XDOWN) | up >> 16);
}

static gboolean write_timing(const OsdScalerPlan *plan, OsdScalerScript *script, GError **error) {
    const OsdAxisTiming *h = &plan->raster.h;
    const OsdAxisTiming *v = &plan->raster.v;
    write_clock(plan->raster.clock_khz, script);
    MERGE(PANEL, TW8806_PANEL_FPHSAH | TW8806_PANEL_FPVSAH,
          (h->sync_positive ? TW8806_PANEL_FPHSAH : 0) |
              (v->sync_positive ? TW8806_PANEL_FPVSAH : 0));
    MERGE(HHIGH, TW8806_TIMING_ACTIVE_HIGH | TW8806_TIMING_HTOTAL_HIGH,
          tw8806_timing_high(h, TW8806_TIMING_HTOTAL_HIGH));
    SET(HTOTAL, h->total);
    SET(HSYNC_WIDTH, h->sync_end - h->sync_start);
    SET(HBACK_PORCH, h->total - h->sync_end);
    SET(HACTIVE, h->active);
    write_frame(v, v->total - v->sync_end, script);
    write_scale(&plan->raster, &plan->raster, script);
    return TRUE;
}

/* Register b6's formula, solved for the clock; and b9's, (VAS − VSYNC_pw + 2) × VSUR − FPVS_pw. */
static gboolean write_mode(const OsdScalerPlan *plan, const OsdModeline *input,
                           OsdScalerScript *script, GError **error) {
    const OsdModeline out = osd_scaler_locked_raster(&plan->raster, input);
    const double vsur = (double)out.v.active / osd_scaler_input_lines(input);
    const double porch =
        (input->v.total - input->v.sync_end) / (osd_modeline_is_woven(input) ? 2.0 : 1);
    const long back_porch = lround((porch + 2) * vsur) - (out.v.sync_end - out.v.sync_start);
    if (back_porch < 0 || back_porch > G_MAXUINT8)
        return osd_fail(error, "its back porch would be %ld lines, and register b9 takes 0 to 255",
                        back_porch);
    write_clock(out.clock_khz, script);
    write_frame(&out.v, back_porch, script);
    write_scale(input, &out, script);
    return TRUE;
}

/* All three channels at once, with an index that does not count. */
static void open_table(const OsdScalerPlan *plan, OsdScalerScript *script) {
    MERGE(GAMMA, TW8806_GAMMA_AUTO_INC | TW8806_GAMMA_CHANNEL, 0);
}

static void close_table(const OsdScalerPlan *plan, OsdScalerScript *script) {
    SET(GAMMA, TW8806_GAMMA_ENABLE);
}

void tw8806_picture_power_on(Tw8806Picture *self) {
    memset(self->adjustments, OSD_NEUTRAL_LEVEL, sizeof self->adjustments);
    for (guint level = 0; level < OSD_LEVELS; level++)
        self->gamma[0][level] = self->gamma[1][level] = self->gamma[2][level] = level;
}

static void write_gamma(Tw8806Picture *self, guint control, guint8 byte) {
    const guint chosen = control & TW8806_GAMMA_CHANNEL;
    for (guint channel = 0; channel < 3; channel++) {
        if (chosen == 0 || chosen == channel + 1)
            self->gamma[channel][self->gamma_index] = byte;
    }
    self->gamma_index += (control & TW8806_GAMMA_INC_ON_WRITE) != 0;
}

void tw8806_picture_write(Tw8806Picture *self, const guint8 *regs, guint address, guint8 byte) {
    const guint adjustment = address - TW8806_REG_CONTRAST;
    const gboolean is_ycbcr =
        regs[TW8806_REG_IMAGE] & TW8806_IMAGE_YCBCR_SET && address <= TW8806_REG_BRIGHTNESS;
    if (adjustment < sizeof self->adjustments && !is_ycbcr)
        self->adjustments[adjustment] = byte;
    else if (address == TW8806_REG_GAMMA_INDEX)
        self->gamma_index = byte;
    else if (address == TW8806_REG_GAMMA_DATA)
        write_gamma(self, regs[TW8806_REG_GAMMA], byte);
}

/* The datasheet says only that 80 is neutral. The dither belongs to the panel's side: R23. */
static void video_path(const OsdChipState *self, OsdVideoPath *path) {
    const guint8 *adjustments = self->picture.adjustments;
    const guint dither = self->regs[TW8806_REG_DITHER];
    for (guint channel = 0; channel < 3; channel++) {
        osd_video_path_adjust(path, channel, adjustments[channel],
                              adjustments[3 + channel] - OSD_NEUTRAL_LEVEL);
        if (osd_field(self->regs[TW8806_REG_GAMMA], TW8806_GAMMA_ENABLE) & 4 >> channel)
            osd_video_path_look_up(path, channel, self->picture.gamma[channel]);
        path->bits[channel] = formats[dither & TW8806_DITHER_FORMAT].bits[channel];
    }
    path->truncates = !(dither & TW8806_DITHER_OPTION);
    path->cuts_the_osd = TRUE;
}

static const OsdScalerControls controls = {
    .size = sizeof controls,
    .gains = {TW8806_REG_CONTRAST, TW8806_REG_CONTRAST + 1, TW8806_REG_CONTRAST + 2},
    .offsets = {TW8806_REG_BRIGHTNESS, TW8806_REG_BRIGHTNESS + 1, TW8806_REG_BRIGHTNESS + 2},
};

static const OsdScalerTable table = {
    .size = sizeof table,
    .ports = {TW8806_REG_GAMMA_DATA},
    .port_count = 1,
    .has_index = TRUE,
    .index = TW8806_REG_GAMMA_INDEX,
    .bits = 8,
    .open = open_table,
    .close = close_table,
};

const OsdScalerClass tw8806_scaler = {
    .size = sizeof(OsdScalerClass),
    .is_frame_locked = TRUE,
    .input_limits = input_limits,
    .stand_ins = "the zoom's filter, the dither's pattern, and the slopes of contrast and "
                 "brightness; and gamma is assumed to act before the OSD, and dither after it",
    .controls = &controls,
    .table = &table,
    .prepare = prepare,
    .dither = write_dither,
    .timing = write_timing,
    .mode = write_mode,
    .video_path = video_path,
};

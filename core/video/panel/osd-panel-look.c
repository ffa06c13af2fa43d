#include "video/panel/osd-panel-look.h"

#include "video/rows/osd-dither.h"
#include "video/rows/osd-pixel-rows.h"

#include <math.h>

enum { FINEST_STEPS = 8192 }; /* Of light, from black to white. */

struct OsdPanelLook {
    OsdDither dither;
    OsdRowOptics optics;
    double to_light_ms, to_dark_ms;
    OsdFrame *crystals; /* The levels that they have reached; NULL before the first frame. */
};

/* The linear sRGB of each primary at full drive, so that the panel's white just fits. */
static void find_primaries(const OsdPanel *panel, double primaries[3][3]) {
    static const double from_xyz[3][3] = {{3.2409699, -1.5373832, -0.4986108},
                                          {-0.9692436, 1.8759675, 0.0415551},
                                          {0.0556301, -0.2039770, 1.0569715}};
    double luminances[3];
    osd_panel_white_balance(panel, luminances);
    double brightest = 0;
    for (guint out = 0; out < 3; out++) {
        const double *row = from_xyz[out];
        double white = 0;
        for (guint in = 0; in < 3; in++) {
            const OsdChromaticity c = panel->primaries[in];
            primaries[in][out] =
                (row[0] * c.x + row[1] * c.y + row[2] * (1 - c.x - c.y)) * luminances[in] / c.y;
            white += primaries[in][out];
        }
        brightest = MAX(brightest, white);
    }
    for (guint i = 0; i < 9; i++)
        primaries[i / 3][i % 3] /= brightest;
}

/* From black to 1. FRC has no level above the glass's highest to flicker with. */
static double transmission(const OsdPanel *panel, guint level) {
    const guint highest = 256 - (256 >> panel->bits);
    const double black = 1 / panel->contrast;
    return black + (1 - black) * pow((double)MIN(level, highest) / highest, panel->gamma);
}

static guint8 srgb_level(double light) {
    light = CLAMP(light, 0, 1);
    return lround(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
}

/* A primary outside sRGB gives off negative light, so every entry is raised by the most of that. */
static void build_optics(OsdRowOptics *optics, const OsdPanel *panel) {
    double primaries[3][3];
    find_primaries(panel, primaries);
    double least = 0;
    double most = 0;
    for (guint i = 0; i < 9; i++) {
        least = MIN(least, primaries[i / 3][i % 3]);
        most = MAX(most, primaries[i / 3][i % 3]);
    }
    const double steps = MIN(FINEST_STEPS, (sizeof optics->levels - 4) / (3 * (most - least)));
    for (guint level = 0; level < 256; level++) {
        const double open = transmission(panel, level);
        for (guint in = 0; in < 3; in++) {
            guint64 light = 0;
            for (guint out = 0; out < 3; out++)
                light = light << OSD_ROW_LIGHT_BITS |
                        (guint64)lround((primaries[in][out] * open - least) * steps);
            optics->light[in][level] = light;
        }
    }
    for (guint sum = 0; sum < sizeof optics->levels; sum++) {
        const double light = sum / steps + 3 * least;
        optics->levels[sum] = light < 1 ? srgb_level(light) : 255;
    }
}

OsdPanelLook *osd_panel_look_new(const OsdPanel *panel) {
    OsdPanelLook *self = g_new0(OsdPanelLook, 1);
    const guint bits = panel->low_bits == OSD_LOW_BITS_FRC ? 8 : panel->bits;
    self->dither = (OsdDither){{bits, bits, bits}, panel->low_bits == OSD_LOW_BITS_DITHER};
    self->to_light_ms = panel->to_light_ms;
    self->to_dark_ms = panel->to_dark_ms;
    build_optics(&self->optics, panel);
    return self;
}

void osd_panel_look_free(OsdPanelLook *self) {
    g_clear_pointer(&self->crystals, osd_frame_free);
    g_free(self);
}

void osd_panel_look_still(const OsdPanelLook *self, OsdFrame *frame) {
    for (guint y = 0; y < frame->height; y++) {
        osd_dither_row(&self->dither, osd_frame_row(frame, y), frame->width, y);
        osd_row_shine(osd_frame_row(frame, y), frame->width, &self->optics);
    }
}

/* An exponential stands in for the crystals' curve. From 10% to 90% of it is ln 9 time constants.
 * What is left of the way is either at the end of the time, or on average over it. */
static guint8 lag(double response_ms, guint64 elapsed_ns, gboolean on_average) {
    if (response_ms == 0)
        return 0;
    const double constants = log(9) * (double)MAX(elapsed_ns, 1) / 1e6 / response_ms;
    const double left = on_average ? -expm1(-constants) / constants : exp(-constants);
    return (guint8)MIN(left * OSD_ROW_SHARES, G_MAXUINT8);
}

gboolean osd_panel_look_moving(OsdPanelLook *self, OsdFrame *frame, guint64 elapsed_ns) {
    const gboolean is_first = self->crystals == NULL || self->crystals->width != frame->width ||
                              self->crystals->height != frame->height;
    if (is_first) {
        g_clear_pointer(&self->crystals, osd_frame_free);
        self->crystals = osd_frame_copy(frame);
    }
    const OsdRowLag seen = {lag(self->to_light_ms, elapsed_ns, TRUE),
                            lag(self->to_dark_ms, elapsed_ns, TRUE)};
    const OsdRowLag left = {lag(self->to_light_ms, elapsed_ns, FALSE),
                            lag(self->to_dark_ms, elapsed_ns, FALSE)};
    gboolean moves = FALSE;
    for (guint y = 0; y < frame->height; y++) {
        OsdRgb *row = osd_frame_row(frame, y);
        OsdRgb *crystals = osd_frame_row(self->crystals, y);
        osd_dither_row(&self->dither, row, frame->width, y);
        if (is_first)
            memcpy(crystals, row, frame->width * sizeof *row);
        moves |= osd_row_follow(row, crystals, frame->width, seen, left);
        osd_row_shine(row, frame->width, &self->optics);
    }
    return moves;
}

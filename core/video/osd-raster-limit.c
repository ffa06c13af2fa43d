#include "video/osd-raster-limit.h"

#include "base/osd-decimal.h"

static const struct {
    const char *name, *unit;
} measures[] = {
    [OSD_MEASURE_CLOCK_MHZ] = {"pixel clock", " MHz"},
    [OSD_MEASURE_LINE_KHZ] = {"line rate", " kHz"},
    [OSD_MEASURE_REFRESH_HZ] = {"frame rate", " Hz"},
    [OSD_MEASURE_WIDTH] = {"width", " pixels"},
    [OSD_MEASURE_HEIGHT] = {"height", " lines"},
    [OSD_MEASURE_H_TOTAL] = {"line total", " pixels"},
    [OSD_MEASURE_V_TOTAL] = {"frame total", " lines"},
    [OSD_MEASURE_H_SYNC] = {"horizontal sync", " pixels"},
    [OSD_MEASURE_V_SYNC] = {"vertical sync", " lines"},
    [OSD_MEASURE_H_BACK_PORCH] = {"horizontal back porch", " pixels"},
    [OSD_MEASURE_V_BACK_PORCH] = {"vertical back porch", " lines"},
    [OSD_MEASURE_H_ACTIVE_END] = {"end of the active line", " pixels"},
    [OSD_MEASURE_V_ACTIVE_END] = {"end of the active frame", " lines"},
    [OSD_MEASURE_H_ZOOM] = {"horizontal zoom", "×"},
    [OSD_MEASURE_V_ZOOM] = {"vertical zoom", "×"},
};

double osd_measure(OsdMeasure measure, const OsdModeline *raster, const OsdModeline *output) {
    const OsdAxisTiming *h = &raster->h;
    const OsdAxisTiming *v = &raster->v;
    const double line_khz = (double)raster->clock_khz / h->total;
    const double values[] = {
        [OSD_MEASURE_CLOCK_MHZ] = raster->clock_khz / 1000.0,
        [OSD_MEASURE_LINE_KHZ] = line_khz,
        [OSD_MEASURE_REFRESH_HZ] =
            line_khz * (osd_modeline_is_woven(raster) ? 2000 : 1000) / v->total,
        [OSD_MEASURE_WIDTH] = h->active,
        [OSD_MEASURE_HEIGHT] = v->active,
        [OSD_MEASURE_H_TOTAL] = h->total,
        [OSD_MEASURE_V_TOTAL] = v->total,
        [OSD_MEASURE_H_SYNC] = h->sync_end - h->sync_start,
        [OSD_MEASURE_V_SYNC] = v->sync_end - v->sync_start,
        [OSD_MEASURE_H_BACK_PORCH] = h->total - h->sync_end,
        [OSD_MEASURE_V_BACK_PORCH] = v->total - v->sync_end,
        [OSD_MEASURE_H_ACTIVE_END] = osd_axis_lead(h) + h->active,
        [OSD_MEASURE_V_ACTIVE_END] = osd_axis_lead(v) + v->active,
        [OSD_MEASURE_H_ZOOM] = (double)output->h.active / h->active,
        [OSD_MEASURE_V_ZOOM] = (double)output->v.active / v->active,
    };
    g_return_val_if_fail(measure < G_N_ELEMENTS(values), 0);
    return values[measure];
}

const char *osd_measure_name(OsdMeasure measure) {
    return measures[measure].name;
}

char *osd_measure_format(OsdMeasure measure, double value) {
    g_autofree char *number = osd_decimal_format(value, measure == OSD_MEASURE_CLOCK_MHZ ? 3 : 2);
    return g_strconcat(number, measures[measure].unit, NULL);
}

gboolean osd_raster_limit_holds(const OsdRasterLimit *self, double value) {
    const double grace = self->measure <= OSD_MEASURE_REFRESH_HZ ? 1.005 : 1;
    return value * grace >= self->min && (self->max == 0 || value <= self->max * grace);
}

char *osd_raster_limit_format(const OsdRasterLimit *self) {
    g_autofree char *max = osd_measure_format(self->measure, self->max);
    if (self->min == 0)
        return g_strconcat("at most ", max, NULL);
    g_autofree char *min = self->max == 0 ? osd_measure_format(self->measure, self->min)
                                          : osd_decimal_format(self->min, 3);
    return self->max == 0 ? g_strconcat("at least ", min, NULL)
                          : g_strconcat(min, " to ", max, NULL);
}

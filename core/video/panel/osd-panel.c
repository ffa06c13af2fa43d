#include "video/panel/osd-panel.h"

#include <math.h>

/* Of a 17-inch SXGA panel. */
static const double stand_in_pitch_mm = 0.264;

OsdPanel *osd_panel_new(const char *id, const char *name, const OsdModeline *modeline) {
    OsdPanel *self = g_atomic_rc_box_new(OsdPanel);
    *self = (OsdPanel){
        .id = g_strdup(id),
        .name = g_strdup(name),
        .modeline = *modeline,
        .limits = {[OSD_PANEL_CLOCK] = {.measure = OSD_MEASURE_CLOCK_MHZ},
                   [OSD_PANEL_LINE_RATE] = {.measure = OSD_MEASURE_LINE_KHZ},
                   [OSD_PANEL_REFRESH] = {.measure = OSD_MEASURE_REFRESH_HZ},
                   [OSD_PANEL_LINE_TOTAL] = {.measure = OSD_MEASURE_H_TOTAL},
                   [OSD_PANEL_FRAME_TOTAL] = {.measure = OSD_MEASURE_V_TOTAL}},
        .width_mm = modeline->h.active * stand_in_pitch_mm,
        .height_mm = modeline->v.active * stand_in_pitch_mm,
        .bits = 8,
        .primaries = {{0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}}, /* sRGB's. */
        .white = {0.3127, 0.329},
        .gamma = 2.2,
        .contrast = 400,
        .to_light_ms = 15,
        .to_dark_ms = 10,
    };
    return self;
}

OsdPanel *osd_panel_ref(const OsdPanel *self) {
    return g_atomic_rc_box_acquire((OsdPanel *)self);
}

static void clear(gpointer data) {
    OsdPanel *self = data;
    g_free((char *)self->id);
    g_free((char *)self->name);
}

void osd_panel_unref(OsdPanel *self) {
    g_atomic_rc_box_release_full(self, clear);
}

/* Twice the signed area of a triangle. */
static double area(OsdChromaticity a, OsdChromaticity b, OsdChromaticity c) {
    return (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
}

gboolean osd_panel_white_balance(const OsdPanel *self, double luminances[3]) {
    const OsdChromaticity *corners = self->primaries;
    const double whole = area(corners[0], corners[1], corners[2]);
    if (fabs(whole) < 1e-3 || self->white.y < 0.01)
        return FALSE;
    for (guint i = 0; i < 3; i++) {
        const double share = area(self->white, corners[(i + 1) % 3], corners[(i + 2) % 3]) / whole;
        luminances[i] = share * corners[i].y / self->white.y;
        if (luminances[i] <= 0)
            return FALSE;
    }
    return TRUE;
}

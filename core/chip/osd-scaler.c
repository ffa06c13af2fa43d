#include "chip/osd-scaler.h"

#include <math.h>

void osd_scaler_merge(OsdScalerScript *script, const char *name, guint reg, guint mask,
                      guint value) {
    const OsdScalerWrite write = {reg, mask, value & mask, name};
    g_array_append_val(script, write);
}

void osd_scaler_set(OsdScalerScript *script, const char *name, guint reg, guint value) {
    osd_scaler_merge(script, name, reg, 0xff, value);
}

void osd_scaler_set_pair(OsdScalerScript *script, const char *name, guint reg, guint value) {
    osd_scaler_set(script, name, reg, value);
    osd_scaler_set(script, name, reg + 1, value >> 8);
}

OsdModeline osd_scaler_locked_raster(const OsdModeline *panel, const OsdModeline *input) {
    const double line_khz =
        (double)input->clock_khz / input->h.total * panel->v.active / osd_scaler_input_lines(input);
    OsdModeline locked = *panel;
    locked.clock_khz = CLAMP(llround(line_khz * panel->h.total), 1, G_MAXINT);
    locked.v.total = lround((double)input->v.total * panel->v.active / input->v.active);
    /* The front porch gives way first, then the back porch. */
    const guint sync =
        MIN(panel->v.sync_end - panel->v.sync_start, locked.v.total - locked.v.active);
    const guint lead = MIN((guint)osd_axis_lead(&panel->v), locked.v.total - locked.v.active);
    locked.v.sync_start = locked.v.total - lead;
    locked.v.sync_end = locked.v.sync_start + sync;
    return locked;
}

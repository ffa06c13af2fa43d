#include "bus/capture/osd-pauses.h"

void osd_pauses_survey(OsdPauses *self, double gap_s) {
    if (gap_s > 0 && (self->byte_s == 0 || gap_s < self->byte_s))
        self->byte_s = gap_s;
}

/* On I²C an address comes between two transfers, so they are at least two bytes apart. No bus of
 * 10 kHz or more takes a millisecond for a byte. */
gboolean osd_pauses_part(const OsdPauses *self, double gap_s) {
    return gap_s > 1e-3 || (self->byte_s > 0 && gap_s > 1.9 * self->byte_s);
}

void osd_pauses_survey_spi(OsdPauses *self, double time_s) {
    osd_pauses_survey(self, time_s - self->surveyed_s);
    self->surveyed_s = time_s;
}

void osd_pauses_part_spi(OsdPauses *self, double time_s, OsdTraffic *traffic) {
    if (osd_pauses_part(self, time_s - self->taken_s)) {
        osd_traffic_remark(traffic, OSD_SEVERITY_NOTE, OSD_PAUSES_REMARK);
        osd_traffic_select(traffic);
    }
    self->taken_s = time_s;
}

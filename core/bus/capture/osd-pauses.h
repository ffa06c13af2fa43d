/* Tells transfers apart by time, in a capture that marks neither their start nor their end. */
#pragma once

#include <glib.h>

#define OSD_PAUSES_REMARK "it does not mark where SPI bursts end, so pauses are taken for that"

/* All zeros at first. */
typedef struct {
    double byte_s; /* The shortest time from one byte to the next; 0 if none is known. */
} OsdPauses;

/* Learns from the time between two bytes that may be of one transfer. */
static inline void osd_pauses_survey(OsdPauses *self, double gap_s) {
    if (gap_s > 0 && (self->byte_s == 0 || gap_s < self->byte_s))
        self->byte_s = gap_s;
}

/* On I²C an address comes between two transfers, so they are at least two bytes apart. No bus of
 * 10 kHz or more takes a millisecond for a byte. */
static inline gboolean osd_pauses_part(const OsdPauses *self, double gap_s) {
    return gap_s > 1e-3 || (self->byte_s > 0 && gap_s > 1.9 * self->byte_s);
}

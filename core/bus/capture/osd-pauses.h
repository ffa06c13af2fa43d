/* Tells transfers apart by time, in a capture that marks neither their start nor their end. */
#pragma once

#include "bus/capture/osd-traffic.h"

#define OSD_PAUSES_REMARK "it does not mark where SPI bursts end, so pauses are taken for that"

typedef struct {
    double byte_s; /* The shortest time from one byte to the next; 0 if none is known. */
    double surveyed_s, taken_s; /* The times of the last SPI bytes. */
} OsdPauses;

#define OSD_PAUSES_INIT                                                                            \
    { .surveyed_s = G_MAXDOUBLE, .taken_s = -G_MAXDOUBLE }

/* Learns from the time between two bytes that may be of one transfer. */
void osd_pauses_survey(OsdPauses *self, double gap_s);
/* Whether two bytes that are this far apart belong to different transfers. */
gboolean osd_pauses_part(const OsdPauses *self, double gap_s);

/* The same for SPI, given the time of each byte in turn. After a pause, the second begins a burst.
 */
void osd_pauses_survey_spi(OsdPauses *self, double time_s);
void osd_pauses_part_spi(OsdPauses *self, double time_s, OsdTraffic *traffic);

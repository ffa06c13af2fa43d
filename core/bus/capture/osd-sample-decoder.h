/* Decodes I²C and SPI from the levels of a capture's channels. */
#pragma once

#include "bus/capture/osd-probes.h"
#include "bus/capture/osd-traffic.h"

typedef struct OsdSampleDecoder OsdSampleDecoder;

/* `channels` is as osd_probes_parse() takes it, or NULL. Both arguments must outlast it. */
OsdSampleDecoder *osd_sample_decoder_new(OsdTraffic *traffic, const char *channels);
void osd_sample_decoder_free(OsdSampleDecoder *self);

/* Before the first sample. Returns the channel's bit, or OSD_PROBE_NONE if there are too many. */
int osd_sample_decoder_add_channel(OsdSampleDecoder *self, const char *name);

/* These fail with OSD_ERROR_INVALID if the bus's channels cannot be told. */
gboolean osd_sample_decoder_take(OsdSampleDecoder *self, guint64 levels, double time_s,
                                 GError **error);
gboolean osd_sample_decoder_finish(OsdSampleDecoder *self, GError **error);

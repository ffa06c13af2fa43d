#include "bus/capture/osd-sample-decoder.h"

#include "base/osd-error.h"
#include "bus/osd-wire.h"

enum { SURVEY_SAMPLES = 1 << 15 };

struct OsdSampleDecoder {
    OsdTraffic *traffic;
    const char *channels;
    GPtrArray *names;
    GArray *held; /* OsdSample: the changes so far, until the probes are chosen; then NULL. */
    OsdProbes probes;
    OsdWire i2c, spi;
    gboolean has_started; /* There has been a START. */
    guint early_clocks;   /* Before that. */
    double last_time_s;
};

OsdSampleDecoder *osd_sample_decoder_new(OsdTraffic *traffic, const char *channels) {
    const OsdSampleDecoder decoder = {traffic, channels, g_ptr_array_new_with_free_func(g_free),
                                      .held = g_array_new(FALSE, FALSE, sizeof(OsdSample))};
    return g_memdup2(&decoder, sizeof decoder);
}

void osd_sample_decoder_free(OsdSampleDecoder *self) {
    g_ptr_array_unref(self->names);
    g_clear_pointer(&self->held, g_array_unref);
    g_free(self);
}

int osd_sample_decoder_add_channel(OsdSampleDecoder *self, const char *name) {
    if (self->names->len == OSD_PROBES_MAX_CHANNELS)
        return OSD_PROBE_NONE;
    g_ptr_array_add(self->names, g_strdup(name));
    return (int)self->names->len - 1;
}

static gboolean level(const OsdSampleDecoder *self, guint64 levels, OsdProbe probe) {
    const int channel = self->probes.channels[probe];
    return channel == OSD_PROBE_NONE || (levels >> channel & 1);
}

static void pass_on(OsdSampleDecoder *self, const OsdWire *wire, OsdWireEvent event) {
    const gboolean spi = wire == &self->spi;
    if (event == OSD_WIRE_NOTHING || event == OSD_WIRE_CLOCK_FELL)
        return;
    osd_traffic_set_bus(self->traffic, spi ? "SPI" : "I²C");
    if (event == OSD_WIRE_ACK || event == OSD_WIRE_NAK) {
        osd_traffic_answer(self->traffic, event == OSD_WIRE_ACK);
    } else if (event == OSD_WIRE_BYTE && !spi && wire->bytes == 1) {
        osd_traffic_address(self->traffic, wire->byte >> 1, wire->byte & 1);
    } else if (event == OSD_WIRE_BYTE) {
        osd_traffic_byte(self->traffic, wire->byte);
    } else {
        if (wire->cut)
            osd_traffic_garble(self->traffic);
        osd_traffic_stop(self->traffic);
        if (spi && event == OSD_WIRE_START)
            osd_traffic_select(self->traffic);
        self->has_started |= event == OSD_WIRE_START;
    }
}

static void decode(OsdSampleDecoder *self, guint64 levels, double time_s) {
    const gboolean scl = level(self, levels, OSD_PROBE_SCL);
    const gboolean sck = level(self, levels, OSD_PROBE_SCK);
    const gboolean cs = level(self, levels, OSD_PROBE_CS);
    self->early_clocks +=
        !self->has_started && ((scl && !self->i2c.clock) || (sck && !self->spi.clock && !cs));
    osd_traffic_set_time(self->traffic, time_s);
    pass_on(self, &self->i2c,
            osd_wire_follow_i2c(&self->i2c, scl, level(self, levels, OSD_PROBE_SDA)));
    pass_on(self, &self->spi,
            osd_wire_follow_spi(&self->spi, sck, level(self, levels, OSD_PROBE_MOSI), cs));
}

static gboolean choose_probes(OsdSampleDecoder *self, GError **error) {
    if (self->channels != NULL)
        return osd_probes_parse(&self->probes, self->channels, self->names, error);
    if (osd_probes_find_by_name(&self->probes, self->names))
        return TRUE;
    if (!osd_probes_find_by_shape(&self->probes, self->held)) {
        g_autofree char *known = osd_channel_names_to_text(self->names);
        return osd_fail(error,
                        "cannot tell which of its channels (%s) are the bus; give --channels "
                        "scl=A,sda=B or sck=A,mosi=B,cs=C",
                        known);
    }
    g_autofree char *choice = osd_probes_to_text(&self->probes, self->names);
    g_autofree char *remark = g_strdup_printf("by their shapes, its channels are %s", choice);
    osd_traffic_remark(self->traffic, OSD_SEVERITY_NOTE, remark);
    return TRUE;
}

/* The first sample is no edge: a transfer that is under way then has lost its start. */
static gboolean decode_held(OsdSampleDecoder *self, GError **error) {
    if (!choose_probes(self, error))
        return FALSE;
    g_autoptr(GArray) held = g_steal_pointer(&self->held);
    const guint64 first = held->len > 0 ? g_array_index(held, OsdSample, 0).levels : 0;
    self->i2c = (OsdWire){.clock = level(self, first, OSD_PROBE_SCL),
                          .data = level(self, first, OSD_PROBE_SDA)};
    self->spi = (OsdWire){.clock = level(self, first, OSD_PROBE_SCK),
                          .select = level(self, first, OSD_PROBE_CS)};
    for (guint i = 0; i < held->len; i++) {
        const OsdSample *sample = &g_array_index(held, OsdSample, i);
        osd_traffic_set_line(self->traffic, sample->line);
        decode(self, sample->levels, sample->time_s);
    }
    return TRUE;
}

gboolean osd_sample_decoder_take(OsdSampleDecoder *self, guint64 levels, double time_s,
                                 GError **error) {
    self->last_time_s = time_s;
    if (self->held == NULL) {
        decode(self, levels, time_s);
        return TRUE;
    }
    const guint count = self->held->len;
    const OsdSample sample = {levels, time_s, osd_traffic_line(self->traffic)};
    if (count == 0 || g_array_index(self->held, OsdSample, count - 1).levels != levels)
        g_array_append_val(self->held, sample);
    return self->held->len < SURVEY_SAMPLES || decode_held(self, error);
}

gboolean osd_sample_decoder_finish(OsdSampleDecoder *self, GError **error) {
    if (self->held != NULL && !decode_held(self, error))
        return FALSE;
    osd_traffic_set_time(self->traffic, self->last_time_s);
    if (self->early_clocks > 1)
        osd_traffic_remark(self->traffic, OSD_SEVERITY_NOTE,
                           "it starts in the middle of a transfer, which is skipped");
    return TRUE;
}

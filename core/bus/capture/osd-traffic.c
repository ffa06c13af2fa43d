#include "bus/capture/osd-traffic.h"

#include "bus/osd-census.h"

#include <math.h>

#define LONGEST_S 1e10 /* Its nanoseconds fit 64 bits. */

enum { MAX_BUSES = 16, MAX_TRANSFER_BYTES = OSD_READ_MAX_BYTES };
enum { SURVEY_TRANSFERS = 1024, SURVEY_BYTES = 1 << 20 };

typedef struct {
    OsdTransferKind kind;
    guint8 address; /* As the capture gives it. */
    GByteArray *bytes;
    gboolean refused;
    guint accepted; /* If refused, the bytes before the NAK. */
    double time_s;
    guint line;
} Seen;

typedef struct {
    char *name;
    Seen *open;
} Bus;

struct OsdTraffic {
    Bus buses[MAX_BUSES];
    Bus *bus;
    guint line;
    double first_time_s, time_s; /* NAN until one is set. */

    GQueue whole; /* Seen */
    gsize bytes_so_far;
    Seen *given;
    guint64 frames; /* Given so far. */
    gboolean surveyed, ended;
    gboolean doubts_addresses, wide_addresses;
    gboolean any_ack;

    guint64 stray_bytes, excess_bytes, refused_bytes, garbled;
    OsdCensus refused;
    OsdDiagnostics *remarks;
};

static void seen_free(Seen *seen) {
    g_byte_array_unref(seen->bytes);
    g_free(seen);
}

OsdTraffic *osd_traffic_new(void) {
    OsdTraffic *self = g_new0(OsdTraffic, 1);
    self->bus = self->buses;
    self->first_time_s = self->time_s = NAN;
    self->remarks = osd_diagnostics_new();
    return self;
}

void osd_traffic_free(OsdTraffic *self) {
    for (guint i = 0; i < MAX_BUSES; i++) {
        g_free(self->buses[i].name);
        g_clear_pointer(&self->buses[i].open, seen_free);
    }
    g_queue_clear_full(&self->whole, (GDestroyNotify)seen_free);
    g_clear_pointer(&self->given, seen_free);
    osd_diagnostics_free(self->remarks);
    g_free(self);
}

void osd_traffic_doubt_addresses(OsdTraffic *self) {
    self->doubts_addresses = TRUE;
}

void osd_traffic_set_line(OsdTraffic *self, guint line) {
    self->line = line;
}

guint osd_traffic_line(const OsdTraffic *self) {
    return self->line;
}

void osd_traffic_set_time(OsdTraffic *self, double seconds) {
    self->time_s = seconds;
    if (isnan(self->first_time_s))
        self->first_time_s = seconds;
}

void osd_traffic_set_bus(OsdTraffic *self, const char *name) {
    Bus *bus = self->buses;
    while (bus < &self->buses[MAX_BUSES - 1] && bus->name != NULL && !g_str_equal(bus->name, name))
        bus++;
    if (bus->name == NULL)
        bus->name = g_strdup(name);
    self->bus = bus;
}

void osd_traffic_stop(OsdTraffic *self) {
    Seen *seen = g_steal_pointer(&self->bus->open);
    if (seen == NULL)
        return;
    self->bytes_so_far += seen->bytes->len;
    if (seen->kind == OSD_TRANSFER_SPI && seen->bytes->len == 0)
        seen_free(seen);
    else
        g_queue_push_tail(&self->whole, seen);
}

static void begin(OsdTraffic *self, OsdTransferKind kind, guint8 address) {
    osd_traffic_stop(self);
    self->bus->open = g_new(Seen, 1);
    *self->bus->open =
        (Seen){kind, address, g_byte_array_new(), .time_s = self->time_s, .line = self->line};
}

void osd_traffic_address(OsdTraffic *self, guint8 address, gboolean reads) {
    begin(self, reads ? OSD_TRANSFER_I2C_READ : OSD_TRANSFER_I2C_WRITE, address);
}

void osd_traffic_select(OsdTraffic *self) {
    begin(self, OSD_TRANSFER_SPI, 0);
}

void osd_traffic_byte(OsdTraffic *self, guint8 byte) {
    Seen *seen = self->bus->open;
    if (seen == NULL)
        self->stray_bytes++;
    else if (seen->bytes->len == MAX_TRANSFER_BYTES)
        self->excess_bytes++;
    else
        g_byte_array_append(seen->bytes, &byte, 1);
}

void osd_traffic_answer(OsdTraffic *self, gboolean acknowledged) {
    Seen *seen = self->bus->open;
    /* In a read it is the master that answers the bytes. */
    if (seen == NULL || (seen->kind != OSD_TRANSFER_I2C_WRITE && seen->bytes->len > 0))
        return;
    self->any_ack |= acknowledged;
    if (acknowledged || seen->refused)
        return;
    seen->refused = TRUE;
    seen->accepted = MAX(seen->bytes->len, 1) - 1;
}

void osd_traffic_garble(OsdTraffic *self) {
    self->garbled++;
}

void osd_traffic_remark(OsdTraffic *self, OsdSeverity severity, const char *text) {
    osd_diagnostics_add(self->remarks, severity, "", 0, "%s", text);
}

void osd_traffic_end(OsdTraffic *self) {
    for (guint i = 0; i < MAX_BUSES; i++) {
        self->bus = &self->buses[i];
        osd_traffic_stop(self);
    }
    self->ended = TRUE;
}

/* With the read bit, every write is to an even address and every read from an odd one. So it may be
 * without it, by chance; then the reading that finds a known chip is the likelier. */
static gboolean addresses_are_wide(const OsdTraffic *self) {
    OsdCensus narrow = {0};
    OsdCensus wide = {0};
    gboolean certain = FALSE;
    for (const GList *link = self->whole.head; link != NULL; link = link->next) {
        const Seen *seen = link->data;
        if (seen->kind == OSD_TRANSFER_SPI)
            continue;
        if (seen->address <= OSD_I2C_ADDRESS_MAX &&
            (seen->address & 1) != (seen->kind == OSD_TRANSFER_I2C_READ))
            return FALSE;
        certain |= seen->address > OSD_I2C_ADDRESS_MAX;
        narrow.i2c[seen->address & OSD_I2C_ADDRESS_MAX]++;
        wide.i2c[seen->address >> 1]++;
    }
    for (guint address = 0; address < OSD_I2C_ADDRESS_MAX; address += 2)
        certain |= narrow.i2c[address] > 0 && narrow.i2c[address + 1] > 0;
    return certain ||
           (osd_census_only_chip(&narrow) == NULL && osd_census_only_chip(&wide) != NULL);
}

static gboolean survey(OsdTraffic *self) {
    if (!self->ended && self->whole.length < SURVEY_TRANSFERS && self->bytes_so_far < SURVEY_BYTES)
        return FALSE;
    self->surveyed = TRUE;
    self->wide_addresses = self->doubts_addresses && addresses_are_wide(self);
    if (self->wide_addresses)
        osd_traffic_remark(self, OSD_SEVERITY_NOTE,
                           "its addresses are taken as eight bits, with the read bit");
    return TRUE;
}

static OsdTransfer transfer_of(OsdTraffic *self, const Seen *seen) {
    const gboolean wide = self->wide_addresses || seen->address > OSD_I2C_ADDRESS_MAX;
    OsdTransfer transfer = {seen->kind, seen->address >> wide, seen->bytes->data, seen->bytes->len};
    if (seen->refused && !self->any_ack && transfer.count > 0) {
        osd_traffic_remark(self, OSD_SEVERITY_WARNING,
                           "nothing on the bus acknowledges, so NAKs are ignored");
    } else if (seen->refused) {
        osd_census_add(&self->refused, &transfer);
        self->refused_bytes += transfer.count - seen->accepted;
        transfer.count = seen->accepted;
    }
    return transfer;
}

gboolean osd_traffic_next(OsdTraffic *self, guint64 frame_ns, OsdTransfer *transfer, guint *line) {
    const Seen *next = g_queue_peek_head(&self->whole);
    if ((!self->surveyed && !survey(self)) || (next == NULL && !self->ended))
        return FALSE;
    const double since_s = (next != NULL ? next->time_s : self->time_s) - self->first_time_s;
    const guint64 frames =
        since_s > 0 ? (guint64)(MIN(since_s, LONGEST_S) * 1e9) / MAX(frame_ns, 1) : 0;
    *line = next != NULL ? next->line : self->line;
    if (frames > self->frames) {
        *transfer = (OsdTransfer){.kind = OSD_TRANSFER_FRAMES, .count = frames - self->frames};
        self->frames = frames;
        return TRUE;
    }
    if (next == NULL)
        return FALSE;
    g_clear_pointer(&self->given, seen_free);
    self->given = g_queue_pop_head(&self->whole);
    *transfer = transfer_of(self, self->given);
    return TRUE;
}

void osd_traffic_report(const OsdTraffic *self, const char *path, OsdDiagnostics *diagnostics) {
    for (guint i = 0; i < osd_diagnostics_length(self->remarks); i++) {
        const OsdDiagnostic *remark = osd_diagnostics_get(self->remarks, i);
        osd_diagnostics_add(diagnostics, remark->severity, path, 0, "%s", remark->cause);
    }
    g_autofree char *refused = osd_census_to_text(&self->refused);
    if (*refused != '\0')
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, path, 0, "transfers that met a NAK: %s",
                            refused);
    const struct {
        guint64 count;
        const char *what;
    } skipped[] = {
        {self->refused_bytes, "the bytes from a NAK on"},
        {self->stray_bytes, "the bytes of transfers whose start it missed"},
        {self->excess_bytes, "the bytes past the first MiB of a transfer"},
        {self->garbled, "pieces that make no whole byte or transfer"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(skipped); i++) {
        if (skipped[i].count > 0)
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, path, 0,
                                "skipped %s: %" G_GUINT64_FORMAT, skipped[i].what,
                                skipped[i].count);
    }
}

#include "bus/capture/osd-probes.h"

#include "base/osd-error.h"
#include "bus/osd-wire.h"

enum { MAX_GUESSED_CHANNELS = 16 };

/* Our own word first, and then others that people use, in the order of their likelihood. */
static const char *const *const aliases[OSD_PROBE_COUNT] = {
    [OSD_PROBE_SCL] = (const char *const[]){"scl", "sclk", "sck", "clk", "clock", NULL},
    [OSD_PROBE_SDA] = (const char *const[]){"sda", "sdat", "data", NULL},
    [OSD_PROBE_SCK] = (const char *const[]){"sck", "sclk", "clk", "clock", NULL},
    [OSD_PROBE_MOSI] =
        (const char *const[]){"mosi", "copi", "sdi", "sdin", "din", "si", "data", "sda", NULL},
    [OSD_PROBE_CS] =
        (const char *const[]){"cs", "ncs", "csn", "csb", "ss", "nss", "ssb", "enable", NULL},
};

static const OsdProbes no_probes = {
    {OSD_PROBE_NONE, OSD_PROBE_NONE, OSD_PROBE_NONE, OSD_PROBE_NONE, OSD_PROBE_NONE}};

char *osd_channel_names_to_text(const GPtrArray *names) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", (const char *)names->pdata[i]);
    return g_string_free(text, FALSE);
}

char *osd_probes_to_text(const OsdProbes *self, const GPtrArray *names) {
    GString *text = g_string_new(NULL);
    for (guint probe = 0; probe < OSD_PROBE_COUNT; probe++) {
        if (self->channels[probe] != OSD_PROBE_NONE)
            g_string_append_printf(text, "%s%s=%s", text->len > 0 ? "," : "", aliases[probe][0],
                                   (const char *)names->pdata[self->channels[probe]]);
    }
    return g_string_free(text, FALSE);
}

static guint count_found(const OsdProbes *self, OsdProbe first, OsdProbe last) {
    guint count = 0;
    for (OsdProbe probe = first; probe <= last; probe++)
        count += self->channels[probe] != OSD_PROBE_NONE;
    return count;
}

static gboolean parse_channel(const char *word, const GPtrArray *names, int *channel,
                              GError **error) {
    for (*channel = 0; *channel < (int)names->len; ++*channel) {
        if (g_ascii_strcasecmp(word, names->pdata[*channel]) == 0)
            return TRUE;
    }
    gint64 number = 0;
    if (names->len > 0 && g_ascii_string_to_signed(word, 10, 0, names->len - 1, &number, NULL)) {
        *channel = (int)number;
        return TRUE;
    }
    g_autofree char *known = osd_channel_names_to_text(names);
    return osd_fail(error, "--channels: it has no channel '%s', but %s", word, known);
}

gboolean osd_probes_parse(OsdProbes *self, const char *text, const GPtrArray *names,
                          GError **error) {
    *self = no_probes;
    g_auto(GStrv) pairs = g_strsplit_set(text, ",:", -1);
    for (char **pair = pairs; *pair != NULL; pair++) {
        g_auto(GStrv) parts = g_strsplit(*pair, "=", 2);
        OsdProbe probe = g_strv_length(parts) == 2 ? 0 : OSD_PROBE_COUNT;
        while (probe < OSD_PROBE_COUNT &&
               g_ascii_strcasecmp(g_strstrip(parts[0]), aliases[probe][0]) != 0)
            probe++;
        if (probe == OSD_PROBE_COUNT)
            return osd_fail(error,
                            "--channels: '%s' is not scl, sda, sck, mosi or cs, with '=' and "
                            "a channel",
                            *pair);
        if (!parse_channel(g_strstrip(parts[1]), names, &self->channels[probe], error))
            return FALSE;
    }
    const guint i2c = count_found(self, OSD_PROBE_SCL, OSD_PROBE_SDA);
    const guint spi = count_found(self, OSD_PROBE_SCK, OSD_PROBE_CS);
    return (i2c % 2 == 0 && spi % 3 == 0 && i2c + spi > 0) ||
           osd_fail(error, "--channels needs scl and sda, or sck, mosi and cs");
}

/* "I2C_SCL", "/CS" and "CS#" each have the word. */
static gboolean has_word(const char *name, const char *word) {
    g_autofree char *plain = g_strcanon(g_ascii_strdown(name, -1), G_CSET_a_2_z, ' ');
    g_auto(GStrv) words = g_strsplit(plain, " ", -1);
    return g_strv_contains((const char *const *)words, word);
}

static gboolean find_bus_by_name(OsdProbes *self, const GPtrArray *names, OsdProbe first,
                                 OsdProbe last, guint64 *taken) {
    OsdProbes found = *self;
    guint64 used = *taken;
    for (OsdProbe probe = first; probe <= last; probe++) {
        int *channel = &found.channels[probe];
        for (const char *const *alias = aliases[probe]; *alias != NULL; alias++) {
            for (guint i = 0; i < names->len && *channel == OSD_PROBE_NONE; i++) {
                if (!(used >> i & 1) && has_word(names->pdata[i], *alias))
                    *channel = (int)i;
            }
        }
        if (*channel == OSD_PROBE_NONE)
            return FALSE;
        used |= G_GUINT64_CONSTANT(1) << *channel;
    }
    *self = found;
    *taken = used;
    return TRUE;
}

gboolean osd_probes_find_by_name(OsdProbes *self, const GPtrArray *names) {
    *self = no_probes;
    guint64 taken = 0;
    const gboolean spi = find_bus_by_name(self, names, OSD_PROBE_SCK, OSD_PROBE_CS, &taken);
    return find_bus_by_name(self, names, OSD_PROBE_SCL, OSD_PROBE_SDA, &taken) || spi;
}

/* The bytes of transfers that end between two bytes, less a share for each that does not. On SPI,
 * `other` is the select. */
static gint64 score(const GArray *samples, gboolean spi, int clock, int other) {
    OsdWire wire = OSD_WIRE_AT_REST;
    gint64 total = 0;
    for (guint i = 0; i < samples->len; i++) {
        const guint64 levels = g_array_index(samples, OsdSample, i).levels;
        const gboolean a = levels >> clock & 1;
        const gboolean b = levels >> other & 1;
        const OsdWire before = wire;
        if (i == 0)
            wire = (OsdWire){.clock = a, .data = b, .select = b};
        const OsdWireEvent event =
            spi ? osd_wire_follow_spi(&wire, a, 0, b) : osd_wire_follow_i2c(&wire, a, b);
        const gboolean whole = !wire.cut && before.bytes > 0 && (spi || before.bits == 1);
        if (before.open && (event == OSD_WIRE_START || event == OSD_WIRE_STOP))
            total += whole ? (gint64)before.bytes * 2 : -1;
    }
    return total;
}

static GArray *moving_channels(const GArray *samples) {
    guint64 moved = 0;
    for (guint i = 1; i < samples->len; i++)
        moved |= g_array_index(samples, OsdSample, i).levels ^
                 g_array_index(samples, OsdSample, 0).levels;
    GArray *channels = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < OSD_PROBES_MAX_CHANNELS && channels->len < MAX_GUESSED_CHANNELS; i++) {
        if (moved >> i & 1)
            g_array_append_val(channels, i);
    }
    return channels;
}

/* Nothing in their shapes tells MOSI from MISO, so SPI is found only if one line is left for it. */
gboolean osd_probes_find_by_shape(OsdProbes *self, const GArray *samples) {
    g_autoptr(GArray) moving = moving_channels(samples);
    const int *channels = (const int *)moving->data;
    gint64 best = 0;
    *self = no_probes;
    for (guint a = 0; a < moving->len; a++) {
        for (guint b = 0; b < moving->len; b++) {
            const gint64 i2c = a != b ? score(samples, FALSE, channels[a], channels[b]) : 0;
            const gint64 spi = a != b ? score(samples, TRUE, channels[a], channels[b]) : 0;
            if (MAX(i2c, spi) <= best)
                continue;
            best = MAX(i2c, spi);
            *self = no_probes;
            if (i2c >= spi) {
                self->channels[OSD_PROBE_SCL] = channels[a];
                self->channels[OSD_PROBE_SDA] = channels[b];
            } else if (moving->len == 3) {
                self->channels[OSD_PROBE_SCK] = channels[a];
                self->channels[OSD_PROBE_CS] = channels[b];
                self->channels[OSD_PROBE_MOSI] = channels[3 - a - b];
            }
        }
    }
    return count_found(self, 0, OSD_PROBE_COUNT - 1) > 0;
}

/* The annotations that sigrok-cli prints for its I²C and SPI decoders:
 *   10369-10462 i2c-1: Address write: 1A
 *   spi-1: AF 11 80 */
#include "base/osd-error.h"
#include "bus/capture/osd-capture-format.h"

enum { BITS_IN_A_WORD = 8 };

typedef struct {
    gint64 sample; /* Negative if the line has none. */
    const char *decoder;
    char *text;
} Annotation;

struct OsdCaptureReader {
    OsdTraffic *traffic;
    double sample_hz;
    gboolean has_samples, has_addresses, has_i2c_data;
    /* Unless told which to print, the SPI decoder prints for each word its bits and itself, and
     * then the burst; each for MISO first, if it has that too. */
    guint bits, words_to_come;
    gboolean has_bits, has_miso, miso_given;
    guint64 bursts, longest_burst;
};

static char *unquote(char *text) {
    text = g_strstrip(text);
    char *closing = text[0] == '"' ? strchr(text + 1, '"') : NULL;
    if (closing == NULL)
        return text;
    *closing = '\0';
    return text + 1;
}

static gboolean parse_annotation(char *line, Annotation *annotation) {
    line += strspn(line, " \t");
    annotation->sample = g_ascii_isdigit(*line) ? g_ascii_strtoll(line, NULL, 10) : -1;
    if (annotation->sample >= 0)
        line += strspn(line, "0123456789- \t");
    char *colon = strchr(line, ':');
    if (colon == NULL || strcspn(line, " \t,;") < (gsize)(colon - line))
        return FALSE;
    *colon = '\0';
    annotation->decoder = line;
    annotation->text = unquote(colon + 1);
    return TRUE;
}

static gboolean begins(const char *text, const char *start) {
    return g_ascii_strncasecmp(text, start, strlen(start)) == 0;
}

static gboolean is_i2c(const Annotation *annotation) {
    return begins(annotation->decoder, "i2c") || begins(annotation->decoder, "I²C");
}

static gboolean is_spi(const Annotation *annotation) {
    return begins(annotation->decoder, "spi") && !g_ascii_isalpha(annotation->decoder[3]);
}

static OsdCaptureReader *open_text(const char *first_line, const OsdCaptureHints *hints,
                                   OsdTraffic *traffic, GError **error) {
    g_autofree char *line = g_strdup(first_line);
    Annotation annotation;
    if (!parse_annotation(line, &annotation) || !(is_i2c(&annotation) || is_spi(&annotation)))
        return NULL;
    const OsdCaptureReader reader = {.traffic = traffic, .sample_hz = hints->sample_hz};
    return g_memdup2(&reader, sizeof reader);
}

static gboolean parse_byte(const char *word, guint8 *byte, GError **error) {
    guint64 value = 0;
    if (!g_ascii_string_to_unsigned(word, 16, 0, 0xff, &value, NULL))
        return osd_fail(error, "'%.40s' is not a byte in hex", word);
    *byte = value;
    return TRUE;
}

static gboolean take_i2c(OsdCaptureReader *self, char *text, GError **error) {
    /* PulseView puts the name of the annotation's row first. */
    if (begins(text, "Address/data: "))
        text += strlen("Address/data: ");
    char *value = strchr(text, ':');
    const gboolean is_address = begins(text, "Address ");
    guint8 byte = 0;
    if (value != NULL && (is_address || begins(text, "Data "))) {
        if (!parse_byte(g_strstrip(value + 1), &byte, error))
            return FALSE;
        if (is_address)
            osd_traffic_address(self->traffic, byte, begins(text, "Address read"));
        else
            osd_traffic_byte(self->traffic, byte);
        self->has_addresses |= is_address;
        self->has_i2c_data |= !is_address;
    } else if (begins(text, "ACK") || begins(text, "NACK")) {
        osd_traffic_answer(self->traffic, begins(text, "ACK"));
    } else if (begins(text, "Start") || begins(text, "Stop")) {
        osd_traffic_stop(self->traffic);
    }
    return TRUE;
}

/* Whether the line is one of those that a full listing has beside MOSI's burst. */
static gboolean is_spi_detail(OsdCaptureReader *self, const char *text) {
    if (strlen(text) == 1) {
        self->has_bits = TRUE;
        self->has_miso |= ++self->bits > BITS_IN_A_WORD;
        self->words_to_come = self->bits / BITS_IN_A_WORD;
        self->miso_given = FALSE;
        return TRUE;
    }
    self->bits = 0;
    if (self->words_to_come > 0) {
        self->words_to_come--;
        return TRUE;
    }
    self->miso_given = self->has_miso && !self->miso_given;
    return self->miso_given;
}

static gboolean take_spi(OsdCaptureReader *self, char *text, GError **error) {
    if (is_spi_detail(self, text) || *text == '\0')
        return TRUE;
    osd_traffic_select(self->traffic);
    guint64 count = 0;
    char *rest = NULL;
    for (char *word = strtok_r(text, " ", &rest); word != NULL; word = strtok_r(NULL, " ", &rest)) {
        guint8 byte = 0;
        if (!parse_byte(word, &byte, error))
            return FALSE;
        osd_traffic_byte(self->traffic, byte);
        count++;
    }
    osd_traffic_stop(self->traffic);
    self->bursts++;
    self->longest_burst = MAX(self->longest_burst, count);
    return TRUE;
}

static gboolean take(OsdCaptureReader *self, char *line, GError **error) {
    Annotation annotation;
    if (line[strspn(line, " \t")] == '\0' || line[strspn(line, " \t")] == '#')
        return TRUE;
    if (!parse_annotation(line, &annotation))
        return osd_fail(error, "'%.40s' is no annotation of sigrok-cli", line);
    self->has_samples |= annotation.sample >= 0;
    if (annotation.sample >= 0 && self->sample_hz > 0)
        osd_traffic_set_time(self->traffic, annotation.sample / self->sample_hz);
    if (!is_i2c(&annotation) && !is_spi(&annotation))
        return TRUE;
    osd_traffic_set_bus(self->traffic, annotation.decoder);
    return is_i2c(&annotation) ? take_i2c(self, annotation.text, error)
                               : take_spi(self, annotation.text, error);
}

static gboolean finish(OsdCaptureReader *self, GError **error) {
    if (self->has_i2c_data && !self->has_addresses)
        return osd_fail(error, "it has no addresses; run sigrok-cli with -A i2c=addr-data");
    if (self->has_bits ? self->bursts == 0 : self->bursts > 1 && self->longest_burst == 1)
        return osd_fail(error, "it does not show where SPI bursts end; give the decoder a cs, and "
                               "run sigrok-cli with -A spi=mosi-transfer");
    if (self->has_samples && self->sample_hz == 0)
        osd_traffic_remark(self->traffic, OSD_SEVERITY_NOTE,
                           "no frames pass, as it has no sample rate; --sample-rate gives one");
    return TRUE;
}

const OsdCaptureFormat osd_sigrok_text = {
    .open = open_text,
    .take = take,
    .finish = finish,
};

#include "osd-capture-flags.h"

#include "base/osd-error.h"

void osd_capture_flags_clear(OsdCaptureFlags *self) {
    g_free(self->channels);
    g_free(self->rate);
}

GOptionEntry osd_capture_flags_channels_entry(OsdCaptureFlags *self) {
    return (GOptionEntry){.long_name = "channels",
                          .arg = G_OPTION_ARG_STRING,
                          .arg_data = &self->channels,
                          .description = "The bus in raw samples: scl=A,sda=B or sck=A,mosi=B,cs=C",
                          .arg_description = "LIST"};
}

GOptionEntry osd_capture_flags_rate_entry(OsdCaptureFlags *self) {
    return (GOptionEntry){.long_name = "sample-rate",
                          .arg = G_OPTION_ARG_STRING,
                          .arg_data = &self->rate,
                          .description =
                              "For the sample numbers in sigrok-cli's text, such as 4MHz",
                          .arg_description = "RATE"};
}

/* As sigrok writes it: "4000000", "4M", "500 kHz". */
static gboolean parse_rate(const char *text, double *hz, GError **error) {
    char *unit = NULL;
    *hz = g_ascii_strtod(text, &unit);
    unit += strspn(unit, " ");
    static const char prefixes[] = "kmg";
    const char *prefix = *unit != '\0' ? strchr(prefixes, g_ascii_tolower(*unit)) : NULL;
    for (const char *step = prefixes; prefix != NULL && step <= prefix; step++)
        *hz *= 1000;
    unit += prefix != NULL;
    return (*hz >= 1 && *hz <= 1e12 && (*unit == '\0' || g_ascii_strcasecmp(unit, "Hz") == 0)) ||
           osd_fail(error, "--sample-rate: '%s' is not a rate such as 4MHz", text);
}

gboolean osd_capture_flags_to_hints(const OsdCaptureFlags *self, OsdCaptureHints *hints,
                                    GError **error) {
    *hints = (OsdCaptureHints){.channels = self->channels};
    return self->rate == NULL || parse_rate(self->rate, &hints->sample_hz, error);
}

#include "osd-playback-flags.h"

#include "base/osd-error.h"
#include "bus/osd-replay.h"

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

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_autofree char *channels = NULL;
    g_autofree char *rate = NULL;
    const GOptionEntry entries[] = {
        {"channels", 0, 0, G_OPTION_ARG_STRING, &channels,
         "The bus in raw samples: scl=A,sda=B or sck=A,mosi=B,cs=C", "LIST"},
        {"sample-rate", 0, 0, G_OPTION_ARG_STRING, &rate,
         "For the sample numbers in sigrok-cli's text, such as 4MHz", "RATE"},
        {NULL},
    };
    g_auto(OsdPlaybackFlags) flags = {0};
    g_auto(GStrv) operands = osd_playback_flags_parse(&flags, self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    OsdReplayOptions options = {.hints = {.channels = channels}};
    g_autoptr(GError) error = NULL;
    if (!osd_playback_flags_to_options(&flags, &options.playback, &error) ||
        (rate != NULL && !parse_rate(rate, &options.hints.sample_hz, &error)))
        return osd_playback_flags_refuse(self, error);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    return osd_playback_conclude(osd_replay(operands[0], &options, diagnostics), diagnostics);
}

const OsdCommand osd_command_replay = {
    .name = "replay",
    .operands = "TRACE -o OUT",
    .summary = "Play bus traffic to an emulated chip, and save the frame",
    .details = "TRACE is a .bus file, a sigrok session, sigrok-cli's text, a CSV of Saleae Logic,\n"
               "or a VCD. Flags override a trace's own first lines. The bytes of each read are\n"
               "printed as a line of hex.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};

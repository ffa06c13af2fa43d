#include "osd-capture-flags.h"
#include "osd-playback-flags.h"

#include "bus/osd-replay.h"

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(OsdCaptureFlags) capture = {0};
    const GOptionEntry entries[] = {
        osd_capture_flags_channels_entry(&capture),
        osd_capture_flags_rate_entry(&capture),
        {NULL},
    };
    g_auto(OsdPlaybackFlags) flags = {0};
    g_auto(GStrv) operands = osd_playback_flags_parse(&flags, self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    OsdReplayOptions options = {0};
    g_autoptr(GError) error = NULL;
    if (!osd_playback_flags_to_options(&flags, &options.playback, &error) ||
        !osd_capture_flags_to_hints(&capture, &options.hints, &error))
        return osd_playback_flags_refuse(self, error);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    G_GNUC_UNUSED g_autoptr(OsdFrame) saved = osd_replay(operands[0], &options, diagnostics);
    return osd_command_report_sorted(diagnostics);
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

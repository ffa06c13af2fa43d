#include "osd-capture-flags.h"
#include "osd-playback-flags.h"

#include "takeover/osd-takeover.h"

/* The steps up to and including a line of the file. */
static guint position_of_line(const OsdInspection *inspection, guint line) {
    guint position = osd_inspection_length(inspection);
    while (position > 0 && osd_inspection_step(inspection, position - 1).source.line > line)
        position--;
    return position;
}

static gboolean lacks_lines(const OsdInspection *inspection) {
    const guint length = osd_inspection_length(inspection);
    return length > 0 && osd_inspection_step(inspection, length - 1).source.line == 0;
}

static void take_over(const char *path, const OsdReplayOptions *options, int until,
                      const char *project, OsdDiagnostics *diagnostics) {
    g_autoptr(OsdInspection) inspection = osd_inspection_load(path, options, diagnostics);
    if (inspection == NULL)
        return;
    if (until > 0 && lacks_lines(inspection))
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0,
                            "it has no lines, so --until is ignored; 'replay --bus' writes it as "
                            "a trace, which has");
    const guint asked = position_of_line(inspection, until > 0 ? (guint)until : G_MAXUINT);
    const guint position = osd_takeover_find_position(inspection, asked);
    if (position != asked)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, path,
                            osd_inspection_step(inspection, position - 1).source.line,
                            "the OSD closes later, so this is the picture that is taken");
    osd_take_over(inspection, position, path, project, diagnostics);
}

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(OsdPlaybackFlags) flags = {0};
    g_autofree char *project = NULL;
    g_auto(OsdCaptureFlags) capture = {0};
    int until = 0;
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &project, "The new project", "PROJECT"},
        {"until", 0, 0, G_OPTION_ARG_INT, &until, "Take the picture after this line of the file",
         "LINE"},
        osd_capture_flags_channels_entry(&capture),
        osd_capture_flags_rate_entry(&capture),
        {NULL},
    };
    g_auto(GStrv) operands = osd_board_flags_parse(&flags, self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    if (project == NULL || *project == '\0')
        return osd_command_wrong_call(self, "it needs -o PROJECT");
    if (until < 0)
        return osd_command_wrong_call(self, "--until counts from 1");
    OsdReplayOptions options = {0};
    g_autoptr(GError) error = NULL;
    if (!osd_board_flags_to_overrides(&flags, &options.playback.overrides, &error) ||
        !osd_capture_flags_to_hints(&capture, &options.hints, &error))
        return osd_playback_flags_refuse(self, error);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    if (g_file_test(project, G_FILE_TEST_EXISTS))
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, project, 0, "it exists already");
    else
        take_over(operands[0], &options, until, project, diagnostics);
    return osd_command_report(diagnostics);
}

const OsdCommand osd_command_takeover = {
    .name = "takeover",
    .operands = "TRACE -o PROJECT",
    .summary = "Make a project of the screen that a trace or capture draws",
    .details = "TRACE is anything that 'replay' takes. The project is built and compared with it,\n"
               "and warnings say what could not be carried over. No file is overwritten.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};

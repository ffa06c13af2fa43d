#include "osd-command.h"

#include "base/osd-error.h"
#include "bus/osd-replay.h"
#include "chip/osd-chip-host.h"
#include "video/osd-panel.h"

#include <stdio.h>

typedef struct {
    char *chip, *rom, *modeline, *panel, *video, *bus, *out;
    gboolean explain;
} Flags;

static void flags_clear(Flags *self) {
    char *texts[] = {self->chip,  self->rom, self->modeline, self->panel,
                     self->video, self->bus, self->out};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, flags_clear)

static gboolean check_outputs(const Flags *flags, GError **error) {
    if (flags->out == NULL && flags->bus == NULL && !flags->explain)
        return osd_fail(error, "it needs -o OUT, or --explain or --bus");
    if (flags->out != NULL && g_strcmp0(flags->out, flags->bus) == 0)
        return osd_fail(error, "-o and --bus name the same file");
    return flags->out == NULL || osd_frame_check_name(flags->out, error);
}

/* `modeline` is the room for one that is given as text. */
static gboolean choose_raster(const Flags *flags, OsdModeline *modeline,
                              OsdTraceOverrides *overrides, GError **error) {
    if (flags->modeline != NULL && flags->panel != NULL)
        return osd_fail(error, "give --modeline or --panel, not both");
    if (flags->modeline != NULL) {
        overrides->modeline = modeline;
        return osd_modeline_parse(flags->modeline, modeline, error);
    }
    if (flags->panel == NULL)
        return TRUE;
    const OsdPanel *panel = osd_panel_find(flags->panel, error);
    overrides->modeline = panel != NULL ? &panel->modeline : NULL;
    return panel != NULL;
}

static void print(const char *lines, gpointer unused) {
    fputs(lines, stdout);
}

static OsdExit replay(const OsdCommand *self, const char *trace, const Flags *flags) {
    OsdReplayOptions options = {.overrides = {.rom_path = flags->rom, .video = flags->video},
                                .explain = flags->explain,
                                .print = print,
                                .bus_path = flags->bus,
                                .frame_path = flags->out};
    OsdModeline modeline;
    g_autoptr(GError) error = NULL;
    if (!check_outputs(flags, &error) ||
        !choose_raster(flags, &modeline, &options.overrides, &error) ||
        (flags->chip != NULL &&
         (options.overrides.chip = osd_chip_find(flags->chip, &error)) == NULL))
        return osd_command_wrong_call(self, "%s", error->message);

    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdFrame *frame = osd_replay(trace, &options, diagnostics);
    g_clear_pointer(&frame, osd_frame_free);
    fflush(stdout);
    osd_diagnostics_sort(diagnostics);
    const OsdExit status = osd_command_report(diagnostics);
    if (!ferror(stdout))
        return status;
    fputs("osdsmith: error: cannot write the output\n", stderr);
    return OSD_EXIT_BAD_INPUT;
}

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_auto(Flags) flags = {0};
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &flags.out, "The frame, as .png or .ppm", "OUT"},
        {"chip", 0, 0, G_OPTION_ARG_STRING, &flags.chip, "The chip (see 'osdsmith chips')", "ID"},
        {"rom", 0, 0, G_OPTION_ARG_FILENAME, &flags.rom, "The font ROM, raw or Intel HEX", "FILE"},
        {"modeline", 0, 0, G_OPTION_ARG_STRING, &flags.modeline, "The raster, as in X11", "TEXT"},
        {"panel", 0, 0, G_OPTION_ARG_STRING, &flags.panel,
         "A panel's raster (see 'osdsmith panels')", "ID"},
        {"video", 0, 0, G_OPTION_ARG_FILENAME, &flags.video,
         "RRGGBB, an image file, or bars, checker, gradient, grid or ramp", "V"},
        {"explain", 0, 0, G_OPTION_ARG_NONE, &flags.explain,
         "Decode each byte, and warn of what is forbidden or assumed", NULL},
        {"bus", 0, 0, G_OPTION_ARG_FILENAME, &flags.bus, "Write the traffic as a trace", "FILE"},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, entries, arguments);
    return operands != NULL ? replay(self, operands[0], &flags) : OSD_EXIT_WRONG_CALL;
}

const OsdCommand osd_command_replay = {
    .name = "replay",
    .operands = "TRACE -o OUT",
    .summary = "Play bus traffic to an emulated chip, and save the frame",
    .details = "TRACE is a .bus file, or the CSV of Saleae Logic's I²C analyser. Flags override\n"
               "the trace's own first lines. The bytes of each read are printed as a line of hex.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};

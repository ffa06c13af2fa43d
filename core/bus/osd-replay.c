#include "bus/osd-replay.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "bus/osd-census.h"
#include "bus/osd-trace-spool.h"
#include "video/panel/osd-panel.h"

typedef struct {
    const char *path;
    OsdReplayOptions options;
    OsdTrace *trace;
    OsdDiagnostics *diagnostics;
    guint earlier_errors;
} Replay;

static gboolean is_sound(const Replay *self) {
    return osd_diagnostics_count(self->diagnostics, OSD_SEVERITY_ERROR) == self->earlier_errors;
}

/* Reads the rest, which also reports its bad lines. `spool` may be NULL. */
static OsdCensus count_traffic(OsdTrace *trace, OsdTraceSpool *spool) {
    OsdCensus census = {0};
    guint line = 0;
    for (OsdTransfer transfer; osd_trace_next(trace, &transfer, &line);) {
        osd_census_add(&census, &transfer);
        if (spool != NULL)
            osd_trace_spool_add(spool, &transfer);
    }
    return census;
}

/* This takes a reading of its own, which a pipe does not allow. */
static const OsdChip *guess_chip(const Replay *self) {
    if (!osd_trace_is_capture(self->trace) || !g_file_test(self->path, G_FILE_TEST_IS_REGULAR))
        return NULL;
    g_autoptr(OsdTrace) trace = osd_trace_open(self->path, &self->options.hints, NULL);
    const OsdCensus census = trace != NULL ? count_traffic(trace, NULL) : (OsdCensus){0};
    const OsdChip *chip = osd_census_only_chip(&census);
    if (chip != NULL)
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_NOTE, self->path, 0,
                            "its addresses point to the %s, so it is replayed with --chip %s",
                            chip->name, chip->id);
    return chip;
}

static void ask_for_chip(const Replay *self, const OsdCensus *census, OsdSeverity severity) {
    g_autofree char *traffic = osd_census_to_text(census);
    g_autofree char *advice = osd_census_advice(census, NULL);
    if (!osd_trace_is_capture(self->trace))
        osd_diagnostics_add(self->diagnostics, severity, self->path, 0,
                            "it names no chip: begin it with a line 'chip ID', or give --chip%s",
                            advice);
    else if (*traffic == '\0')
        osd_diagnostics_add(self->diagnostics, severity, self->path, 0, "it holds no traffic");
    else
        osd_diagnostics_add(self->diagnostics, severity, self->path, 0,
                            "%s; its transfers are %s%s",
                            *advice != '\0' ? "the traffic does not tell which chip it is for"
                                            : "none of the traffic is for a chip that is installed",
                            traffic, advice);
}

/* A capture can be written as a trace without knowing its chip. */
static void convert(const Replay *self) {
    const OsdPlaybackOptions *options = &self->options.playback;
    const OsdModeline *modeline = options->overrides.modeline;
    const OsdTraceHeader header = {.modeline =
                                       modeline != NULL ? *modeline : osd_panel_get(0)->modeline};
    osd_trace_set_frame_ns(self->trace, osd_modeline_frame_ns(&header.modeline));
    g_autoptr(OsdTraceSpool) spool = osd_trace_spool_new(&header);
    const OsdCensus census = count_traffic(self->trace, spool);
    if (!is_sound(self))
        return;
    ask_for_chip(self, &census, OSD_SEVERITY_WARNING);
    g_autoptr(GError) error = NULL;
    if (osd_path_same_file(self->path, options->bus_path))
        osd_fail(&error, "writing it would replace an input");
    else
        osd_trace_spool_save(spool, options->bus_path, &error);
    if (error != NULL)
        osd_diagnostics_add_error(self->diagnostics, options->bus_path, error);
}

static void tell_skipped(const Replay *self, const OsdChip *chip, const OsdCensus *skipped,
                         guint64 taken) {
    g_autofree char *list = osd_census_to_text(skipped);
    guint line = 0;
    if (*list == '\0') {
        if (taken == 0 && osd_trace_setting(self->trace, OSD_TRACE_CHIP, &line) == NULL)
            osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_WARNING, self->path, 0,
                                "it holds no traffic");
        return;
    }
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_NOTE, self->path, 0,
                        "skipped the transfers that the %s does not answer: %s", chip->name, list);
    g_autofree char *address = g_strdup_printf("whose 7-bit address is %02x", chip->i2c_address);
    g_autofree char *advice = osd_census_advice(skipped, chip);
    if (taken == 0)
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_WARNING, self->path, 0,
                            "none of the traffic is for the %s, %s%s", chip->name,
                            chip->i2c_address != 0 ? address : "which is on SPI", advice);
}

static OsdFrame *play(const Replay *self, const OsdTraceSetup *setup) {
    osd_trace_set_frame_ns(self->trace, osd_modeline_frame_ns(&setup->modeline));
    g_autoptr(OsdPlayback) playback =
        osd_playback_new(self->path, setup, &self->options.playback, self->diagnostics);
    OsdCensus skipped = {0};
    guint64 taken = 0;
    guint line = 0;
    for (OsdTransfer transfer; osd_trace_next(self->trace, &transfer, &line);) {
        if (!is_sound(self))
            continue;
        if (!osd_playback_play(playback, &transfer, line))
            osd_census_add(&skipped, &transfer);
        else if (transfer.kind != OSD_TRANSFER_FRAMES)
            taken++;
    }
    if (!is_sound(self))
        return NULL;
    tell_skipped(self, setup->chip, &skipped, taken);
    return osd_playback_finish(playback);
}

OsdFrame *osd_replay(const char *path, const OsdReplayOptions *options,
                     OsdDiagnostics *diagnostics) {
    Replay self = {.path = path,
                   .diagnostics = diagnostics,
                   .earlier_errors = osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR)};
    if (options != NULL)
        self.options = *options;
    g_autoptr(OsdTrace) trace = self.trace = osd_trace_open(path, &self.options.hints, diagnostics);
    if (trace == NULL)
        return NULL;
    OsdPlaybackOptions *playback = &self.options.playback;
    guint line = 0;
    const gboolean named =
        playback->overrides.chip != NULL || osd_trace_setting(trace, OSD_TRACE_CHIP, &line) != NULL;
    if (!named)
        playback->overrides.chip = guess_chip(&self);
    const gboolean has_chip = named || playback->overrides.chip != NULL;
    if (!has_chip && osd_trace_is_capture(trace) && playback->bus_path != NULL &&
        playback->frame_path == NULL && !playback->explain) {
        convert(&self);
        return NULL;
    }
    g_autoptr(OsdTraceSetup) setup =
        osd_trace_setup_new(trace, path, &playback->overrides, diagnostics);
    if (setup != NULL)
        return play(&self, setup);
    const OsdCensus census = count_traffic(trace, NULL);
    if (!has_chip && (is_sound(&self) || !osd_trace_is_capture(trace)))
        ask_for_chip(&self, &census, OSD_SEVERITY_ERROR);
    return NULL;
}

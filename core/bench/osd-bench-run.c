#include "bench/osd-bench-run.h"

#include "chip/osd-stand-in.h"
#include "video/panel/osd-panel.h"

static OsdBenchSetup setup_of(const OsdRunOptions *options) {
    const OsdTraceOverrides *given = &options->playback.overrides;
    const OsdPanel *usual = osd_panel_find(given->chip->default_panel, NULL);
    return (OsdBenchSetup){
        .chip = given->chip,
        .modeline = given->modeline != NULL ? *given->modeline
                                            : (usual != NULL ? usual : osd_panel_get(0))->modeline,
        .wiring = options->wiring,
        .finds_bus = options->finds_bus,
        .project = options->project,
    };
}

gboolean osd_run_options_check(const OsdRunOptions *options, GError **error) {
    const OsdBenchSetup setup = setup_of(options);
    return osd_bench_setup_check(&setup, error) &&
           osd_key_plan_check(&options->keys, &setup, error);
}

static void on_traffic(const OsdTransfer *transfer, gpointer playback) {
    osd_playback_play(playback, transfer, 0);
}

OsdFrame *osd_bench_run(const char *path, const OsdRunOptions *options,
                        OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFirmwareImage) firmware = osd_firmware_image_load(path, &error);
    if (firmware == NULL) {
        osd_diagnostics_add_error(diagnostics, path, error);
        return NULL;
    }
    OsdPlaybackOptions outputs = options->playback;
    g_autofree char *found =
        outputs.overrides.rom_path == NULL ? osd_firmware_find_rom(path, diagnostics) : NULL;
    if (found != NULL)
        outputs.overrides.rom_path = found;
    if (!outputs.explain)
        outputs.print = NULL;
    g_autoptr(OsdTraceSetup) board =
        osd_trace_setup_new(NULL, path, &outputs.overrides, diagnostics);
    if (board == NULL)
        return NULL;

    OsdBenchSetup setup = setup_of(options);
    g_autoptr(GBytes) rom = setup.rom =
        board->rom != NULL ? g_bytes_ref(board->rom) : osd_stand_in_rom(board->chip);
    g_autoptr(OsdBench) bench = osd_bench_new(&setup, firmware);
    g_autoptr(OsdPlayback) playback = osd_playback_new(path, board, &outputs, diagnostics);
    OsdKeyPlan plan = options->keys;
    plan.listener = on_traffic;
    plan.listener_data = playback;
    return osd_key_plan_play(&plan, &setup, bench, path, diagnostics)
               ? osd_playback_finish(playback)
               : NULL;
}

#include "inspect/osd-lab.h"

#include "bench/osd-bench.h"
#include "bench/osd-stroke.h"
#include "chip/osd-stand-in.h"
#include "preview/osd-preview.h"

#define MS G_GUINT64_CONSTANT(1000000)

enum { SILENCE_MS = 2000, PAUSE_MS = 40 };

/* A key of the firmware's board that is on its way down and up. */
typedef struct {
    guint key;
    OsdStroke stroke;
    guint64 ms;
    gboolean is_let_go;
} Press;

struct OsdLab {
    char *path;
    OsdDiagnostics *messages;
    OsdInspection *inspection;
    OsdProject *project; /* Whose keys it has; NULL for a trace. */
    char *cause;         /* Of the next transfer. */

    OsdPreview *preview;
    OsdRecording *recording;

    OsdBench *bench;
    OsdWiring wiring;
    GArray *presses; /* Press */
};

static OsdLab *lab_new(const char *path) {
    OsdLab *self = g_new0(OsdLab, 1);
    self->path = g_strdup(path);
    self->messages = osd_diagnostics_new();
    self->cause = g_strdup("power-on");
    self->presses = g_array_new(FALSE, FALSE, sizeof(Press));
    return self;
}

void osd_lab_free(OsdLab *self) {
    g_clear_pointer(&self->bench, osd_bench_free);
    g_clear_pointer(&self->preview, osd_preview_free);
    g_clear_pointer(&self->recording, osd_recording_free);
    g_clear_pointer(&self->inspection, osd_inspection_free);
    g_clear_pointer(&self->project, osd_project_unref);
    g_array_unref(self->presses);
    osd_diagnostics_free(self->messages);
    g_free(self->cause);
    g_free(self->path);
    g_free(self);
}

static void add_step(OsdLab *self, const OsdTransfer *transfer, guint64 measured_ns) {
    g_autofree char *cause =
        transfer->kind != OSD_TRANSFER_FRAMES ? g_steal_pointer(&self->cause) : NULL;
    osd_inspection_add(self->inspection, transfer,
                       (OsdStepSource){.measured_ns = measured_ns, .cause = cause});
}

static void copy_traffic(OsdLab *self) {
    for (guint i = 0; i < osd_recording_length(self->recording); i++) {
        const OsdTransfer transfer = osd_recording_get(self->recording, i);
        add_step(self, &transfer, 0);
    }
    osd_recording_clear(self->recording);
}

OsdLab *osd_lab_new_for_design(OsdBuild *build, const OsdScreen *screen,
                               const OsdLanguage *language, const OsdFrame *video) {
    OsdLab *self = lab_new(NULL);
    self->project = osd_project_ref(build->project);
    self->inspection =
        osd_inspection_new(build->job->chip, &build->job->modeline, build->allocation->rom, video);
    self->recording = osd_recording_new();
    self->preview = osd_preview_new(build, self->recording);
    osd_preview_set_language(self->preview, language);
    osd_preview_open(self->preview, screen);
    osd_preview_settle(self->preview);
    copy_traffic(self);
    return self;
}

OsdLab *osd_lab_new_for_trace(const char *path, const OsdTraceOverrides *overrides) {
    OsdLab *self = lab_new(path);
    /* Nothing is printed, but explaining adds the warnings of what is forbidden or assumed. */
    const OsdReplayOptions options = {.playback = {.overrides = *overrides, .explain = TRUE}};
    self->inspection = osd_inspection_load(self->path, &options, self->messages);
    return self;
}

static void on_traffic(const OsdTransfer *transfer, gpointer user_data) {
    OsdLab *self = user_data;
    add_step(self, transfer, osd_bench_transfer_ns(self->bench));
}

static gboolean choose_rom(OsdLab *self, const OsdBuild *build, const char *named, GBytes **rom) {
    g_autofree char *found =
        named == NULL ? osd_firmware_find_rom(self->path, self->messages) : NULL;
    const OsdTraceOverrides board = {build->job->chip, &build->job->modeline,
                                     named != NULL ? named : found, NULL};
    g_autoptr(OsdTraceSetup) setup = osd_trace_setup_new(NULL, self->path, &board, self->messages);
    if (setup == NULL)
        return FALSE;
    GBytes *own = setup->rom != NULL ? setup->rom : build->allocation->rom;
    *rom = own != NULL ? g_bytes_ref(own) : osd_stand_in_rom(setup->chip);
    return TRUE;
}

OsdLab *osd_lab_new_for_firmware(const char *path, const OsdBuild *build, const char *rom_path,
                                 const OsdFrame *video) {
    OsdLab *self = lab_new(path);
    self->project = osd_project_ref(build->project);
    self->wiring = osd_wiring_of_target(build->project, build->job->target);
    OsdBenchSetup setup = {
        .chip = build->job->chip, .modeline = build->job->modeline, .wiring = self->wiring};
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFirmwareImage) firmware = osd_firmware_image_load(path, &error);
    g_autoptr(GBytes) rom = NULL;
    if (firmware == NULL || !osd_bench_setup_check(&setup, &error)) {
        osd_diagnostics_add_error(self->messages, path, error);
    } else if (choose_rom(self, build, rom_path, &rom)) {
        setup.rom = rom;
        self->inspection = osd_inspection_new(setup.chip, &setup.modeline, rom, video);
        osd_inspection_tone_video(self->inspection);
        self->bench = osd_bench_new(&setup, firmware);
        osd_bench_listen(self->bench, on_traffic, self);
    }
    return self;
}

const OsdInspection *osd_lab_inspection(const OsdLab *self) {
    return self->inspection;
}

static void append_messages(GString *text, const OsdDiagnostics *messages) {
    for (guint i = 0; i < osd_diagnostics_length(messages); i++) {
        const OsdDiagnostic *one = osd_diagnostics_get(messages, i);
        g_autofree char *name = g_path_get_basename(one->path);
        g_autofree char *line = osd_message_format(one->severity, name, one->line, one->cause);
        g_string_append_printf(text, "%s\n", line);
    }
}

char *osd_lab_messages(const OsdLab *self) {
    g_autoptr(OsdDiagnostics) live = osd_diagnostics_new();
    if (self->bench != NULL)
        osd_bench_report(self->bench, self->path, live);
    if (self->bench != NULL && osd_bench_chip_bytes(self->bench) == 0 &&
        osd_bench_time_ns(self->bench) > SILENCE_MS * MS) {
        g_autofree char *instead = osd_bench_explain_silence(self->bench);
        osd_diagnostics_add(live, OSD_SEVERITY_WARNING, self->path, 0,
                            "the firmware has not spoken to the chip: %s", instead);
    }
    GString *text = g_string_new(NULL);
    append_messages(text, self->messages);
    append_messages(text, live);
    return g_string_free(text, FALSE);
}

const char *osd_lab_fault(const OsdLab *self) {
    for (guint i = 0; i < osd_diagnostics_length(self->messages); i++) {
        const OsdDiagnostic *message = osd_diagnostics_get(self->messages, i);
        if (message->severity == OSD_SEVERITY_ERROR)
            return message->cause;
    }
    return NULL;
}

gboolean osd_lab_set_key(OsdLab *self, guint key, gboolean down) {
    for (guint i = 0; i < self->presses->len; i++)
        g_array_index(self->presses, Press, i).is_let_go |=
            g_array_index(self->presses, Press, i).key == key;
    if (!down || self->inspection == NULL || self->project == NULL ||
        key >= self->project->keys->len)
        return !down;
    g_free(self->cause);
    self->cause =
        g_strdup_printf("key %s", ((const OsdNamed *)self->project->keys->pdata[key])->id);
    if (self->preview != NULL) {
        osd_preview_press(self->preview, key);
        copy_traffic(self);
        return TRUE;
    }
    const Press press = {.key = key,
                         .stroke = osd_stroke_of_key(self->project, &self->wiring, key)};
    if (press.stroke.pins != 0)
        g_array_append_val(self->presses, press);
    return press.stroke.pins != 0;
}

gboolean osd_lab_can_run(const OsdLab *self) {
    return self->bench != NULL && osd_lab_fault(self) == NULL;
}

/* Keys that are held go on together. Behind one that is let go, the next waits for its end and for
 * a pause, so that the firmware tells quick presses apart. */
static void move_keys(OsdLab *self) {
    OsdMcuPins pins = 0;
    for (guint i = 0; i < self->presses->len; i++) {
        Press *press = &g_array_index(self->presses, Press, i);
        const guint least_ms = press->stroke.least_ms;
        if (!press->is_let_go || press->ms < least_ms)
            pins |= osd_stroke_pins_at(&press->stroke, press->ms);
        if (press->is_let_go || press->ms < least_ms)
            press->ms++;
        if (press->ms > least_ms + PAUSE_MS)
            g_array_remove_index(self->presses, i--);
        else if (press->is_let_go)
            break;
    }
    osd_bench_set_key_pins(self->bench, pins);
}

void osd_lab_run(OsdLab *self, guint milliseconds) {
    g_autoptr(GError) error = NULL;
    for (; milliseconds > 0 && osd_lab_can_run(self); milliseconds--) {
        move_keys(self);
        if (!osd_bench_advance(self->bench, MS, &error))
            osd_diagnostics_add_error(self->messages, self->path, error);
        else if (osd_inspection_is_full(self->inspection))
            osd_diagnostics_add(self->messages, OSD_SEVERITY_ERROR, self->path, 0,
                                "the inspector is full after %u steps; restart the firmware",
                                osd_inspection_length(self->inspection));
    }
}

double osd_lab_seconds(const OsdLab *self) {
    return self->bench != NULL ? (double)osd_bench_time_ns(self->bench) / 1e9 : 0;
}

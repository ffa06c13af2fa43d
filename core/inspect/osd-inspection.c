#include "inspect/osd-inspection.h"

#include "bus/osd-explanation.h"
#include "bus/osd-recording.h"
#include "panel/osd-glass.h"

enum { STEPS_A_SNAPSHOT = 256, SEARCHED_STEPS = 4096, DECODED_BYTES = 4096 };
enum { I2C_KHZ = 100, I2C_CLOCKS_A_BYTE = 9, SPI_KHZ = 1000, SPI_CLOCKS_A_BYTE = 8 };

struct OsdInspection {
    OsdRecording *recording;
    GArray *steps;        /* OsdStep, without its transfer */
    GPtrArray *snapshots; /* OsdEmulator, at every STEPS_A_SNAPSHOT positions */
    OsdEmulator *last;
    OsdFrame *video;
    GStringChunk *texts;
    gboolean is_full, tones_video;
};

OsdInspection *osd_inspection_new(const OsdChip *chip, const OsdModeline *modeline, GBytes *rom,
                                  const OsdFrame *video) {
    OsdInspection *self = g_new(OsdInspection, 1);
    *self = (OsdInspection){
        .recording = osd_recording_new(),
        .steps = g_array_new(FALSE, FALSE, sizeof(OsdStep)),
        .snapshots = g_ptr_array_new_with_free_func((GDestroyNotify)osd_emulator_free),
        .last = osd_emulator_new(chip, modeline, rom),
        .video = osd_frame_copy(video),
        .texts = g_string_chunk_new(1 << 14),
    };
    return self;
}

static void on_begin(const OsdTraceSetup *setup, GBytes *rom, gpointer result) {
    *(OsdInspection **)result =
        osd_inspection_new(setup->chip, &setup->modeline, rom, setup->video);
}

static void on_transfer(const OsdTransfer *transfer, guint line, gpointer result) {
    osd_inspection_add(*(OsdInspection **)result, transfer, (OsdStepSource){.line = line});
}

OsdInspection *osd_inspection_load(const char *path, const OsdReplayOptions *options,
                                   OsdDiagnostics *diagnostics) {
    g_autoptr(OsdInspection) self = NULL;
    OsdReplayOptions own = options != NULL ? *options : (OsdReplayOptions){0};
    own.playback.listener = (OsdPlaybackListener){on_begin, on_transfer, &self};
    g_autoptr(OsdFrame) frame = osd_replay(path, &own, diagnostics);
    if (frame == NULL)
        return NULL;
    if (self->is_full)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0,
                            "only its first %u steps are shown: the inspector holds %d, and %d MiB",
                            self->steps->len, OSD_INSPECTION_MAX_STEPS,
                            OSD_INSPECTION_MAX_BYTES >> 20);
    return g_steal_pointer(&self);
}

void osd_inspection_free(OsdInspection *self) {
    osd_recording_free(self->recording);
    g_array_unref(self->steps);
    g_ptr_array_unref(self->snapshots);
    osd_emulator_free(self->last);
    osd_frame_free(self->video);
    g_string_chunk_free(self->texts);
    g_free(self);
}

void osd_inspection_tone_video(OsdInspection *self) {
    self->tones_video = TRUE;
}

static guint64 bus_bytes_of(const OsdTransfer *transfer) {
    if (transfer->kind == OSD_TRANSFER_FRAMES)
        return 0;
    return transfer->count + osd_transfer_has_address(transfer);
}

static double transfer_ms(const OsdTransfer *transfer, guint64 measured_ns) {
    if (measured_ns > 0)
        return (double)measured_ns / 1e6;
    const double bytes = (double)bus_bytes_of(transfer);
    return transfer->kind == OSD_TRANSFER_SPI ? bytes * SPI_CLOCKS_A_BYTE / SPI_KHZ
                                              : bytes * I2C_CLOCKS_A_BYTE / I2C_KHZ;
}

void osd_inspection_add(OsdInspection *self, const OsdTransfer *transfer, OsdStepSource source) {
    const guint index = self->steps->len;
    const OsdStep before =
        index > 0 ? g_array_index(self->steps, OsdStep, index - 1) : (OsdStep){0};
    self->is_full |= index == OSD_INSPECTION_MAX_STEPS ||
                     before.total_bytes + bus_bytes_of(transfer) > OSD_INSPECTION_MAX_BYTES;
    if (self->is_full)
        return;
    osd_recording_add(self->recording, transfer);
    if (osd_recording_length(self->recording) == index) {
        osd_emulator_transfer(self->last, transfer, NULL);
        return;
    }
    if (index % STEPS_A_SNAPSHOT == 0)
        g_ptr_array_add(self->snapshots, osd_emulator_copy(self->last));
    g_autoptr(OsdExplanation) explanation = osd_explain(self->last, transfer, NULL, NULL);
    g_autofree char *summary = osd_explanation_summary(explanation);
    if (source.cause != NULL)
        source.cause = g_string_chunk_insert_const(self->texts, source.cause);
    OsdStep step = {.source = source,
                    .summary = g_string_chunk_insert_const(self->texts, summary),
                    .for_chip = osd_explanation_is_for_chip(explanation),
                    .bus_bytes = bus_bytes_of(transfer),
                    .ms = transfer_ms(transfer, source.measured_ns)};
    step.total_bytes = before.total_bytes + step.bus_bytes;
    step.total_ms = before.total_ms + step.ms;
    g_array_append_val(self->steps, step);
}

gboolean osd_inspection_is_full(const OsdInspection *self) {
    return self->is_full;
}

OsdRect osd_inspection_area(const OsdInspection *self) {
    return osd_frame_area(self->video);
}

guint osd_inspection_length(const OsdInspection *self) {
    return self->steps->len;
}

OsdStep osd_inspection_step(const OsdInspection *self, guint index) {
    g_return_val_if_fail(index < self->steps->len, (OsdStep){0});
    OsdStep step = g_array_index(self->steps, OsdStep, index);
    step.transfer = osd_recording_get(self->recording, index);
    if (step.transfer.kind == OSD_TRANSFER_FRAMES)
        step.ms = (double)step.transfer.count *
                  (double)osd_modeline_frame_ns(&osd_emulator_board(self->last)->modeline) / 1e6;
    return step;
}

static void play_step(const OsdInspection *self, OsdEmulator *chip, guint index) {
    const OsdTransfer transfer = osd_recording_get(self->recording, index);
    osd_emulator_transfer(chip, &transfer, NULL);
}

OsdEmulator *osd_inspection_chip_at(const OsdInspection *self, guint position) {
    if (position >= self->steps->len)
        return osd_emulator_copy(self->last);
    OsdEmulator *chip = osd_emulator_copy(self->snapshots->pdata[position / STEPS_A_SNAPSHOT]);
    for (guint index = position - position % STEPS_A_SNAPSHOT; index < position; index++)
        play_step(self, chip, index);
    return chip;
}

OsdFrame *osd_inspection_draw(const OsdInspection *self, OsdEmulator *chip) {
    if (self->tones_video)
        return osd_glass_of_emulator(chip, self->video, NULL);
    OsdFrame *frame = osd_frame_copy(self->video);
    osd_emulator_draw(chip, frame);
    return frame;
}

char *osd_inspection_decode(const OsdInspection *self, guint index) {
    OsdTransfer transfer = osd_recording_get(self->recording, index);
    const guint64 left_out = transfer.kind != OSD_TRANSFER_FRAMES
                                 ? transfer.count - MIN(transfer.count, DECODED_BYTES)
                                 : 0;
    transfer.count -= left_out;
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(self, index);
    g_autoptr(OsdExplanation) explanation = osd_explain(chip, &transfer, NULL, NULL);
    g_autofree char *details = osd_explanation_details(explanation, "");
    GString *text = g_string_new(NULL);
    osd_trace_append_transfer(text, &transfer);
    g_string_append_printf(text, "\n%s", details);
    if (left_out > 0)
        g_string_append_printf(text, "and %" G_GUINT64_FORMAT " more bytes\n", left_out);
    return g_string_free(text, FALSE);
}

static guint32 word_of(const OsdEmulator *chip, guint address) {
    g_autoptr(OsdSurvey) survey = osd_survey_new_of_memory(chip);
    return address < survey->display_ram->len ? g_array_index(survey->display_ram, guint32, address)
                                              : 0;
}

static gboolean find_change_between(const OsdInspection *self, guint first, guint end,
                                    guint address, guint *index) {
    g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(self, first);
    gboolean found = FALSE;
    guint32 word = word_of(chip, address);
    for (guint i = first; i < end; i++) {
        play_step(self, chip, i);
        const guint32 before = word;
        word = word_of(chip, address);
        if (word != before) {
            *index = i;
            found = TRUE;
        }
    }
    return found;
}

gboolean osd_inspection_find_change(const OsdInspection *self, guint position, guint address,
                                    guint *index) {
    for (guint end = position; end > 0 && position - end < SEARCHED_STEPS;) {
        const guint first = (end - 1) - (end - 1) % STEPS_A_SNAPSHOT;
        if (find_change_between(self, first, end, address, index))
            return TRUE;
        end = first;
    }
    return FALSE;
}

#include "bus/osd-replay.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "bus/osd-explanation.h"
#include "bus/osd-recording.h"
#include "chip/osd-font-image.h"
#include "chip/osd-review.h"
#include "chip/osd-stand-in.h"
#include "video/osd-video.h"

enum { SPI_SLOT = OSD_I2C_ADDRESS_MAX + 1 };

typedef struct {
    const char *path;
    const OsdReplayOptions *options;
    const OsdTraceSetup *setup;
    OsdDiagnostics *diagnostics;
    OsdEmulator *emulator;
    /* Without a ROM, a twin runs on another one. The ROM shows if their frames differ. */
    OsdEmulator *twin;
    OsdReview *review;
    OsdRecording *recording;
    GString *output;
    guint64 taken;
    guint64 skipped[SPI_SLOT + 1]; /* Transfers, by address. */
} Player;

static OsdEmulator *new_twin(const OsdTraceSetup *setup, gboolean has_stand_ins) {
    const OsdFontImage *layout = setup->chip->font_image;
    if (setup->rom != NULL || layout == NULL)
        return NULL;
    const guint8 fill = has_stand_ins ? layout->fill : ~layout->fill;
    g_autoptr(GBytes) rom = g_bytes_new_take(
        memset(g_malloc(layout->image_bytes), fill, layout->image_bytes), layout->image_bytes);
    return osd_emulator_new(setup->chip, &setup->modeline, rom);
}

static void flush_output(Player *self) {
    if (self->options->print != NULL && self->output->len > 0)
        self->options->print(self->output->str, self->options->print_data);
    g_string_truncate(self->output, 0);
}

static void switch_on(Player *self) {
    const OsdTraceSetup *setup = self->setup;
    g_autoptr(GBytes) stand_ins = setup->rom == NULL ? osd_stand_in_rom(setup->chip) : NULL;
    self->emulator =
        osd_emulator_new(setup->chip, &setup->modeline, stand_ins != NULL ? stand_ins : setup->rom);
    self->twin = new_twin(setup, stand_ins != NULL);
    self->output = g_string_new(NULL);
    if (self->options->bus_path != NULL)
        self->recording = osd_recording_new();
    if (self->options->explain) {
        self->review = osd_review_new(setup->chip, self->path, self->diagnostics);
        const OsdTraceHeader header = {NULL, setup->chip, setup->modeline, setup->rom_path,
                                       setup->video_source};
        osd_trace_append_header(self->output, &header);
        flush_output(self);
    }
}

static void switch_off(Player *self) {
    osd_emulator_free(self->emulator);
    g_clear_pointer(&self->twin, osd_emulator_free);
    g_clear_pointer(&self->review, osd_review_free);
    g_clear_pointer(&self->recording, osd_recording_free);
    g_string_free(self->output, TRUE);
}

static gboolean send_plainly(Player *self, const OsdTransfer *transfer) {
    if (transfer->kind != OSD_TRANSFER_I2C_READ)
        return osd_emulator_transfer(self->emulator, transfer, NULL);
    g_autofree guint8 *reply = g_malloc(transfer->count);
    const gboolean taken = osd_emulator_transfer(self->emulator, transfer, reply);
    osd_trace_append_bytes(self->output, reply, transfer->count);
    g_string_append_c(self->output, '\n');
    return taken;
}

static gboolean send_explained(Player *self, const OsdTransfer *transfer, guint line) {
    osd_review_move_to(self->review, line);
    g_autoptr(OsdExplanation) explanation =
        osd_explain(self->emulator, transfer, NULL, self->review);
    if (transfer->kind == OSD_TRANSFER_FRAMES && transfer->count > 0)
        osd_review_frame(self->review, self->emulator);
    g_autofree char *details = osd_explanation_details(explanation, "    # ");
    osd_trace_append_transfer(self->output, transfer);
    g_string_append_printf(self->output, "  # line %u\n%s", line, details);
    return osd_explanation_is_for_chip(explanation);
}

static void play(Player *self, const OsdTransfer *transfer, guint line) {
    const gboolean taken =
        self->review != NULL ? send_explained(self, transfer, line) : send_plainly(self, transfer);
    flush_output(self);
    if (!taken)
        self->skipped[osd_transfer_has_address(transfer) ? transfer->address : SPI_SLOT]++;
    else if (transfer->kind != OSD_TRANSFER_FRAMES)
        self->taken++;
    if (self->twin != NULL)
        osd_emulator_transfer(self->twin, transfer, NULL);
    if (self->recording != NULL)
        osd_recording_add(self->recording, transfer);
}

static void tell_skipped(const Player *self) {
    const OsdChip *chip = self->setup->chip;
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint slot = 0; slot <= SPI_SLOT; slot++) {
        if (self->skipped[slot] == 0)
            continue;
        g_string_append_printf(list, "%s%" G_GUINT64_FORMAT, list->len > 0 ? ", " : "",
                               self->skipped[slot]);
        if (slot == SPI_SLOT)
            g_string_append(list, " on SPI");
        else
            g_string_append_printf(list, " to %02x", slot);
    }
    if (list->len == 0)
        return;
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_NOTE, self->path, 0,
                        "skipped the transfers that the %s does not answer: %s", chip->name,
                        list->str);
    g_autofree char *address = g_strdup_printf("whose 7-bit address is %02x", chip->i2c_address);
    if (self->taken == 0)
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_WARNING, self->path, 0,
                            "none of the traffic is for the %s, %s", chip->name,
                            chip->i2c_address != 0 ? address : "which is on SPI");
}

static OsdFrame *draw(OsdEmulator *emulator, const OsdFrame *video) {
    OsdFrame *frame = osd_frame_copy(video);
    osd_emulator_draw(emulator, frame);
    return frame;
}

static void tell_missing_rom(const Player *self, const OsdFrame *frame) {
    g_autoptr(OsdFrame) other = self->twin != NULL ? draw(self->twin, self->setup->video) : NULL;
    if (other == NULL || osd_frame_equal(frame, other))
        return;
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_NOTE, self->path, 0,
                        "no ROM was given, so its glyphs are %s; name one with 'rom' or --rom",
                        self->setup->chip->emulator->fixed_glyphs > 0 ? "stand-ins" : "blank");
}

static gboolean save_recording(const Player *self, GError **error) {
    const OsdTraceSetup *setup = self->setup;
    const char *out = self->options->bus_path;
    g_autofree char *rom = setup->rom_path != NULL ? osd_path_from(out, setup->rom_path) : NULL;
    g_autofree char *video = osd_video_is_file(setup->video_source)
                                 ? osd_path_from(out, setup->video_source)
                                 : g_strdup(setup->video_source);
    const OsdTraceHeader header = {NULL, setup->chip, setup->modeline, rom, video};
    g_autofree char *text = osd_recording_to_trace(self->recording, &header);
    return osd_file_write_text(out, text, error);
}

static gboolean spares_inputs(const Player *self, const char *out, GError **error) {
    const char *video = self->setup->video_source;
    const char *const inputs[] = {self->path, self->setup->rom_path,
                                  osd_video_is_file(video) ? video : NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++) {
        if (osd_path_same_file(inputs[i], out))
            return osd_fail_at(error, out, 0, "writing it would replace an input of this replay");
    }
    return TRUE;
}

static gboolean save(const Player *self, const OsdFrame *frame, GError **error) {
    const char *frame_path = self->options->frame_path;
    const char *bus_path = self->options->bus_path;
    if (!spares_inputs(self, frame_path, error) || !spares_inputs(self, bus_path, error))
        return FALSE;
    if (frame_path != NULL && !osd_frame_save(frame, frame_path, error))
        return osd_error_locate(error, frame_path, 0);
    return bus_path == NULL || save_recording(self, error) || osd_error_locate(error, bus_path, 0);
}

static OsdFrame *finish(const Player *self) {
    if (self->review != NULL) {
        osd_review_move_to(self->review, 0);
        osd_review_frame(self->review, self->emulator);
    }
    g_autoptr(OsdFrame) frame = draw(self->emulator, self->setup->video);
    tell_skipped(self);
    tell_missing_rom(self, frame);
    g_autoptr(GError) error = NULL;
    if (save(self, frame, &error))
        return g_steal_pointer(&frame);
    osd_diagnostics_add_error(self->diagnostics, self->path, error);
    return NULL;
}

OsdFrame *osd_replay(const char *path, const OsdReplayOptions *options,
                     OsdDiagnostics *diagnostics) {
    static const OsdReplayOptions defaults;
    options = options != NULL ? options : &defaults;
    const guint errors = osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR);
    g_autoptr(OsdTrace) trace = osd_trace_open(path, diagnostics);
    if (trace == NULL)
        return NULL;
    g_autoptr(OsdTraceSetup) setup =
        osd_trace_setup_new(trace, path, &options->overrides, diagnostics);
    OsdTransfer transfer;
    guint line = 0;
    if (setup == NULL) {
        while (osd_trace_next(trace, &transfer, &line))
            continue; /* The other bad lines are reported in the same run. */
        return NULL;
    }
    osd_trace_set_frame_ns(trace, osd_modeline_frame_ns(&setup->modeline));
    Player player = {.path = path, .options = options, .setup = setup, .diagnostics = diagnostics};
    switch_on(&player);
    while (osd_trace_next(trace, &transfer, &line)) {
        if (osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) == errors)
            play(&player, &transfer, line);
    }
    OsdFrame *frame =
        osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) == errors ? finish(&player) : NULL;
    if (frame != NULL && line == 0 && osd_trace_setting(trace, OSD_TRACE_CHIP, &line) == NULL)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, path, 0, "it holds no traffic");
    switch_off(&player);
    return frame;
}

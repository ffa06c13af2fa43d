#include "bus/osd-playback.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "bus/osd-explanation.h"
#include "bus/osd-trace-spool.h"
#include "chip/osd-font-image.h"
#include "chip/osd-review.h"
#include "chip/osd-stand-in.h"
#include "panel/osd-glass.h"
#include "video/osd-video.h"

struct OsdPlayback {
    const char *path;
    const OsdPlaybackOptions *options;
    const OsdTraceSetup *setup;
    OsdDiagnostics *diagnostics;
    OsdEmulator *emulator;
    /* Without a ROM, a twin runs on another one. The ROM shows if their frames differ. */
    OsdEmulator *twin;
    OsdReview *review;
    OsdTraceSpool *spool;
    GString *output;
};

static OsdEmulator *new_twin(const OsdTraceSetup *setup, gboolean has_stand_ins) {
    const OsdFontImage *layout = setup->chip->font_image;
    if (setup->rom != NULL || layout == NULL)
        return NULL;
    const guint8 fill = has_stand_ins ? layout->fill : ~layout->fill;
    g_autoptr(GBytes) rom = g_bytes_new_take(
        memset(g_malloc(layout->image_bytes), fill, layout->image_bytes), layout->image_bytes);
    return osd_emulator_new(setup->chip, &setup->modeline, rom);
}

static void flush_output(OsdPlayback *self) {
    if (self->options->print != NULL && self->output->len > 0)
        self->options->print(self->output->str, self->options->print_data);
    g_string_truncate(self->output, 0);
}

static OsdTraceSpool *new_spool(const OsdTraceSetup *setup, const char *out) {
    g_autofree char *rom = setup->rom_path != NULL ? osd_path_from(out, setup->rom_path) : NULL;
    g_autofree char *video = osd_video_is_file(setup->video_source)
                                 ? osd_path_from(out, setup->video_source)
                                 : g_strdup(setup->video_source);
    return osd_trace_spool_new(&(OsdTraceHeader){NULL, setup->chip, setup->modeline, rom, video});
}

OsdPlayback *osd_playback_new(const char *path, const OsdTraceSetup *setup,
                              const OsdPlaybackOptions *options, OsdDiagnostics *diagnostics) {
    OsdPlayback *self = g_new(OsdPlayback, 1);
    *self =
        (OsdPlayback){.path = path, .options = options, .setup = setup, .diagnostics = diagnostics};
    g_autoptr(GBytes) stand_ins = setup->rom == NULL ? osd_stand_in_rom(setup->chip) : NULL;
    GBytes *rom = stand_ins != NULL ? stand_ins : setup->rom;
    self->emulator = osd_emulator_new(setup->chip, &setup->modeline, rom);
    if (options->listener.begin != NULL)
        options->listener.begin(setup, rom, options->listener.data);
    self->twin = new_twin(setup, stand_ins != NULL);
    self->output = g_string_new(NULL);
    if (self->options->bus_path != NULL)
        self->spool = new_spool(setup, options->bus_path);
    if (self->options->explain) {
        self->review = osd_review_new(setup->chip, self->path, self->diagnostics);
        const OsdTraceHeader header = {NULL, setup->chip, setup->modeline, setup->rom_path,
                                       setup->video_source};
        osd_trace_append_header(self->output, &header);
        flush_output(self);
    }
    return self;
}

void osd_playback_free(OsdPlayback *self) {
    osd_emulator_free(self->emulator);
    g_clear_pointer(&self->twin, osd_emulator_free);
    g_clear_pointer(&self->review, osd_review_free);
    g_clear_pointer(&self->spool, osd_trace_spool_free);
    g_string_free(self->output, TRUE);
    g_free(self);
}

static gboolean send_plainly(OsdPlayback *self, const OsdTransfer *transfer) {
    if (transfer->kind != OSD_TRANSFER_I2C_READ)
        return osd_emulator_transfer(self->emulator, transfer, NULL);
    g_autofree guint8 *reply = g_malloc(transfer->count);
    const gboolean taken = osd_emulator_transfer(self->emulator, transfer, reply);
    osd_trace_append_bytes(self->output, reply, transfer->count);
    g_string_append_c(self->output, '\n');
    return taken;
}

static gboolean send_explained(OsdPlayback *self, const OsdTransfer *transfer, guint line) {
    osd_review_move_to(self->review, line);
    g_autoptr(OsdExplanation) explanation =
        osd_explain(self->emulator, transfer, NULL, self->review);
    if (transfer->kind == OSD_TRANSFER_FRAMES && transfer->count > 0)
        osd_review_frame(self->review, self->emulator);
    if (self->options->print == NULL)
        return osd_explanation_is_for_chip(explanation);
    g_autofree char *details = osd_explanation_details(explanation, "    # ");
    osd_trace_append_transfer(self->output, transfer);
    if (line > 0)
        g_string_append_printf(self->output, "  # line %u", line);
    g_string_append_printf(self->output, "\n%s", details);
    return osd_explanation_is_for_chip(explanation);
}

gboolean osd_playback_play(OsdPlayback *self, const OsdTransfer *transfer, guint line) {
    const gboolean taken =
        self->review != NULL ? send_explained(self, transfer, line) : send_plainly(self, transfer);
    flush_output(self);
    if (self->twin != NULL)
        osd_emulator_transfer(self->twin, transfer, NULL);
    if (self->spool != NULL)
        osd_trace_spool_add(self->spool, transfer);
    if (self->options->listener.hear != NULL)
        self->options->listener.hear(transfer, line, self->options->listener.data);
    return taken;
}

static OsdFrame *draw(const OsdPlayback *self, OsdEmulator *emulator) {
    const OsdPlaybackOptions *options = self->options;
    if (options->look)
        return osd_glass_of_emulator(emulator, self->setup->video,
                                     options->panel != NULL
                                         ? options->panel
                                         : osd_panel_find(self->setup->chip->default_panel, NULL));
    if (options->tones_video)
        return osd_glass_of_emulator(emulator, self->setup->video, NULL);
    OsdFrame *frame = osd_frame_copy(self->setup->video);
    osd_emulator_draw(emulator, frame);
    return frame;
}

static void tell_missing_rom(const OsdPlayback *self, const OsdFrame *frame) {
    g_autoptr(OsdFrame) other = self->twin != NULL ? draw(self, self->twin) : NULL;
    if (other == NULL || osd_frame_equal(frame, other))
        return;
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_NOTE, self->path, 0,
                        "no ROM was given, so its glyphs are %s; name one with --rom",
                        self->setup->chip->emulator->fixed_glyphs > 0 ? "stand-ins" : "blank");
}

static gboolean spares_inputs(const OsdPlayback *self, const char *out, GError **error) {
    const char *video = self->setup->video_source;
    const char *const inputs[] = {self->path, self->setup->rom_path,
                                  osd_video_is_file(video) ? video : NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(inputs); i++) {
        if (osd_path_same_file(inputs[i], out))
            return osd_fail_at(error, out, 0, "writing it would replace an input");
    }
    return TRUE;
}

static gboolean save(const OsdPlayback *self, const OsdFrame *frame, GError **error) {
    const char *frame_path = self->options->frame_path;
    const char *bus_path = self->options->bus_path;
    if (!spares_inputs(self, frame_path, error) || !spares_inputs(self, bus_path, error))
        return FALSE;
    if (frame_path != NULL && !osd_frame_save(frame, frame_path, error))
        return osd_error_locate(error, frame_path, 0);
    return bus_path == NULL || osd_trace_spool_save(self->spool, bus_path, error) ||
           osd_error_locate(error, bus_path, 0);
}

OsdFrame *osd_playback_finish(const OsdPlayback *self) {
    if (self->review != NULL) {
        osd_review_move_to(self->review, 0);
        osd_review_frame(self->review, self->emulator);
    }
    g_autoptr(OsdFrame) frame = draw(self, self->emulator);
    tell_missing_rom(self, frame);
    g_autoptr(GError) error = NULL;
    if (save(self, frame, &error))
        return g_steal_pointer(&frame);
    osd_diagnostics_add_error(self->diagnostics, self->path, error);
    return NULL;
}

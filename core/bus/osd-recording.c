#include "bus/osd-recording.h"

#include "bus/osd-explanation.h"

typedef struct {
    OsdTransferKind kind;
    guint8 address;
    guint first_byte;
    guint64 count;
} Step;

struct OsdRecording {
    GArray *steps; /* Step */
    GByteArray *bytes;
};

OsdRecording *osd_recording_new(void) {
    OsdRecording *self = g_new(OsdRecording, 1);
    *self = (OsdRecording){g_array_new(FALSE, FALSE, sizeof(Step)), g_byte_array_sized_new(1)};
    return self;
}

void osd_recording_free(OsdRecording *self) {
    g_array_unref(self->steps);
    g_byte_array_unref(self->bytes);
    g_free(self);
}

static gboolean join_frames(OsdRecording *self, guint64 frames) {
    if (self->steps->len == 0)
        return FALSE;
    Step *last = &g_array_index(self->steps, Step, self->steps->len - 1);
    if (last->kind != OSD_TRANSFER_FRAMES || last->count > G_MAXUINT64 - frames)
        return FALSE;
    last->count += frames;
    return TRUE;
}

void osd_recording_add(OsdRecording *self, const OsdTransfer *transfer) {
    if (transfer->kind == OSD_TRANSFER_FRAMES && join_frames(self, transfer->count))
        return;
    const Step step = {transfer->kind, transfer->address, self->bytes->len, transfer->count};
    g_array_append_val(self->steps, step);
    if (osd_transfer_has_bytes(transfer))
        g_byte_array_append(self->bytes, transfer->bytes, transfer->count);
}

void osd_recording_clear(OsdRecording *self) {
    g_array_set_size(self->steps, 0);
    g_byte_array_set_size(self->bytes, 0);
}

guint osd_recording_length(const OsdRecording *self) {
    return self->steps->len;
}

OsdTransfer osd_recording_get(const OsdRecording *self, guint index) {
    g_return_val_if_fail(index < self->steps->len, (OsdTransfer){0});
    const Step *step = &g_array_index(self->steps, Step, index);
    return (OsdTransfer){step->kind, step->address, self->bytes->data + step->first_byte,
                         step->count};
}

char *osd_recording_to_trace(const OsdRecording *self, const OsdTraceHeader *header) {
    GString *text = g_string_new(NULL);
    osd_trace_append_header(text, header);
    g_autoptr(OsdEmulator) emulator = osd_emulator_new(header->chip, &header->modeline, NULL);
    for (guint i = 0; i < self->steps->len; i++) {
        const OsdTransfer transfer = osd_recording_get(self, i);
        osd_explain_as_line(text, emulator, &transfer);
    }
    return g_string_free(text, FALSE);
}

#include "bus/osd-trace-spool.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "bus/osd-explanation.h"

#include <errno.h>

struct OsdTraceSpool {
    FILE *file;
    int failure;           /* An errno, or 0. */
    OsdEmulator *emulator; /* May be NULL. */
    guint64 frames;        /* Not yet written. */
    GString *text;
};

static void flush_text(OsdTraceSpool *self) {
    if (self->failure == 0 && fputs(self->text->str, self->file) == EOF)
        self->failure = errno;
    g_string_truncate(self->text, 0);
}

OsdTraceSpool *osd_trace_spool_new(const OsdTraceHeader *header) {
    OsdTraceSpool *self = g_new0(OsdTraceSpool, 1);
    self->file = tmpfile();
    self->failure = self->file == NULL ? errno : 0;
    if (header->chip != NULL)
        self->emulator = osd_emulator_new(header->chip, &header->modeline, NULL);
    self->text = g_string_new(NULL);
    osd_trace_append_header(self->text, header);
    flush_text(self);
    return self;
}

void osd_trace_spool_free(OsdTraceSpool *self) {
    g_clear_pointer(&self->file, fclose);
    g_clear_pointer(&self->emulator, osd_emulator_free);
    g_string_free(self->text, TRUE);
    g_free(self);
}

static void write_line(OsdTraceSpool *self, const OsdTransfer *transfer) {
    if (self->emulator != NULL) {
        osd_explain_as_line(self->text, self->emulator, transfer);
    } else {
        osd_trace_append_transfer(self->text, transfer);
        g_string_append_c(self->text, '\n');
    }
    flush_text(self);
}

static void flush_frames(OsdTraceSpool *self) {
    if (self->frames > 0)
        write_line(self, &(OsdTransfer){.kind = OSD_TRANSFER_FRAMES, .count = self->frames});
    self->frames = 0;
}

void osd_trace_spool_add(OsdTraceSpool *self, const OsdTransfer *transfer) {
    if (transfer->kind != OSD_TRANSFER_FRAMES || self->frames > G_MAXUINT64 - transfer->count)
        flush_frames(self);
    if (transfer->kind == OSD_TRANSFER_FRAMES)
        self->frames += transfer->count;
    else
        write_line(self, transfer);
}

gboolean osd_trace_spool_save(OsdTraceSpool *self, const char *path, GError **error) {
    flush_frames(self);
    if (self->failure == 0 && fseek(self->file, 0, SEEK_SET) != 0)
        self->failure = errno;
    if (self->failure != 0)
        return osd_fail(error, "cannot keep it in a temporary file: %s", g_strerror(self->failure));
    return osd_file_write_stream(path, self->file, error);
}

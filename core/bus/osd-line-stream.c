#include "bus/osd-line-stream.h"

#include "base/osd-error.h"
#include "base/osd-text.h"

#include <errno.h>
#include <glib/gstdio.h>

enum { CHUNK_BYTES = 1 << 16 };

struct OsdLineStream {
    FILE *file;
    const char *wide_encoding; /* NULL unless the file is UTF-16. */
    GString *raw;              /* Read, and not yet converted. */
    GString *text;             /* Converted; used up to `position`. */
    gsize position;
    GString *line;
    guint number;
    gboolean after_cr; /* An LF that comes next belongs to the line before. */
};

static gboolean read_chunk(OsdLineStream *self, GError **error) {
    const gsize kept = self->raw->len;
    g_string_set_size(self->raw, kept + CHUNK_BYTES);
    g_string_set_size(self->raw, kept + fread(self->raw->str + kept, 1, CHUNK_BYTES, self->file));
    return !ferror(self->file) || osd_fail(error, "cannot read it: %s", g_strerror(errno));
}

/* A character that the chunk cuts in two stays in `raw`. */
static gboolean convert_chunk(OsdLineStream *self, GError **error) {
    gsize used = self->raw->len;
    g_string_truncate(self->text, 0);
    self->position = 0;
    if (self->wide_encoding == NULL) {
        g_string_append_len(self->text, self->raw->str, (gssize)used);
    } else {
        gsize length = 0;
        g_autofree char *text = g_convert(self->raw->str, (gssize)self->raw->len, "UTF-8",
                                          self->wide_encoding, &used, &length, NULL);
        if (text == NULL || (used == 0 && self->raw->len > 0))
            return osd_fail(error, "it begins as %s text, but does not go on so",
                            self->wide_encoding);
        g_string_append_len(self->text, text, (gssize)length);
    }
    g_string_erase(self->raw, 0, (gssize)used);
    return TRUE;
}

static void detect_encoding(OsdLineStream *self) {
    g_autoptr(GBytes) start = g_bytes_new(self->raw->str, MIN(self->raw->len, 4));
    gsize mark_length = 0;
    const char *encoding = osd_text_detect_encoding(start, &mark_length);
    self->wide_encoding = g_str_has_prefix(encoding, "UTF-16") ? encoding : NULL;
    g_string_erase(self->raw, 0, (gssize)mark_length);
}

OsdLineStream *osd_line_stream_open(const char *path, GError **error) {
    FILE *file = g_fopen(path, "rb");
    if (file == NULL) {
        osd_fail(error, "cannot read it: %s", g_strerror(errno));
        return NULL;
    }
    return osd_line_stream_new(file, error);
}

OsdLineStream *osd_line_stream_new(FILE *file, GError **error) {
    g_autoptr(OsdLineStream) self = g_new(OsdLineStream, 1);
    *self = (OsdLineStream){.file = file,
                            .raw = g_string_new(NULL),
                            .text = g_string_new(NULL),
                            .line = g_string_new(NULL)};
    if (!read_chunk(self, error))
        return NULL;
    detect_encoding(self);
    return convert_chunk(self, error) ? g_steal_pointer(&self) : NULL;
}

void osd_line_stream_free(OsdLineStream *self) {
    fclose(self->file);
    g_string_free(self->raw, TRUE);
    g_string_free(self->text, TRUE);
    g_string_free(self->line, TRUE);
    g_free(self);
}

/* Adds what the chunk has of the line, and tells whether the line is whole. */
static gboolean take_part(OsdLineStream *self, gboolean *whole, GError **error) {
    if (self->after_cr && self->text->str[self->position] == '\n')
        self->position++;
    const char *part = self->text->str + self->position;
    const gsize length = strcspn(part, "\r\n");
    if (self->line->len + length > OSD_LINE_MAX_BYTES)
        return osd_fail(error, "the line is longer than the limit of %" G_GSIZE_FORMAT " MiB",
                        OSD_LINE_MAX_BYTES / OSD_MEBIBYTE);
    g_string_append_len(self->line, part, (gssize)length);
    self->position += length;
    self->after_cr = part[length] == '\r';
    *whole = self->position < self->text->len;
    if (*whole && part[length] == '\0')
        return osd_fail(error, "it is not a text file: it holds a zero byte");
    self->position += *whole;
    return TRUE;
}

gboolean osd_line_stream_begins_with(const OsdLineStream *self, const char *start) {
    return g_str_has_prefix(self->text->str, start);
}

char *osd_line_stream_next(OsdLineStream *self, GError **error) {
    g_string_truncate(self->line, 0);
    self->number++;
    for (gboolean whole = FALSE; !whole;) {
        if (self->position == self->text->len &&
            (!read_chunk(self, error) || !convert_chunk(self, error)))
            return NULL;
        if (self->text->len == 0)
            return self->line->len > 0 ? self->line->str : NULL;
        if (!take_part(self, &whole, error))
            return NULL;
    }
    return self->line->str;
}

guint osd_line_stream_number(const OsdLineStream *self) {
    return self->number;
}

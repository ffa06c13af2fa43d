#include "font/osd-ihex.h"

#include "base/osd-error.h"
#include "base/osd-text.h"
#include "font/osd-hex-digits.h"

typedef enum {
    RECORD_DATA,
    RECORD_END,
    RECORD_SEGMENT,
    RECORD_START_SEGMENT,
    RECORD_LINEAR,
    RECORD_START_LINEAR,
} RecordType;

enum { HEADER_BYTES = 4, FRAME_BYTES = HEADER_BYTES + 1, BYTES_PER_RECORD = 16 };

typedef struct {
    GByteArray *image;
    GByteArray *written; /* 1 for each byte of `image` that a record has set. */
    guint64 start, base;
    gboolean segmented, ended;
    guint8 fill;
} Reader;

gboolean osd_ihex_recognise(GBytes *file) {
    /* An even length, so that UTF-16 still decodes. */
    g_autoptr(GBytes) head = g_bytes_new_from_bytes(file, 0, MIN(g_bytes_get_size(file), 1024));
    g_autofree char *text = osd_text_decode(head, NULL);
    return text != NULL && g_regex_match_simple("\\A(\\s|[;#].*\\n)*:[[:xdigit:]]{8}", text, 0, 0);
}

static void grow(GByteArray *array, gsize length, guint8 fill) {
    const gsize old = array->len;
    if (length > old)
        memset(g_byte_array_set_size(array, length)->data + old, fill, length - old);
}

static gboolean store(Reader *self, guint64 address, guint8 byte, GError **error) {
    if (address < self->start)
        return TRUE;
    const guint64 at = address - self->start;
    if (at >= OSD_IHEX_MAX_IMAGE_BYTES)
        return osd_fail(error, "address 0x%" G_GINT64_MODIFIER "X is past the limit of 64 MiB",
                        address);
    grow(self->image, at + 1, self->fill);
    grow(self->written, at + 1, 0);
    if (self->written->data[at] && self->image->data[at] != byte)
        return osd_fail(error, "address 0x%" G_GINT64_MODIFIER "X already holds %02X, not %02X",
                        address, self->image->data[at], byte);
    self->image->data[at] = byte;
    self->written->data[at] = 1;
    return TRUE;
}

static gboolean apply(Reader *self, const guint8 *record, GError **error) {
    static const guint8 lengths[] = {[RECORD_SEGMENT] = 2,
                                     [RECORD_START_SEGMENT] = 4,
                                     [RECORD_LINEAR] = 2,
                                     [RECORD_START_LINEAR] = 4};
    const guint length = record[0];
    const guint offset = record[1] << 8 | record[2];
    const RecordType type = record[3];
    const guint8 *data = record + HEADER_BYTES;
    if (type > RECORD_START_LINEAR)
        return osd_fail(error, "Intel HEX has no record type %02X", type);
    if (type != RECORD_DATA && length != lengths[type])
        return osd_fail(error, "a record of type %02X holds %u bytes, not %u", type, lengths[type],
                        length);
    if (type == RECORD_SEGMENT || type == RECORD_LINEAR) {
        self->segmented = type == RECORD_SEGMENT;
        self->base = (guint64)(data[0] << 8 | data[1]) << (self->segmented ? 4 : 16);
    }
    self->ended = type == RECORD_END;
    for (guint i = 0; type == RECORD_DATA && i < length; i++) {
        /* An offset wraps within its segment. */
        const guint within = self->segmented ? (offset + i) & 0xffff : offset + i;
        if (!store(self, self->base + within, data[i], error))
            return FALSE;
    }
    return TRUE;
}

static guint8 checksum(const guint8 *bytes, gsize count) {
    guint8 sum = 0;
    for (gsize i = 0; i < count; i++)
        sum -= bytes[i];
    return sum;
}

static gboolean read_record(Reader *self, const char *line, GError **error) {
    if (line[0] != ':')
        return osd_fail(error, "a record of Intel HEX begins with ':'");
    if (self->ended)
        return osd_fail(error, "a record follows the end record");
    g_autoptr(GByteArray) record = osd_hex_digits_parse(line + 1, error);
    if (record == NULL)
        return FALSE;
    const guint wanted = FRAME_BYTES + (record->len > 0 ? record->data[0] : 0);
    if (record->len != wanted)
        return osd_fail(error, "the record has %u bytes, and by its length should have %u",
                        record->len, wanted);
    const guint8 sum = checksum(record->data, wanted - 1);
    if (record->data[wanted - 1] != sum)
        return osd_fail(error, "the checksum is %02X and should be %02X", record->data[wanted - 1],
                        sum);
    return apply(self, record->data, error);
}

static gboolean read_records(Reader *self, const char *path, GBytes *file, GError **error) {
    g_autofree char *text = osd_text_decode(file, error);
    if (text == NULL)
        return osd_error_locate(error, path, 0);
    guint number = 0;
    char *cursor = g_strdelimit(text, "\x1a", ' '); /* DOS ends a file so. */
    for (char *line; (line = osd_text_next_line(&cursor)) != NULL;) {
        number++;
        if (strchr(";#", *g_strstrip(line)) == NULL && !read_record(self, line, error))
            return osd_error_locate(error, path, number);
    }
    return self->ended ||
           osd_fail_at(error, path, number, "the file is cut short: it has no end record");
}

GBytes *osd_ihex_read_from(const char *path, GBytes *file, guint64 start, guint8 fill,
                           GError **error) {
    g_autoptr(GByteArray) image = g_byte_array_new();
    g_autoptr(GByteArray) written = g_byte_array_new();
    Reader reader = {.image = image, .written = written, .start = start, .fill = fill};
    if (!read_records(&reader, path, file, error))
        return NULL;
    return g_byte_array_free_to_bytes(g_steal_pointer(&image));
}

GBytes *osd_ihex_read(const char *path, GBytes *file, guint8 fill, GError **error) {
    return osd_ihex_read_from(path, file, 0, fill, error);
}

static void append_record(GString *out, RecordType type, guint offset, const guint8 *data,
                          guint length) {
    guint8 record[FRAME_BYTES + BYTES_PER_RECORD] = {length, offset >> 8, offset, type};
    for (guint i = 0; i < length; i++)
        record[HEADER_BYTES + i] = data[i];
    record[HEADER_BYTES + length] = checksum(record, HEADER_BYTES + length);
    g_string_append_c(out, ':');
    osd_hex_digits_append(out, record, FRAME_BYTES + length);
    g_string_append_c(out, '\n');
}

GBytes *osd_ihex_write(GBytes *image) {
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(image, &size);
    GString *out = g_string_new(NULL);
    for (gsize at = 0; at < size; at += BYTES_PER_RECORD) {
        if (at > 0 && at % 0x10000 == 0)
            append_record(out, RECORD_LINEAR, 0, (const guint8[]){at >> 24, at >> 16}, 2);
        append_record(out, RECORD_DATA, at & 0xffff, data + at, MIN(size - at, BYTES_PER_RECORD));
    }
    append_record(out, RECORD_END, 0, NULL, 0);
    return g_string_free_to_bytes(out);
}

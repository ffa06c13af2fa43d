/* An animated PNG is the data of ordinary ones, with a chunk before each that places and times it.
 */
#include "record/osd-animation-formats.h"

#include <zlib.h>

enum { SIGNATURE_BYTES = 8, WORD_BYTES = 4, MS_IN_A_SECOND = 1000 };

typedef struct {
    GByteArray *bytes;
    guint chunk_start;
    guint32 sequence;
} Writer;

static void put_word(Writer *self, guint32 word) {
    const guint32 big = GUINT32_TO_BE(word);
    g_byte_array_append(self->bytes, (const guint8 *)&big, sizeof big);
}

static void open_chunk(Writer *self, const char *type) {
    self->chunk_start = self->bytes->len;
    put_word(self, 0);
    g_byte_array_append(self->bytes, (const guint8 *)type, WORD_BYTES);
}

static void close_chunk(Writer *self) {
    guint8 *chunk = self->bytes->data + self->chunk_start;
    const guint summed = self->bytes->len - self->chunk_start - WORD_BYTES;
    const guint32 length = GUINT32_TO_BE(summed - WORD_BYTES);
    memcpy(chunk, &length, sizeof length);
    put_word(self, crc32(0, chunk + WORD_BYTES, summed));
}

static void put_control(Writer *self, const OsdPatch *patch) {
    static const guint8 keeps_and_replaces[] = {0, 0};
    const guint32 words[] = {self->sequence++,
                             patch->pixels->width,
                             patch->pixels->height,
                             patch->x,
                             patch->y,
                             patch->ms << 16 | MS_IN_A_SECOND};
    open_chunk(self, "fcTL");
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
        put_word(self, words[i]);
    g_byte_array_append(self->bytes, keeps_and_replaces, sizeof keeps_and_replaces);
    close_chunk(self);
}

/* Copies each chunk of one type under a new one. */
static void copy_chunks(Writer *self, GBytes *png, const char *type, const char *new_type) {
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(png, &size);
    for (gsize at = SIGNATURE_BYTES; at < size;) {
        guint32 length = 0;
        memcpy(&length, bytes + at, sizeof length);
        length = GUINT32_FROM_BE(length);
        if (memcmp(bytes + at + WORD_BYTES, type, WORD_BYTES) == 0) {
            open_chunk(self, new_type);
            if (g_str_equal(new_type, "fdAT"))
                put_word(self, self->sequence++);
            g_byte_array_append(self->bytes, bytes + at + 2 * WORD_BYTES, length);
            close_chunk(self);
        }
        at += length + 3 * WORD_BYTES;
    }
}

GBytes *osd_patches_to_apng(const GArray *patches) {
    Writer self = {.bytes = g_byte_array_new()};
    for (guint i = 0; i < patches->len; i++) {
        const OsdPatch *patch = &g_array_index(patches, OsdPatch, i);
        g_autoptr(GBytes) png = osd_frame_to_png(patch->pixels);
        if (i == 0) {
            g_byte_array_append(self.bytes, g_bytes_get_data(png, NULL), SIGNATURE_BYTES);
            copy_chunks(&self, png, "IHDR", "IHDR");
            open_chunk(&self, "acTL");
            put_word(&self, patches->len);
            put_word(&self, 0); /* For ever. */
            close_chunk(&self);
        }
        put_control(&self, patch);
        copy_chunks(&self, png, "IDAT", i == 0 ? "IDAT" : "fdAT");
    }
    open_chunk(&self, "IEND");
    close_chunk(&self);
    return g_byte_array_free_to_bytes(self.bytes);
}
